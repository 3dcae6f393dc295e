// The instance on screen, always together with its own answers.

import { computed, effect, signal } from "@preact/signals";
import type { Instance } from "../model/instance";
import { type Answers, DEFAULT_SECONDS, SolverClient } from "../solver/client";
import { startWorker } from "../solver/load";
import { sparse, view } from "./view";
import { gesture, instance, origin } from "./work";

/** An edit waits this long for its answers, so that the picture does not blink on every move. */
const HOLD_MS = 50;

const MOST_AGENTS_SCANNED_LIVE = 300;

const unanswered = (instance: Instance): Answers => ({ instance, seconds: DEFAULT_SECONDS });

export const answers = signal<Answers>(unanswered(instance.peek()));
export const shown = computed(() => answers.value.instance);

/** Among many agents, the scan's entries would hold up the verdict during a drag. */
export const scanAwaitsRelease = computed(
  () => gesture.value !== undefined && instance.value.agents.length > MOST_AGENTS_SCANNED_LIVE,
);

let client: SolverClient | undefined;
/** Instances newer than the one shown, oldest first. */
let waiting: Instance[] = [];
let hold: ReturnType<typeof setTimeout> | undefined;

function show(next: Answers): void {
  waiting = waiting.slice(waiting.lastIndexOf(next.instance) + 1);
  answers.value = next;
  clearTimeout(hold);
  hold = undefined;
  if (waiting.length > 0) holdNewest();
}

function holdNewest(): void {
  hold ??= setTimeout(() => show(unanswered(instance.value)), HOLD_MS);
}

export function startSolving(): void {
  client = new SolverClient(startWorker, (next) => {
    if (next.instance === shown.peek() || waiting.includes(next.instance)) show(next);
  });
  let asked = { instance: instance.peek(), origin: origin.peek() };
  answers.value = unanswered(asked.instance);
  effect(() => {
    const now = { instance: instance.value, origin: origin.value };
    if (now.instance !== asked.instance) {
      waiting.push(now.instance);
      const worthHolding = answers.peek().verdict && now.origin === asked.origin;
      if (worthHolding) holdNewest();
      else show(unanswered(now.instance));
    }
    asked = now;
    client?.ask(
      now.instance,
      view.value !== "scan" || scanAwaitsRelease.value ? undefined : sparse.value ? "trace" : "table",
    );
  });
}

export const cancelSolving = (): void => client?.cancel();
export const resumeSolving = (seconds: number): void => client?.resume(seconds);
