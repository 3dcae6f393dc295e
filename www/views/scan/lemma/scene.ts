// The paper's Figure 2 for this schedule: the intervals of A_p, one row each.

import { format } from "../../../model/instance";
import { abs, clamp } from "../../../model/numbers";
import { drawGrid, drawLine, drawPinsAndNumbers } from "../../../stage/axis";
import { drawBands } from "../../../stage/bands";
import { cursorPin, drawCursorBand, sourcePin } from "../../../stage/cursor";
import type { Frame } from "../../../stage/frame";
import { badgeWidth, DOTTED, drawBadge, drawNote } from "../../../stage/marks";
import { drawTrail } from "../../../stage/trail";
import type { Interval } from "../../../wasm/relayline";
import type { LemmaAt } from "./state";
import { LEMMA } from "./wording";

const ROW_HEIGHT = 52;
const LABELLED_ROW = 16;
/** Room for the proof's interval under the agent's. */
const DOUBLE_ROW = 32;

export function drawLemma(frame: Frame, { p, legs, lemma: { crossing, intervals, source } }: LemmaAt): void {
  const isCrossing = new Set(crossing);
  const { top, bottom } = frame.below;
  drawGrid(frame);
  drawCursorBand(frame, frame.x(p), 10);
  drawBands(frame, { isQuiet: (agent) => !isCrossing.has(agent) });
  drawLine(frame);
  drawTrail(frame, legs);
  frame.target({ x: 0, y: frame.lineY - 14, width: frame.width, height: frame.height }, { kind: "point" });
  drawPinsAndNumbers(frame, [...sourcePin(frame, source), cursorPin(frame, p)]);
  if (intervals.length === 0) drawNote(frame, LEMMA.nobody);
  const height = Math.min(ROW_HEIGHT, (bottom - top - 4) / intervals.length);
  for (const [index, interval] of intervals.entries()) drawInterval(frame, interval, p, top + index * height, height);
}

function drawInterval(
  frame: Frame,
  { leg, couldReach, atLeast }: Interval,
  p: bigint,
  top: number,
  height: number,
): void {
  const { theme, instance } = frame;
  const [stroke, radius] = [frame.colour(leg.agent), clamp(height / 2 - 2, 2, 9)];
  const y = top + radius + 2;
  const [from, to, end] = [frame.x(leg.pickup), frame.x(leg.dropoff), frame.x(couldReach)];
  const direction = instance.target < instance.source ? -1 : 1;
  frame.line([frame.x(p), y], [from, y], { stroke: theme.border });
  frame.line([from, y], [to, y], { stroke, lineWidth: clamp(height / 3, 1, 7) });
  frame.line([to, y], [end, y], { stroke, lineWidth: 2, dash: DOTTED });
  frame.line([end, y - radius / 1.5], [end, y + radius / 1.5], { stroke, lineWidth: 2 });
  const badge = badgeWidth(frame, leg.agent, radius);
  frame.reserve(drawBadge(frame, leg.agent, [from - direction * (badge / 2 + 2), y], radius));

  /** Past the end if there is room, else before the start. */
  const label = (text: string, start: number, stop: number, y: number, fill: string): void => {
    const [ahead, behind] = direction > 0 ? (["left", "right"] as const) : (["right", "left"] as const);
    const style = { size: 12, fill, ground: theme.paper };
    if (!frame.label(text, stop + direction * 8, y, { ...style, align: ahead }))
      frame.label(text, start - direction * (badge + 10), y, { ...style, align: behind });
  };
  const fromP = (point: bigint): string => format(instance, abs(point - p));
  if (height >= LABELLED_ROW) label(LEMMA.reaches(fromP(couldReach)), from, end, y, theme.ink);
  if (!atLeast) return;
  const [left, right] = [frame.clip(frame.x(atLeast[0])), frame.clip(frame.x(atLeast[1]))];
  const under = y + Math.min(18, height * 0.45);
  const bracket = [
    [left, under - 5],
    [left, under],
    [right, under],
    [right, under - 5],
  ] as const;
  frame.path(bracket, { stroke: theme.ink, lineWidth: 1.5 });
  if (height >= DOUBLE_ROW) label(LEMMA.atLeast(fromP(atLeast[1])), left, right, under, theme.muted);
}
