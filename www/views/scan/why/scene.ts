// The upper half of a picture about a point p: the agents, the schedule on the line, and p.

import { drawGrid, drawLine, drawPinsAndNumbers } from "../../../stage/axis";
import { drawBands } from "../../../stage/bands";
import { cursorPin, drawCursorBand, sourcePin } from "../../../stage/cursor";
import type { Frame } from "../../../stage/frame";
import { drawTrail } from "../../../stage/trail";
import type { Leg } from "../../../wasm/relayline";
import type { Subject } from "./state";

/** Only the agents of `featured` keep their colours. */
export function drawPoint(frame: Frame, { p, legs, bounds }: Subject & { p: bigint }, featured: readonly Leg[]): void {
  const agents = new Set(featured.map((leg) => leg.agent));
  drawGrid(frame);
  drawCursorBand(frame, frame.x(p), 10);
  drawBands(frame, {
    isQuiet: (agent) => !agents.has(agent),
    active: featured.length === 1 ? featured[0]?.agent : undefined,
  });
  drawLine(frame);
  drawTrail(frame, legs);
  frame.target({ x: 0, y: frame.lineY - 14, width: frame.width, height: frame.height }, { kind: "point" });
  drawPinsAndNumbers(frame, [...sourcePin(frame, bounds.source), cursorPin(frame, p)]);
}

/** Centres a label on `x`, as far as the stage allows. Takes the first of `texts` that fits. */
export function drawCaption(frame: Frame, texts: readonly string[], x: number, y: number, bold = false): void {
  const style = { size: 13, bold, fill: frame.theme.ink, ground: frame.theme.paper };
  texts.some((text) => {
    const margin = frame.measure(text, style) / 2 + 6;
    return frame.label(text, Math.min(Math.max(x, margin), frame.width - margin), y, style);
  });
}
