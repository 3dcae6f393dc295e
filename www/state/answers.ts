// The instance on screen, always together with its own answers.

import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Instance } from "../model/instance";
import { EMPTY } from "../model/instance";
import { relayOf } from "../model/relay";
import { type Answers, DEFAULT_SECONDS, SolverClient } from "../solver/client";
import { archiveOf } from "./archive";
import { hidesSchedule, hidesVerdict, isExercise } from "./hiding";
import { detour, piece } from "./route";
import { neededScan } from "./screen";
import { hasLine, showsPiece, view } from "./view";
import { gesture, pieceInstance } from "./work";

/** An edit waits this long for its answers, so that the picture does not blink on every move. */
const HOLD_MS = 50;

const MOST_AGENTS_SCANNED_LIVE = 300;
const MOST_AGENTS_ATTEMPTED_LIVE = 10_000;

const withoutAnswers = (instance: Instance): Answers => ({ instance, seconds: DEFAULT_SECONDS });

/** The newest instance for the stage: the user's, with any drag under way, or the view's own line. */
export const newest = computed(() => {
  const open = view.value;
  if (open.kind === "ownLine") return open.line.value;
  return showsPiece.value ? (gesture.value?.now ?? pieceInstance.value) : EMPTY;
});

/** Stays the same through edits, and only then does the picture wait for answers. A view draws its own line at once. */
const subject = computed((): object => (showsPiece.value ? piece.value : newest.value));

const latest = signal<{ subject: object; answers: Answers } | undefined>(undefined);
const known = computed(() =>
  latest.value?.subject === subject.value ? latest.value.answers : withoutAnswers(newest.value),
);

/** The instance in the picture. It trails the newest while that waits for its answers. */
export const shown = computed(() => known.value.instance);
export const answers = computed((): Answers => {
  if (isExercise.value) return withoutAnswers(shown.value);
  return hidesVerdict.value ? { ...known.value, verdict: undefined, attempt: undefined } : known.value;
});
/** Known even while it waits to be revealed, so that the questions which follow from it can be asked. */
export const verdictKind = computed(() => {
  const { verdict, stopped } = known.value;
  return isExercise.value ? undefined : (verdict?.kind ?? (stopped && "unknown"));
});
/** Whether the solver has more to say about the verdict, hidden or not. */
export const isSolving = computed(() => {
  const { verdict, attempt, stopped, instance } = known.value;
  return instance !== newest.value || !(stopped || (verdict?.kind === "infeasible" ? attempt : verdict));
});
export const decimals = computed(() => shown.value.decimals);

export const verdict = computed(() => answers.value.verdict);
const attempt = computed(() => answers.value.attempt);
export const relay = computed(() =>
  hidesSchedule.value ? undefined : relayOf(shown.value, verdict.value, attempt.value),
);

/** Among many agents, further results would hold up the verdict during a drag. */
const awaitsRelease = (most: number): ReadonlySignal<boolean> =>
  computed(() => gesture.value !== undefined && newest.value.agents.length > most);
export const scanAwaitsRelease = awaitsRelease(MOST_AGENTS_SCANNED_LIVE);
const attemptAwaitsRelease = awaitsRelease(MOST_AGENTS_ATTEMPTED_LIVE);

/** The user's work, detours, and each view with its own line have a client each. So a search goes on behind the others. */
const clients = new Map<string, SolverClient>();
let client: SolverClient | undefined;
/** Instances newer than the one shown, oldest first. */
let waiting: Instance[] = [];
let hold: ReturnType<typeof setTimeout> | undefined;

function show(answers: Answers): void {
  waiting = waiting.slice(waiting.lastIndexOf(answers.instance) + 1);
  latest.value = { subject: subject.peek(), answers };
  clearTimeout(hold);
  hold = undefined;
  if (waiting.length > 0) holdNewest();
}

function holdNewest(): void {
  hold ??= setTimeout(() => show(withoutAnswers(newest.value)), HOLD_MS);
}

function clientOf(owner: string): SolverClient {
  const receive = (next: Answers): void => {
    if (client === own && (next.instance === shown.peek() || waiting.includes(next.instance))) show(next);
  };
  const own: SolverClient = clients.get(owner) ?? new SolverClient(receive, archiveOf(owner));
  clients.set(owner, own);
  return own;
}

export function startSolving(): void {
  let asked: Instance | undefined;
  effect(() => {
    if (!hasLine(view.value)) {
      client = undefined;
      return;
    }
    const now = newest.value;
    const next = clientOf(showsPiece.value ? (detour.value ? "detour" : "work") : view.value.name);
    const isSameSubject = latest.peek()?.subject === subject.value && next === client;
    const isNew = now !== asked || !isSameSubject;
    const isHeld = isSameSubject && known.peek().verdict !== undefined;
    asked = now;
    client = next;
    if (isNew) waiting.push(now);
    if (isNew && isHeld) holdNewest();

    const scan = scanAwaitsRelease.value ? undefined : neededScan.value;
    const found = client.ask(now, [
      ...(scan ? [scan] : []),
      ...(attemptAwaitsRelease.value ? [] : ["attempt" as const]),
    ]);
    if (isNew && !isHeld) show(found);
  });
}

export const cancelSolving = (): void => client?.cancel();
export const resumeSolving = (seconds: number): void => client?.resume(seconds);
