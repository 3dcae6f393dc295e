// A set of agents, drawn as its members' own discs.

import { at } from "../../../model/numbers";
import type { Frame } from "../../../stage/frame";
import { badgeWidth, drawBadge, drawCross, SMALLEST_BADGE } from "../../../stage/marks";
import type { Box, Point } from "../../../stage/scene";

const EMPTY_SET = "∅";

/** The smallest discs share their rims, so that two fit on a narrow bar and read as one set. */
const overlapOf = (radius: number): number => (radius === SMALLEST_BADGE ? 2 : 0);

export function setWidth(frame: Frame, set: readonly number[], radius: number): number {
  const overlap = overlapOf(radius);
  return set.length === 0
    ? 2 * radius
    : set.reduce((sum, agent) => sum + badgeWidth(frame, agent, radius) - overlap, overlap);
}

/** The set is centred on the point. An agent that is `struck` is drawn hollow, with a cross. */
export function drawSet(
  frame: Frame,
  set: readonly number[],
  [x, y]: Point,
  radius: number,
  struck: readonly number[] = [],
): void {
  if (set.length === 0)
    frame.text(EMPTY_SET, x, y, { size: Math.round(1.5 * radius), bold: true, fill: frame.theme.ink });
  let left = x - setWidth(frame, set, radius) / 2;
  for (const agent of set) {
    const width = badgeWidth(frame, agent, radius);
    const disc = drawBadge(frame, agent, [left + width / 2, y], radius, struck.includes(agent));
    if (struck.includes(agent)) drawCross(frame, [disc.x + disc.width - 2, disc.y + 1], 3.5);
    left += width - overlapOf(radius);
  }
}

/** The set in lines of at most `room` pixels, as far as that can be done. */
export function wrap(frame: Frame, set: readonly number[], radius: number, room: number): (readonly number[])[] {
  const lines: number[][] = [[]];
  for (const agent of set) {
    const line = at(lines, lines.length - 1);
    if (line.length === 0 || setWidth(frame, [...line, agent], radius) <= room) line.push(agent);
    else lines.push([agent]);
  }
  return lines;
}

/** Marks an entry as dropped. */
export function strikeOut(frame: Frame, { x, y, width, height }: Box): void {
  frame.line([x + 2, y + height - 2], [x + width - 2, y + 2], { stroke: frame.theme.bad, lineWidth: 2 });
}
