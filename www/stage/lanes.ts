// Who goes in which lane: one each while there is room, then shared, then none.

import { at } from "../model/numbers";
import { type Frame, LANE_HEIGHT } from "./frame";
import { project } from "./projection";

const OWN_LANE_HEIGHT = 17;
const THINNEST_LANE = 4;
/** More bands than this are drawn as a summary. */
const MOST_BANDS = 400;

export interface Lanes {
  height: number;
  shared: boolean;
  /** By agent index. Lane 0 is next to the line. Agents far out of view may be missing. */
  laneOf: Map<number, number>;
}

/** Undefined when the bands cannot be told apart any more. */
export function assignLanes(frame: Frame): Lanes | undefined {
  const { agents } = frame.setting.laneBasis;
  const room = frame.lanes.bottom - frame.lanes.top;
  const height = (count: number): number => Math.min(LANE_HEIGHT, room / Math.max(1, count));
  if (height(agents.length) >= OWN_LANE_HEIGHT) {
    return { height: height(agents.length), shared: false, laneOf: new Map(agents.map((_, index) => [index, index])) };
  }

  const { centres, radii } = project(frame.setting.laneBasis, frame.viewport, frame.width);
  const bands: { index: number; centre: number; radius: number }[] = [];
  for (let index = 0; index < agents.length; index++) {
    const centre = centres[index] ?? 0;
    const radius = radii[index] ?? 0;
    // A few agents are packed whether in view or not, so that panning keeps their lanes.
    const counts = agents.length <= MOST_BANDS || (centre + radius >= 0 && centre - radius <= frame.width);
    if (counts && bands.push({ index, centre, radius }) > MOST_BANDS) return undefined;
  }

  // Room for numbered badges first. If that takes too many lanes, they become dots.
  for (const [badgeRadius, thinnest, thickest] of [
    [13, 17, LANE_HEIGHT],
    [4, THINNEST_LANE, 16],
  ] as const) {
    const { laneOf, count } = pack(
      bands.map((band) => ({ ...band, radius: Math.max(band.radius + 3, badgeRadius + 1) })),
    );
    if (height(count) >= thinnest) return { height: Math.min(thickest, height(count)), shared: true, laneOf };
  }
  return undefined;
}

/** First fit from left to right, which needs the fewest lanes. */
function pack(bands: { index: number; centre: number; radius: number }[]): {
  laneOf: Map<number, number>;
  count: number;
} {
  const ends: number[] = [];
  const laneOf = new Map<number, number>();
  for (const { index, centre, radius } of bands.sort((a, b) => a.centre - a.radius - (b.centre - b.radius))) {
    let lane = 0;
    while (lane < ends.length && at(ends, lane) > centre - radius) lane++;
    ends[lane] = centre + radius;
    laneOf.set(index, lane);
  }
  return { laneOf, count: ends.length };
}
