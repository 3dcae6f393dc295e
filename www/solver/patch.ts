// The page and a worker send each other only what has changed: agents in one direction, and legs in the other.

import { changeBetween } from "../model/change";
import type { Instance } from "../model/instance";
import type { Leg, Patch, Verdict, VerdictChange } from "../wasm/relayline";

/** The patch that turns the instance `before` into this one. */
export function difference(before: Instance | undefined, { source, target, agents }: Instance): Patch {
  const { start, removed, added } = changeBetween(before?.agents ?? [], agents);
  return { source, target, start, removed: removed.length, added };
}

/**
 * Returns the whole verdict. Its schedule has the first `head` and the last `tail` legs of `before`, with the sent legs
 * between.
 */
export function completed({ verdict, head, tail }: VerdictChange, before: readonly Leg[]): Verdict {
  if (verdict.kind !== "feasible") return verdict;
  return { ...verdict, schedule: before.slice(0, head).concat(verdict.schedule, before.slice(before.length - tail)) };
}
