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

/** Three in a row. If one stops early it comes first, since it is why the proof skips the next. */
export function trio({ intervals }: LemmaAt): [Interval, Interval, Interval] | undefined {
  if (intervals.length < 3) return undefined;
  const early = intervals.slice(0, -2).findLastIndex(({ leg, couldReach }) => leg.dropoff !== couldReach);
  const first = early < 0 ? intervals.length - 3 : early;
  return [at(intervals, first), at(intervals, first + 1), at(intervals, first + 2)];
}

export function intervalsShown(now: LemmaAt): readonly Interval[] {
  if (now.part === "doubling") return now.intervals.slice(-1);
  return (now.part === "everySecond" && trio(now)) || now.intervals;
}
