// What changed, in both directions between the page and a worker.

import type { Instance } from "../model/instance";
import type { Leg, Patch, Verdict, VerdictChange } from "../wasm/relayline";

/** Edits share the agents that they leave alone, so identity finds the stretch that changed. */
export function difference(before: Instance | undefined, { source, target, agents }: Instance): Patch {
  const old = before?.agents ?? [];
  const shorter = Math.min(old.length, agents.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === agents[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === agents.at(-1 - tail)) tail++;
  return {
    source,
    target,
    start: head,
    removed: old.length - head - tail,
    added: agents.slice(head, agents.length - tail),
  };
}

/** The whole verdict, from a change to the schedule `before`. */
export function completed({ verdict, head, tail }: VerdictChange, before: readonly Leg[]): Verdict {
  if (verdict.kind !== "feasible") return verdict;
  return { ...verdict, schedule: before.slice(0, head).concat(verdict.schedule, before.slice(before.length - tail)) };
}
