// The message's way along the line, in the colours of its carriers.

import { format, overdraft } from "../model/instance";
import { abs, at, firstIndex } from "../model/numbers";
import type { Leg, Run } from "../wasm/relayline";
import { drawLine, drawPinsAndNumbers, type Pin } from "./axis";
import type { Frame } from "./frame";
import { DASHED, drawEnvelope } from "./marks";
import { centred, type Point } from "./scene";
import { STAGE } from "./wording";

export const TRAIL_WIDTH = 7;

/** The legs `start..end` are the ones whose carrying touches the stage. */
export function legsInView(frame: Frame, legs: readonly Leg[], count = legs.length): { start: number; end: number } {
  const mirrored = frame.instance.target < frame.instance.source;
  const along = (value: bigint): number => (mirrored ? frame.width - frame.x(value) : frame.x(value));
  return {
    start: firstIndex(count, (index) => along(at(legs, index).dropoff) >= 0),
    end: firstIndex(count, (index) => along(at(legs, index).pickup) > frame.width),
  };
}

/** Draws the first `count` legs. */
export function drawTrail(frame: Frame, legs: readonly Leg[], count = legs.length, y = frame.lineY): void {
  const { theme } = frame;
  const { start, end } = legsInView(frame, legs, count);
  if (start >= end) return;
  const [from, to] = [frame.x(at(legs, start).pickup), frame.x(at(legs, end - 1).dropoff)];
  const pixelsPerLeg = Math.abs(frame.clip(to) - frame.clip(from)) / (end - start);
  if (pixelsPerLeg < 2.5) {
    frame.line([from, y], [to, y], { role: "trail", stroke: theme.focus, lineWidth: TRAIL_WIDTH });
    return;
  }
  const shown = legs.slice(start, end);
  for (const { agent, pickup, dropoff } of shown) {
    frame.line([frame.x(pickup), y], [frame.x(dropoff), y], {
      role: "trail",
      stroke: frame.colour(agent),
      lineWidth: TRAIL_WIDTH,
    });
  }
  for (const leg of shown) drawExtraRange(frame, leg, y, TRAIL_WIDTH + 4);
  if (pixelsPerLeg > 14) for (const { pickup } of shown) drawHandOff(frame, frame.x(pickup), y);
}

/** Hatches the end of a leg, from where its agent's real range is used up. */
export function drawExtraRange(frame: Frame, leg: Leg, y: number, lineWidth: number): void {
  const extra = overdraft(frame.instance, leg);
  if (extra <= 0n) return;
  const start: Point = [frame.x(leg.dropoff > leg.pickup ? leg.dropoff - extra : leg.dropoff + extra), y];
  frame.line(start, [frame.x(leg.dropoff), y], { stroke: frame.theme.paper, lineWidth });
  frame.line(start, [frame.x(leg.dropoff), y], { stroke: frame.colour(leg.agent), lineWidth, dash: [2, 3] });
}

/** The line with a whole relay on it. The message is shown where it strands, or else at `messageAt`. */
export function drawRelay(
  frame: Frame,
  run: Run | undefined,
  messageAt = frame.instance.source,
  isStranded = run?.delivered === false,
): void {
  drawLine(frame);
  if (run) drawTrail(frame, run.legs);
  const place: Point = [frame.x(run && isStranded ? run.end : messageAt), frame.lineY - 20];
  drawEnvelope(frame, place);
  frame.reserve(centred(...place, 24));
  drawPinsAndNumbers(frame, run && isStranded ? [drawShortfall(frame, run)] : []);
}

export function drawHandOff(frame: Frame, x: number, y: number): void {
  frame.circle(x, y, 4, { role: "hand-off", fill: frame.theme.paper, stroke: frame.theme.ink, lineWidth: 1.5 });
}

/** Marks the stretch that the message does not cross, and returns the pin for where it lies. */
export function drawShortfall(frame: Frame, { end }: Run): Pin {
  const { lineY: y, theme, instance } = frame;
  const [from, to] = [frame.x(end), frame.x(instance.target)];
  frame.line([from, y], [to, y], { stroke: theme.paper, lineWidth: 4 });
  frame.line([from, y], [to, y], { stroke: theme.bad, lineWidth: 3, dash: DASHED });
  const text = STAGE.short(format(instance, abs(instance.target - end)));
  const style = { size: 13, bold: true, fill: theme.bad, ground: theme.paper };
  const middle = (frame.clip(from) + frame.clip(to)) / 2;
  const aside = to > from ? "left" : "right";
  if (!frame.label(text, middle, y - 18, style))
    frame.label(text, from + (to > from ? 18 : -18), y - 18, { ...style, align: aside });
  return { name: STAGE.stranded, value: end, fill: theme.bad, ink: theme.paper };
}
