// The table under the course's line: a yes for each point, or bars that list their sets.

import { centred, type Point } from "../../../stage/scene";
import { wash } from "../../../stage/theme";
import type { Bar, Trip } from "../facts";
import { LABELS } from "../wording";
import type { Axis } from "./line";
import type { Pen } from "./pen";

/** From the middle of one disc in a set to that of the next: with room, and at the closest. */
const PITCH = 21;
const TIGHT_PITCH = 19;
/** The rows that each further disc adds to a bar too narrow to hold them side by side. */
const STACKED = { narrow: 0.55, wide: 0.8 };

export interface Table {
  /** The first table has only a yes, for each point from this one to t. */
  yes?: [low: number, high: number];
  bars?: readonly (Bar & { forgotten?: number })[];
  /** Whether sets are stacked even where they would fit side by side, so that their heights compare. */
  stacks?: boolean;
  /** The point that is asked about. */
  asked?: number;
  /** The sets that the sentence is about, such as "34", or "34 2" for that at 2 alone. */
  marked?: readonly string[];
  /** They arch over the table, from each marked bar to the next. */
  pointers?: readonly Trip[];
}

interface Placed extends Bar {
  forgotten?: number;
  top: number;
  rows: number;
  isStacked: boolean;
}

/** Each bar hangs as high as the bars before it allow, and never leaves its own columns. */
function place({ unit }: Axis, { bars = [], stacks, pointers }: Table): Placed[] {
  const placed: Placed[] = [];
  for (const bar of bars) {
    const isStacked = stacks || (bar.high - bar.low + 1) * unit < 24 + (bar.set.length - 1) * TIGHT_PITCH;
    const above = placed.filter(({ low, high }) => low <= bar.high && bar.low <= high);
    const top = Math.max(pointers ? 1.4 : 0, ...above.map(({ top, rows }) => top + rows));
    placed.push({
      ...bar,
      top,
      isStacked,
      rows: isStacked ? 1 + STACKED[unit < 46 ? "narrow" : "wide"] * Math.max(0, bar.set.length - 1) : 1,
    });
  }
  return placed;
}

export const heightOfTable = (axis: Axis, table: Table): number =>
  Math.max(1, ...place(axis, table).map(({ top, rows }) => top + rows));

export function drawTable(pen: Pen, axis: Axis, table: Table, top: number, row: number): void {
  const { theme } = pen;
  const { x, unit } = axis;
  const height = Math.min(30, row - 2);
  const [low, high] = table.yes ?? [0, -1];
  for (let point = low; point <= high; point++) {
    const centre: Point = [x(point), top + row / 2];
    pen.box(`yes ${point}`, centred(...centre, unit - 2, height), { fill: theme.goodWash });
    pen.text(`yes ${point} text`, LABELS.yes, centre, { fill: theme.good, bold: unit > 34 });
  }
  if (table.asked !== undefined) {
    const centre: Point = [x(table.asked), top + row / 2];
    pen.box("asked", centred(...centre, Math.min(unit - 4, 40), height), {
      fill: theme.paper,
      stroke: theme.ink,
      lineWidth: 1.5,
    });
    pen.text("asked text", "?", centre, { bold: true, size: 17 });
  }
  const placed = place(axis, table);
  const middleOf = (bar: Placed): number => top + (bar.top + bar.rows / 2) * row;
  for (const bar of placed) {
    const name = bar.set.join("");
    const y = middleOf(bar);
    const box = centred(
      x((bar.low + bar.high) / 2),
      y,
      (bar.high - bar.low + 1) * unit - 3,
      height + (bar.rows - 1) * row,
    );
    const outline = table.marked?.some((it) => it === name || it === `${name} ${bar.high}`)
      ? { stroke: theme.ink, lineWidth: 2 }
      : { stroke: wash(theme, theme.focus, 0.5) };
    const key = `bar ${name} ${bar.high}`;
    pen.box(key, box, { ...outline, fill: wash(theme, theme.focus, 0.14), radius: 7 });
    const pitch = Math.min(PITCH, ((bar.isStacked ? box.height : box.width) - 22) / Math.max(1, bar.set.length - 1));
    drawSet(pen, key, bar.set, [box.x + box.width / 2, y], bar.isStacked ? [0, pitch] : [pitch, 0], bar.forgotten);
  }
  const topOf = (turn: number): number =>
    top + (placed.find(({ set }) => set.join("") === table.marked?.[turn])?.top ?? 0) * row + (row - height) / 2;
  for (const [turn, { agent, from, to }] of table.pointers?.entries() ?? []) {
    const start = x(from) + 5;
    const end = x(to) - 5;
    const peak = top + 0.7 * row;
    const stroke = pen.colour(agent);
    pen.path(
      `pointer ${agent}`,
      [
        [start, topOf(turn)],
        [start, peak],
        [end, peak],
      ],
      { stroke, lineWidth: 2.5 },
    );
    pen.arrow(`pointer ${agent} end`, [end, peak], [end, topOf(turn + 1)], stroke, 2.5);
    pen.disc(`pointer ${agent} disc`, agent, [(start + end) / 2, peak - 9], false, 10);
  }
}

/** A set as its members' discs, each `step` from the one before. */
export function drawSet(
  pen: Pen,
  key: string,
  set: readonly number[],
  [x, y]: Point,
  step: Point,
  forgotten?: number,
): void {
  if (set.length === 0) pen.text(`${key} empty`, "∅", [x, y], { size: 17, bold: true });
  for (const [index, agent] of set.entries()) {
    const offset = index - (set.length - 1) / 2;
    const [discX, discY] = [x + offset * step[0], y + offset * step[1]];
    pen.disc(`${key} disc ${agent}`, agent, [discX, discY], agent === forgotten, 10);
    if (agent !== forgotten) continue;
    pen.path(
      `${key} struck`,
      [
        [discX - 9, discY + 9],
        [discX + 9, discY - 9],
      ],
      { stroke: pen.theme.bad, lineWidth: 2 },
    );
  }
}
