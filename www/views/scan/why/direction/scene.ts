// Two charts on one scale: how many agents each scan must remember at every p, and which ones at this p.

import { at, clamp } from "../../../../model/numbers";
import type { Frame } from "../../../../stage/frame";
import { badgeWidth, drawArrowhead, drawBadge } from "../../../../stage/marks";
import type { Point } from "../../../../stage/scene";
import { wash } from "../../../../stage/theme";
import { drawPoint } from "../scene";
import type { Direction } from "./profile";
import type { DirectionAt } from "./state";
import { DIRECTION } from "./wording";

const HEADING = 26;
/** Under each chart, for the arrow that shows how far its scan has come. */
const FOOT = 12;
const TALLEST_AGENT = 24;
const BADGE = 10;
const MARGIN = 10;

export function drawDirection(frame: Frame, now: DirectionAt): void {
  const { memory, worst } = now;
  drawPoint(frame, now, [...memory.forward, ...memory.backward]);
  const { top, bottom } = frame.below;
  const [forward, backward] = [Math.max(1, worst.forward.forward), Math.max(1, worst.backward.backward)];
  const unit = Math.min(TALLEST_AGENT, (bottom - top - 2 * (HEADING + FOOT)) / (forward + backward));
  let y = top;
  for (const [scan, most] of [
    ["forward", forward],
    ["backward", backward],
  ] as const) {
    const base = y + HEADING + most * unit;
    drawChart(frame, now, scan, base, unit);
    drawHeading(frame, now, scan, y + HEADING / 2 - 1);
    y = base + FOOT;
  }
}

/** The count, and then as many of the agents as fit. */
function drawHeading(frame: Frame, { memory, worst }: DirectionAt, scan: Direction, y: number): void {
  const { theme, width } = frame;
  const style = { size: 13, bold: true, fill: theme.ink, ground: theme.paper, align: "left" } as const;
  const text = DIRECTION.remembers(scan, memory[scan].length);
  frame.label(text, MARGIN, y, style);
  const most = DIRECTION.atWorst(worst[scan][scan]);
  const aside = { ...style, bold: false, fill: theme.muted, align: "right" } as const;
  const end = width - MARGIN - (frame.label(most, width - MARGIN, y, aside) ? frame.measure(most, aside) + 6 : 0);
  let x = MARGIN + frame.measure(text, style) + 8;
  for (const [index, { agent }] of memory[scan].entries()) {
    const badge = badgeWidth(frame, agent, BADGE);
    if (x + badge + (index < memory[scan].length - 1 ? 18 : 0) > end) {
      frame.label("…", x + 4, y, style);
      return;
    }
    frame.reserve(drawBadge(frame, agent, [x + badge / 2, y], BADGE));
    x += badge + 1;
  }
}

function drawChart(frame: Frame, now: DirectionAt, scan: Direction, base: number, unit: number): void {
  const { theme, instance } = frame;
  const heights = tallestByPixel(frame, now, scan);
  const outline: Point[] = [[0, base]];
  for (const [x, count] of heights.entries()) {
    const before = heights[x - 1] ?? 0;
    if (count !== before) outline.push([x, base - before * unit], [x, base - count * unit]);
  }
  outline.push([heights.length, at(outline, outline.length - 1)[1]], [heights.length, base]);
  frame.path(outline, { fill: wash(theme, theme.rule, 0.3) });

  const x = frame.x(now.p);
  const legs = now.memory[scan];
  const half = clamp(frame.viewport.scale / 2, 4, 12);
  const block = (from: number, count: number, fill: string): void => {
    const gap = unit > 4 ? 1 : 0;
    frame.box({ x: x - half, y: base - (from + count) * unit, width: 2 * half, height: count * unit - gap }, { fill });
  };
  if (frame.shows(x) && unit < 2) block(0, legs.length, theme.ink);
  else if (frame.shows(x)) for (const [index, { agent }] of legs.entries()) block(index, 1, frame.colour(agent));

  const from: Point = [frame.x(scan === "forward" ? now.bounds.source : instance.target), base + 5];
  const tip: Point = [x, base + 5];
  frame.line([frame.x(now.bounds.source), base], [frame.x(instance.target), base], { stroke: theme.rule });
  if (Math.abs(x - from[0]) < 8) return;
  frame.line(from, [x + Math.sign(from[0] - x) * 6, tip[1]], { stroke: theme.ink, lineWidth: 2 });
  drawArrowhead(frame, from, tip, theme.ink);
}

/** A stretch narrower than a pixel must not lose its peak. */
function tallestByPixel(frame: Frame, { stretches }: DirectionAt, scan: Direction): number[] {
  const heights: number[] = Array(Math.ceil(frame.width)).fill(0);
  const half = frame.viewport.scale / 2;
  for (const stretch of stretches) {
    const ends = [frame.x(stretch.first), frame.x(stretch.last)];
    const [left, right] = [Math.min(...ends) - half, Math.max(...ends) + half];
    for (let x = Math.max(0, Math.floor(left)); x <= right && x < heights.length; x++)
      heights[x] = Math.max(at(heights, x), stretch[scan]);
  }
  return heights;
}
