// What changed, in both directions between the page and a worker.

import { changeBetween } from "../model/change";
import type { Instance } from "../model/instance";
import type { Leg, Patch, Verdict, VerdictChange } from "../wasm/relayline";

export function difference(before: Instance | undefined, { source, target, agents }: Instance): Patch {
  const { start, removed, added } = changeBetween(before?.agents ?? [], agents);
  return { source, target, start, removed: removed.length, added };
}

/** The whole verdict, from a change to the schedule `before`. */
export function completed({ verdict, head, tail }: VerdictChange, before: readonly Leg[]): Verdict {
  if (verdict.kind !== "feasible") return verdict;
  return { ...verdict, schedule: before.slice(0, head).concat(verdict.schedule, before.slice(before.length - tail)) };
}
