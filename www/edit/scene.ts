// The Edit picture: the agents, and under the line who carries the message where.

import { format } from "../model/instance";
import { at } from "../model/numbers";
import type { Relay } from "../model/relay";
import { drawGrid, drawLine, drawPinsAndNumbers } from "../stage/axis";
import { drawBands } from "../stage/bands";
import type { Frame } from "../stage/frame";
import { DASHED, drawArrowhead, drawBadge, drawEnvelope, drawNote } from "../stage/marks";
import { centred } from "../stage/scene";
import { drawShortfall, drawTrail, legsInView } from "../stage/trail";
import type { Leg } from "../wasm/relayline";

const ROW_HEIGHT = 44;
const LABELLED_ROW = 24;
const MOST_ROWS = 300;

export function drawEdit(frame: Frame, relay: Relay | undefined): void {
  drawGrid(frame);
  drawBands(frame);
  drawLine(frame);
  if (relay) drawTrail(frame, relay.legs);
  const messageX = frame.x(relay?.delivered === false ? relay.end : frame.instance.source);
  drawEnvelope(frame, [messageX, frame.lineY - 20]);
  frame.reserve(centred(messageX, frame.lineY - 20, 24));
  drawPinsAndNumbers(frame, relay?.delivered === false ? [drawShortfall(frame, relay)] : []);
  if (frame.instance.agents.length === 0) {
    const { top, bottom } = frame.lanes;
    const style = { size: 14, fill: frame.theme.muted, ground: frame.theme.paper };
    frame.label("Double-click here to add an agent.", frame.width / 2, (top + bottom) / 2, style);
  }
  if (relay) drawLegs(frame, relay.legs);
}

/** One row per leg, in the order of the schedule. */
function drawLegs(frame: Frame, legs: readonly Leg[]): void {
  const { start, end } = legsInView(frame, legs);
  const { top, bottom } = frame.below;
  if (end - start > MOST_ROWS) {
    drawNote(frame, "Zoom in to see the schedule's legs.");
    return;
  }
  const height = Math.min(ROW_HEIGHT, (bottom - top - 8) / (end - start));
  for (let index = start; index < end; index++)
    drawLeg(frame, at(legs, index), top + 4 + (index - start + 0.5) * height, height);
}

/** Dashed to the message, then solid with it. */
function drawLeg(frame: Frame, { agent, pickup, dropoff }: Leg, middle: number, height: number): void {
  const stroke = frame.colour(agent);
  const [home, from, to] = [frame.x(frame.agent(agent).position), frame.x(pickup), frame.x(dropoff)];
  const rise = Math.min(6, height / 5);
  const [walkY, carryY] = [home === from ? middle + rise : middle - rise, middle + rise];
  const walk = { stroke, lineWidth: height < 12 ? 1 : 1.5, dash: DASHED };
  frame.line([home, walkY], [from, walkY], walk);
  frame.line([from, walkY], [from, carryY], walk);
  const direction = Math.sign(to - from);
  const head = height < 12 ? 0 : Math.min(11, Math.abs(to - from));
  frame.line([from, carryY], [to - direction * head * 0.7, carryY], {
    stroke,
    lineWidth: Math.min(4, Math.max(2, height / 3)),
  });
  if (head > 0) drawArrowhead(frame, [from, carryY], [to, carryY], stroke, head);
  const badge = drawBadge(frame, agent, [home, walkY], Math.min(10, Math.max(2, height / 2 - 2)));
  if (height < LABELLED_ROW) return;
  frame.reserve(badge);

  const text = `${format(frame.instance, pickup)} to ${format(frame.instance, dropoff)}`;
  const style = { size: 12, fill: frame.theme.ink, ground: frame.theme.paper };
  const [ahead, behind] = direction > 0 ? (["left", "right"] as const) : (["right", "left"] as const);
  const places = [
    [to + direction * 7, ahead],
    [from - direction * (home === from ? 16 : 7), behind],
    [home + direction * (badge.width / 2 + 5), ahead],
  ] as const;
  places.some(([x, align]) => frame.label(text, x, carryY + 2, { ...style, align }));
}
