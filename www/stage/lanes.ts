// Who goes in which lane: one each while there is room, then shared, then none.

import { defaultNumber } from "../model/badge";
import { format, type Instance } from "../model/instance";
import { at } from "../model/numbers";
import { type Frame, LANE_HEIGHT } from "./frame";
import { project } from "./projection";
import { STAGE } from "./wording";

const OWN_LANE_HEIGHT = 17;
const THINNEST_LANE = 4;
/** In lanes this low a band may still show its range. */
export const LABELLED_LANE = 14;
export const LABEL_FONT = { size: 12 };
/** A stage this narrow is a phone's, where a finger needs thicker lanes more than the eye needs labels. */
const NARROW_STAGE = 600;
const FINGER_LANE = 20;
/** More bands than this get no room for their labels. */
const MOST_LABELS = 40;
/** More bands than this are drawn as a summary. */
const MOST_BANDS = 400;

export interface Lanes {
  height: number;
  shared: boolean;
  /** By agent index. Lane 0 is next to the line. Agents far out of view may be missing. */
  laneOf: Map<number, number>;
  /** Where shared lanes keep room for labels: the side of each band on which it lies. */
  labelSide?: (agent: number) => 1 | -1;
}

/** The pixels of a lane that an agent takes. */
interface Stretch {
  index: number;
  centre: number;
  radius: number;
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
  const bands: Stretch[] = [];
  for (let index = 0; index < agents.length; index++) {
    const centre = centres[index] ?? 0;
    const radius = radii[index] ?? 0;
    // A few agents are packed whether in view or not, so that panning keeps their lanes.
    const counts = agents.length <= MOST_BANDS || (centre + radius >= 0 && centre - radius <= frame.width);
    if (counts && bands.push({ index, centre, radius }) > MOST_BANDS) return undefined;
  }

  if (agents.length <= MOST_LABELS) {
    // Towards the middle of the line, where the stage's edge does not cut a label off.
    const { source, target } = frame.setting.laneBasis;
    const labelSide = (agent: number): 1 | -1 => (2n * at(agents, agent).position > source + target ? -1 : 1);
    const { laneOf, count } = pack(bands.map((band) => withLabel(frame, band, labelSide(band.index))));
    if (height(count) >= (frame.width < NARROW_STAGE ? FINGER_LANE : LABELLED_LANE))
      return { height: height(count), shared: true, laneOf, labelSide };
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

/** What a band may be labelled with, the fullest first. */
export function rangeLabels(instance: Instance, name: string, range: bigint): [string, ...string[]] {
  const length = format(instance, range);
  return defaultNumber(name) ? [STAGE.range(length)] : [STAGE.namedRange(name, length), name, STAGE.range(length)];
}

/** A band, with room on one side for a label that does not fit inside. */
function withLabel(frame: Frame, { index, centre, radius }: Stretch, side: 1 | -1): Stretch {
  const { laneBasis } = frame.setting;
  const { name, range } = at(laneBasis.agents, index);
  const label = frame.measure(rangeLabels(laneBasis, name, range)[0], LABEL_FONT);
  const room = radius > label + 32 ? 0 : label + 24;
  return { index, centre: centre + (side * room) / 2, radius: Math.max(radius + 3, 14) + room / 2 };
}

/** First fit from left to right, which needs the fewest lanes. */
function pack(bands: Stretch[]): {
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
