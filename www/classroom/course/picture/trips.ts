// What moves in the course's line: the agents' trips, the message, and the gap that it leaves.

import { lerp } from "../../../model/numbers";
import { DASHED } from "../../../stage/marks";
import { centred, type Point } from "../../../stage/scene";
import type { Line, Trip } from "../facts";
import { LABELS } from "../wording";
import type { Axis } from "./line";
import type { Pen } from "./pen";

const SECONDS_PER_TRIP = 1.1;

/** A trip as far as it has been walked. */
interface Walk extends Trip {
  home: number;
  /** Where the agent is, and whether it has the message there. Nowhere before its turn. */
  at: number | undefined;
  isCarrying: boolean;
  isUnderWay: boolean;
}

/** `turn` counts the trips that are walked, so it is negative for one that is shown whole. */
export function walk(pen: Pen, { agents }: Line, trip: Trip, turn: number): Walk {
  const [home = 0] = agents[trip.agent - 1] ?? [];
  if (turn >= 0) pen.seconds = 0.3 + (turn + 1) * SECONDS_PER_TRIP;
  const share = turn < 0 ? 1 : Math.min(1, (pen.time - 0.3) / SECONDS_PER_TRIP - turn);
  const [back, forth] = [Math.abs(home - trip.from), trip.to - trip.from];
  const gone = share * (back + forth);
  const at = share < 0 ? undefined : gone >= back ? trip.from + gone - back : lerp(home, trip.from, gone / back);
  return { ...trip, home, at, isCarrying: share >= 0 && gone >= back, isUnderWay: share >= 0 && share < 1 };
}

/** Dashed to the message, then solid with it. */
export function drawRow(
  pen: Pen,
  { x }: Axis,
  { agent, from, home, at, isCarrying }: Walk,
  index: number,
  y: number,
): void {
  if (at === undefined) return;
  const stroke = pen.colour(agent);
  const [high, low] = home === from ? [y, y] : [y - 5, y + 7];
  const turn = x(isCarrying ? from : at);
  pen.path(
    `walk ${index} ${agent}`,
    [
      [x(home), high],
      [turn, high],
      [turn, isCarrying ? low : high],
    ],
    { stroke, lineWidth: 1.5, dash: DASHED },
  );
  pen.disc(
    `walker ${index} ${agent}`,
    agent,
    [x(home) - (home === from ? 6 : 0), high - (home === from ? 0 : 2)],
    false,
    10,
  );
  if (isCarrying && at > from)
    pen.arrow(`carry ${index} ${agent}`, [x(from) + (home === from ? 3 : 0), low], [x(at), low], stroke);
}

export function drawOnBand(pen: Pen, { x }: Axis, { agent, from, at, isCarrying }: Walk, y: number): void {
  if (at === undefined || !isCarrying) return;
  pen.arrow(`carry ${agent}`, [x(from), y + 15], [x(at), y + 15], pen.colour(agent), 3.5);
}

export function drawRelay(
  pen: Pen,
  axis: Axis,
  { target }: Line,
  walks: readonly Walk[],
  y: number,
  isPlain: boolean,
): void {
  const { x } = axis;
  let end = walks[0]?.from ?? 0;
  for (const { agent, from, at = from, isCarrying, isUnderWay } of walks) {
    if (isCarrying)
      pen.path(
        `trail ${agent}`,
        [
          [x(from), y],
          [x(at), y],
        ],
        { stroke: isPlain ? pen.theme.messageEdge : pen.colour(agent), lineWidth: 6 },
      );
    if (isCarrying) end = at;
    if (isUnderWay) pen.disc("under way", agent, [x(at), y]);
  }
  drawMessage(pen, [x(end), y - (walks.some(({ isUnderWay }) => isUnderWay) ? 20 : 15)]);
  if (walks.length > 0 && end < target && pen.time >= pen.seconds) drawGap(pen, axis, [end, target], y);
}

export function drawGap(pen: Pen, { x }: Axis, [low, high]: [number, number], y: number): void {
  if (low === high) return;
  const ends: Point[] = [
    [x(low), y],
    [x(high), y],
  ];
  pen.path("gap ground", ends, { stroke: pen.theme.paper, lineWidth: 4 });
  pen.path("gap", ends, { stroke: pen.theme.bad, lineWidth: 3, dash: DASHED });
  // Beside the message, which lies at the gap's low end, or else before it.
  const text = LABELS.short(high - low);
  const style = { bold: true, fill: pen.theme.bad };
  const half = pen.widthOf(text, style) / 2;
  const middle = Math.max(x((low + high) / 2), x(low) + 15 + half);
  const centre: Point = [middle + half < pen.width ? middle : x(low) - 15 - half, y - 15];
  pen.box("gap label ground", centred(...centre, 2 * half + 2, 16), { fill: pen.theme.paper });
  pen.text("gap label", text, centre, style);
}

export function drawMessage(pen: Pen, [x, y]: Point): void {
  const outline = { stroke: pen.theme.onMessage, lineWidth: 1.25 };
  pen.box("message", centred(x, y, 22, 15), { ...outline, fill: pen.theme.message, radius: 2.5 });
  pen.path(
    "flap",
    [
      [x - 10, y - 6.5],
      [x, y + 1.5],
      [x + 10, y - 6.5],
    ],
    outline,
  );
}
