// While only a part of the line is in view, a strip along the top shows which.

import type { Instance } from "../model/instance";
import { clamp, max, min } from "../model/numbers";
import type { Frame } from "./frame";
import { centred } from "./scene";
import { toValue } from "./viewport";

const Y = 9;
const MARGIN = 22;

/** The point of the line that a pixel of the strip stands for. */
export function overviewPoint({ source, target }: Instance, width: number, x: number): bigint {
  const [low, high] = [min(source, target), max(source, target)];
  return low + BigInt(Math.round(clamp((x - MARGIN) / (width - 2 * MARGIN), 0, 1) * Number(high - low)));
}

export function drawOverview(frame: Frame, focus: bigint | undefined): void {
  const { theme, width, viewport } = frame;
  const { source, target } = frame.instance;
  const [low, high] = [min(source, target), max(source, target)];
  const x = (value: bigint): number =>
    MARGIN + clamp(Number(value - low) / Number(high - low), 0, 1) * (width - 2 * MARGIN);
  const [left, right] = [x(toValue(viewport, 0)), x(toValue(viewport, width))];
  frame.box({ x: 0, y: 0, width, height: 2 * Y }, { fill: theme.panel });
  frame.box(centred((left + right) / 2, Y, Math.max(4, right - left), 11), {
    fill: theme.paper,
    stroke: theme.ink,
    radius: 3,
  });
  frame.line([MARGIN, Y], [width - MARGIN, Y], { stroke: theme.rule, lineWidth: 2 });
  if (focus !== undefined) frame.circle(x(focus), Y, 3.5, { fill: theme.message, stroke: theme.messageEdge });
  const style = { size: 12, bold: true, fill: theme.ink };
  frame.text(source < target ? "s" : "t", MARGIN / 2, Y - 1, style);
  frame.text(source < target ? "t" : "s", width - MARGIN / 2, Y - 1, style);
  frame.target({ x: 0, y: 0, width, height: 2 * Y + 4 }, { kind: "overview" });
}
