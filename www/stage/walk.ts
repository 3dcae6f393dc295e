// An agent's walk on the line: dashed to the message, then solid with it.

import { format } from "../model/instance";
import { abs, lerp } from "../model/numbers";
import type { Leg } from "../wasm/relayline";
import type { Frame } from "./frame";
import { DASHED, drawArrowhead, drawBadge, drawEnvelope } from "./marks";
import { centred } from "./scene";
import { drawHandOff, TRAIL_WIDTH } from "./trail";
import { STAGE } from "./wording";

/** How far above the line the way to the message runs. */
const RISE = 24;

/** Draws the way to `pickup`, up to `progress`, and returns the pixel that the agent has reached. */
export function drawApproach(
  frame: Frame,
  agent: number,
  pickup: bigint,
  progress: number,
  position = frame.agent(agent).position,
): number {
  const y = frame.lineY - RISE;
  const stroke = frame.colour(agent);
  const home = frame.x(position);
  const goal = frame.x(pickup);
  const x = lerp(home, goal, progress);
  frame.line([home, y], [x, y], { role: "walk", stroke, lineWidth: 2, dash: DASHED });
  if (Math.abs(x - home) > 10) drawArrowhead(frame, [home, y], [x, y], stroke, 9);
  return x;
}

export function drawWalk(
  frame: Frame,
  { agent, pickup, dropoff }: Leg,
  progress: number,
  position = frame.agent(agent).position,
): void {
  const { lineY: y, theme } = frame;
  const [back, forth] = [abs(position - pickup), abs(dropoff - pickup)];
  const turn = Number(back) / Number(back + forth);
  const [from, to] = [frame.x(pickup), frame.x(dropoff)];
  const isCarrying = progress >= turn;
  const reached = drawApproach(frame, agent, pickup, isCarrying ? 1 : progress / turn, position);
  const x = isCarrying ? lerp(from, to, progress >= 1 ? 1 : (progress - turn) / (1 - turn)) : from;
  if (isCarrying) {
    if (back > 0n)
      frame.line([from, y - RISE], [from, y], {
        role: "walk",
        stroke: frame.colour(agent),
        lineWidth: 2,
        dash: DASHED,
      });
    frame.line([from, y], [x, y], { role: "trail", stroke: frame.colour(agent), lineWidth: TRAIL_WIDTH });
    drawHandOff(frame, from, y);
  }
  const height = y - frame.lanes.bottom < 50 ? RISE - 2 : 43;
  drawEnvelope(frame, [x, y - height]);
  frame.reserve(centred(x, y - height, 24, 16));
  frame.reserve(drawBadge(frame, agent, isCarrying ? [x, y - 1] : [reached, y - RISE], 10));
  if (back > 0n && isCarrying) {
    const home = frame.x(position);
    const text = STAGE.walks(format(frame.instance, back));
    const style = { size: 12, fill: theme.ink, ground: theme.paper };
    const middle = (frame.clip(home) + frame.clip(from)) / 2;
    const [align, beside] = home > from ? (["left", home + 7] as const) : (["right", home - 7] as const);
    if (!frame.label(text, beside, y - RISE, { ...style, align })) frame.label(text, middle, y - RISE, style);
  }
}
