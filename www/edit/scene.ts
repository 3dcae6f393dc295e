// The Edit picture: the agents, and under the line who carries the message where.

import { format } from "../model/instance";
import { clamp } from "../model/numbers";
import type { Relay } from "../model/relay";
import { drawGrid, drawLine, drawPinsAndNumbers } from "../stage/axis";
import { drawBands } from "../stage/bands";
import type { Frame } from "../stage/frame";
import { DASHED, drawArrowhead, drawBadge, drawEnvelope, drawNote } from "../stage/marks";
import { centred } from "../stage/scene";
import { drawShortfall, drawTrail, legsInView } from "../stage/trail";
import type { Leg } from "../wasm/relayline";

const ROW_HEIGHT = 50;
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
  const rows = legs.slice(start, end).map((leg, index) => ({ leg, middle: top + 4 + (index + 0.5) * height }));
  for (const { leg, middle } of rows) drawLeg(frame, leg, middle, height);
  if (height >= LABELLED_ROW) for (const { leg, middle } of rows) labelLeg(frame, leg, middle + rise(height) + 1);
}

const rise = (rowHeight: number): number => Math.min(7, rowHeight / 5);

/** Dashed to the message, then solid with it. */
function drawLeg(frame: Frame, { agent, pickup, dropoff }: Leg, middle: number, height: number): void {
  const stroke = frame.colour(agent);
  const [home, from, to] = [frame.x(frame.agent(agent).position), frame.x(pickup), frame.x(dropoff)];
  const carryY = middle + rise(height);
  const walkY = home === from ? carryY : middle - rise(height);
  const walk = { stroke, lineWidth: height < 12 ? 1 : 1.5, dash: DASHED };
  frame.line([home, walkY], [from, walkY], walk);
  frame.line([from, walkY], [from, carryY], walk);
  const head = height < 12 ? 0 : Math.min(11, Math.abs(to - from));
  const lineWidth = clamp(height / 3, 2, 4);
  frame.line([from, carryY], [to - Math.sign(to - from) * head * 0.7, carryY], { stroke, lineWidth });
  if (head > 0) drawArrowhead(frame, [from, carryY], [to, carryY], stroke, head);
  frame.reserve(drawBadge(frame, agent, [home, walkY], clamp(height / 2 - 4, 2, 10)));
}

/** Past the arrow's tip if there is room, else before its tail. */
function labelLeg(frame: Frame, { agent, pickup, dropoff }: Leg, y: number): void {
  const text = `${format(frame.instance, pickup)} to ${format(frame.instance, dropoff)}`;
  const style = { size: 12, fill: frame.theme.ink, ground: frame.theme.paper };
  const { position } = frame.agent(agent);
  const [direction, ahead, behind] =
    dropoff > pickup ? ([1, "left", "right"] as const) : ([-1, "right", "left"] as const);
  const places = [
    [frame.x(dropoff) + direction * 7, ahead],
    [frame.x(pickup) - direction * (position === pickup ? 16 : 7), behind],
  ] as const;
  places.some(([x, align]) => frame.label(text, x, y, { ...style, align }));
}
