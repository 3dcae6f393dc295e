// The points p to step through, from t back to s. Step 0 is left for the point that a mode opens on.

import { abs, at, clamp, firstIndex, max, min } from "../../../model/numbers";
import type { Bookmark, Script } from "../../../model/script";
import type { Leg } from "../../../wasm/relayline";
import { bookmarkAt } from "./point";

/** On a longer line, the steps are the schedule's hand-offs. */
const MOST_UNITS = 400n;

export class PointScript implements Script {
  readonly continuous = false;
  readonly length: number;
  private readonly points: readonly bigint[];

  /** `source` is the refined one. */
  constructor(
    private readonly source: bigint,
    private readonly target: bigint,
    legs: readonly Leg[],
  ) {
    const span = abs(target - source);
    const back = target < source ? 1n : -1n;
    this.points =
      span <= MOST_UNITS
        ? Array.from({ length: Number(span) + 1 }, (_, units) => target + back * BigInt(units))
        : [
            target,
            ...legs
              .map((leg) => leg.pickup)
              .filter((p) => this.within(p) === p)
              .reverse(),
          ];
    this.length = this.points.length + 1;
  }

  /** The nearest point from the refined source to the target. */
  within(p: bigint): bigint {
    return clamp(p, min(this.source, this.target), max(this.source, this.target));
  }

  timing(): { move: number; rest: number } {
    return { move: 0, rest: 1.2 };
  }

  focus(step: number): bigint | undefined {
    return this.points[step - 1];
  }

  bookmark(step: number): Bookmark {
    return step === 0 ? { step } : bookmarkAt(at(this.points, step - 1));
  }

  locate({ step, isBare, column }: Bookmark): number {
    if (!column) return isBare ? Math.min(step, this.length - 1) : 0;
    const back = (p: bigint): bigint => abs(this.target - p);
    const distance = back(this.within(column.p));
    return 1 + firstIndex(this.points.length - 1, (index) => back(at(this.points, index)) >= distance);
  }
}
