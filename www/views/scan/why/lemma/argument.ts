// The three parts of the argument, and the agents of A_p that each is shown on.

import { abs, at } from "../../../../model/numbers";
import type { Interval } from "../../../../wasm/relayline";
import type { LemmaAt } from "./state";

export const CLAIMS = ["doubling", "everySecond", "bound"] as const;
export type Claim = (typeof CLAIMS)[number];

export interface Doubler extends Interval {
  /** The proof's d: from p to the pick-up. */
  distance: bigint;
  /** The range that is left at the pick-up. */
  spare: bigint;
}

/** The agent furthest from p, since it gives the largest picture. */
export function doubler({ intervals, p }: LemmaAt): Doubler | undefined {
  const last = intervals.at(-1);
  return last && { ...last, distance: abs(last.leg.pickup - p), spare: abs(last.couldReach - last.leg.pickup) };
}

/** Two agents that the proof keeps, and the one between. If a kept one stops early it comes first, since that is why one is skipped. */
export function trio({ intervals }: LemmaAt): [Interval, Interval, Interval] | undefined {
  const kept = [...intervals.slice(0, -2).keys()].filter((index) => at(intervals, index).atLeast);
  const first =
    kept.findLast((index) => at(intervals, index).leg.dropoff !== at(intervals, index).couldReach) ?? kept.at(-1);
  return first === undefined ? undefined : [at(intervals, first), at(intervals, first + 1), at(intervals, first + 2)];
}

export function intervalsShown(now: LemmaAt): readonly Interval[] {
  if (now.part === "doubling") return now.intervals.slice(-1);
  return (now.part === "everySecond" && trio(now)) || now.intervals;
}
