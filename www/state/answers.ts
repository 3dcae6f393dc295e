// Asks the solver about the instance, and decides which instance the picture shows.
// The picture never shows an instance with the answers of another. So after an edit it keeps the old instance for a
// moment, until the new answers are in.

import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Instance } from "../model/instance";
import { EMPTY } from "../model/instance";
import { relayOf } from "../model/relay";
import { type Answers, DEFAULT_SECONDS, SolverClient } from "../solver/client";
import { archiveOf } from "./archive";
import { hidesSchedule, hidesVerdict, isUnansweredExercise } from "./hiding";
import { neededScan } from "./screen";
import { detour, piece } from "./situation";
import { hasLine, showsPiece, view } from "./view";
import { gesture, pieceInstance } from "./work";

/** An edit waits this long for its answers, so that the picture does not blink on every move. */
const HOLD_MS = 50;

const MOST_AGENTS_SCANNED_LIVE = 300;
const MOST_AGENTS_ATTEMPTED_LIVE = 10_000;

const withoutAnswers = (instance: Instance): Answers => ({ instance, seconds: DEFAULT_SECONDS });

/**
 * The instance that the user wants to see: that of the piece, with any drag under way, or the own line of a view such
 * as "Why hard?".
 */
export const newest = computed(() => {
  const open = view.value;
  if (open.kind === "ownLine") return open.line.value;
  return showsPiece.value ? (gesture.value?.now ?? pieceInstance.value) : EMPTY;
});

/**
 * Stands for the work that the picture is of, and is only ever compared. It stays the same through edits of a piece,
 * and only then may the picture wait for answers.
 */
const subject = computed((): object => (showsPiece.value ? piece.value : newest.value));

/** The last answers that were shown. */
const received = signal<{ subject: object; answers: Answers } | undefined>(undefined);
/** Those answers, if they are about the same work. Other work is drawn at once, without answers. */
const known = computed(() =>
  received.value?.subject === subject.value ? received.value.answers : withoutAnswers(newest.value),
);

/** The instance in the picture. It is `newest`, or the one before while `newest` waits for its answers. */
export const shown = computed(() => known.value.instance);
/**
 * What the solver has found about `shown`. A hidden verdict is left out, and in an unanswered exercise everything is. A
 * hidden schedule is still inside the verdict, so draw legs only from `relay`.
 */
export const answers = computed((): Answers => {
  if (isUnansweredExercise.value) return withoutAnswers(shown.value);
  return hidesVerdict.value ? { ...known.value, verdict: undefined, attempt: undefined } : known.value;
});
/**
 * The kind of the verdict, even while that is hidden, so that the questions which follow from it can be asked ahead.
 * Only an unanswered exercise has none.
 */
export const verdictKind = computed(() => {
  const { verdict, stopped } = known.value;
  return isUnansweredExercise.value ? undefined : (verdict?.kind ?? (stopped && "unknown"));
});
/** Whether the solver is still working on the verdict, or on the best attempt for an infeasible line. */
export const isSolving = computed(() => {
  const { verdict, attempt, stopped, instance } = known.value;
  return instance !== newest.value || !(stopped || (verdict?.kind === "infeasible" ? attempt : verdict));
});
export const decimals = computed(() => shown.value.decimals);

export const verdict = computed(() => answers.value.verdict);
const attempt = computed(() => answers.value.attempt);
/**
 * The legs to draw: the schedule, or the best attempt if there is none. It is `undefined` while they are hidden or
 * unknown.
 */
export const relay = computed(() =>
  hidesSchedule.value ? undefined : relayOf(shown.value, verdict.value, attempt.value),
);

/**
 * Whether a drag is under way among more than `most` agents. A further result would slow that down, and so waits until
 * the user lets go.
 */
const awaitsRelease = (most: number): ReadonlySignal<boolean> =>
  computed(() => gesture.value !== undefined && newest.value.agents.length > most);
export const scanAwaitsRelease = awaitsRelease(MOST_AGENTS_SCANNED_LIVE);
const attemptAwaitsRelease = awaitsRelease(MOST_AGENTS_ATTEMPTED_LIVE);

/**
 * The user's work has a client, all detours share another, and each view with its own instance has one. So a search
 * goes on while the user is elsewhere.
 */
const clients = new Map<string, SolverClient>();
/** The client of the open view. */
let client: SolverClient | undefined;
/**
 * The instances that were sent to the solver after the one shown, oldest first. Answers about any of them can still be
 * shown.
 */
let queued: Instance[] = [];
let holdTimer: ReturnType<typeof setTimeout> | undefined;

function show(answers: Answers): void {
  queued = queued.slice(queued.lastIndexOf(answers.instance) + 1);
  received.value = { subject: subject.peek(), answers };
  clearTimeout(holdTimer);
  holdTimer = undefined;
  if (queued.length > 0) holdNewest();
}

/** If no answers come in time, shows the newest instance without them. */
function holdNewest(): void {
  holdTimer ??= setTimeout(() => show(withoutAnswers(newest.value)), HOLD_MS);
}

function clientOf(owner: string): SolverClient {
  const receive = (next: Answers): void => {
    if (client === own && (next.instance === shown.peek() || queued.includes(next.instance))) show(next);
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
    const isSameSubject = received.peek()?.subject === subject.value && next === client;
    const isNew = now !== asked || !isSameSubject;
    const keepsOldPicture = isSameSubject && known.peek().verdict !== undefined;
    asked = now;
    client = next;
    if (isNew) queued.push(now);
    if (isNew && keepsOldPicture) holdNewest();

    const scan = scanAwaitsRelease.value ? undefined : neededScan.value;
    const found = client.ask(now, [
      ...(scan ? [scan] : []),
      ...(attemptAwaitsRelease.value ? [] : ["attempt" as const]),
    ]);
    if (isNew && !keepsOldPicture) show(found);
  });
}

export const cancelSolving = (): void => client?.cancel();
export const resumeSolving = (seconds: number): void => client?.resume(seconds);
