// The table under the line: a list of sets per column, or marks or bars when columns are narrow.

import { formatCount } from "../model/numbers";
import type { Frame } from "../stage/frame";
import { type Box, centred } from "../stage/scene";
import type { Viewport } from "../stage/viewport";
import type { ScanScript } from "./script";
import { drawLettering, letter, lineHeight } from "./sets";

const WIDEST_COLUMN = 76;
const NARROWEST_LIST = 30;
const NARROWEST_MARKS = 5;
const MORE_HEIGHT = 21;
const MARK_PITCH = 9;

export interface TableView {
  top: number;
  /** How many columns and entries exist so far. */
  columns: number;
  entries: number;
  /** Entries to outline. */
  marked: ReadonlySet<number>;
}

/** The entries `first..end` of one column, and the box that they may fill. */
interface Stack extends Box {
  column: number;
  first: number;
  end: number;
}

export type TableLook = "lists" | "marks" | "bars";

export const tableLook = ({ scale }: Viewport): TableLook =>
  scale >= NARROWEST_LIST ? "lists" : scale >= NARROWEST_MARKS ? "marks" : "bars";

export const columnWidth = (frame: Frame): number => Math.min(WIDEST_COLUMN, frame.viewport.scale);

export function drawTable(frame: Frame, scan: ScanScript, view: TableView): void {
  const width = columnWidth(frame);
  const height = frame.below.bottom - view.top;
  const look = tableLook(frame.viewport);
  const tallest = scan.table.columns.reduce((most, { count }) => Math.max(most, count), 1);
  for (let column = 0; column < view.columns; column++) {
    const { p, first, count } = scan.column(column);
    const x = frame.x(p);
    if (!frame.shows(x, -width / 2)) continue;
    const stack = {
      column,
      first,
      end: Math.min(first + count, view.entries),
      x: x - width / 2,
      y: view.top,
      width,
      height,
    };
    if (count === 0) {
      const half = Math.min(5, width / 4);
      if (look !== "bars")
        frame.line([x - half, view.top + 10], [x + half, view.top + 10], { stroke: frame.theme.rule, lineWidth: 2 });
    } else if (look === "lists") drawList(frame, scan, stack, view.marked);
    else if (look === "marks") drawMarks(frame, scan, stack, view.marked);
    else drawBar(frame, stack, tallest);
  }
}

function drawList(frame: Frame, scan: ScanScript, stack: Stack, marked: ReadonlySet<number>): void {
  const { theme } = frame;
  const font = { size: stack.width < 56 ? 12 : 14, bold: true };
  const middle = stack.x + stack.width / 2;
  let [entry, y] = [stack.first, stack.y];
  for (; entry < stack.end; entry++) {
    const lettering = letter(frame, scan.entry(entry).set, font, stack.width - 7, false);
    const height = lettering.lines.length * lineHeight(font) + 9;
    if (y + height > stack.y + stack.height - MORE_HEIGHT || lettering.width > stack.width - 4) break;
    const box = { x: stack.x + 1.5, y, width: stack.width - 3, height };
    const outline = marked.has(entry) ? { stroke: theme.ink, lineWidth: 2 } : { stroke: theme.border };
    frame.box(box, { ...outline, fill: theme.paper, radius: 6 });
    drawLettering(frame, lettering, middle, y + height / 2, font);
    frame.target({ ...box, height: height + 4 }, { kind: "entry", entry });
    frame.reserve(box);
    y += height + 4;
  }
  if (entry === stack.end) return;
  const box = { x: stack.x + 1.5, y, width: stack.width - 3, height: MORE_HEIGHT - 2 };
  const holdsMarked = [...marked].some((other) => entry <= other && other < stack.end);
  const style = { size: 12, bold: true, fill: theme.focus };
  const count = `+${formatCount(stack.end - entry)}`;
  if (holdsMarked) frame.box(box, { fill: theme.paper, stroke: theme.ink, lineWidth: 2, radius: 6 });
  frame.text(frame.measure(count, style) < box.width - 2 ? count : "+…", middle, y + box.height / 2, style);
  frame.target(box, { kind: "column", column: stack.column });
}

/** One striped mark per entry. A tap opens the column, since a mark is too small to aim at. */
function drawMarks(frame: Frame, scan: ScanScript, stack: Stack, marked: ReadonlySet<number>): void {
  const { theme } = frame;
  const shown = Math.min(stack.end - stack.first, Math.floor((stack.height - 12) / MARK_PITCH));
  const [x, width] = [stack.x + Math.min(2, stack.width / 8), stack.width - Math.min(4, stack.width / 4)];
  for (let row = 0; row < shown; row++) {
    const box = { x, y: stack.y + row * MARK_PITCH, width, height: MARK_PITCH - 3 };
    const { set } = scan.entry(stack.first + row);
    if (set.length === 0) frame.box(box, { fill: theme.paper, stroke: theme.ink });
    for (const [index, agent] of set.entries()) {
      frame.box(
        { ...box, x: x + (index * width) / set.length, width: width / set.length },
        { fill: frame.colour(agent) },
      );
    }
    if (marked.has(stack.first + row)) {
      frame.box(centred(x + width / 2, box.y + box.height / 2, width + 3, box.height + 3), {
        stroke: theme.ink,
        lineWidth: 1.5,
        radius: 2,
      });
    }
  }
  if (shown < stack.end - stack.first && stack.width >= 9) {
    frame.text("+", x + width / 2, stack.y + shown * MARK_PITCH + 4, { size: 12, bold: true, fill: theme.focus });
  }
  if (shown > 0)
    frame.target({ ...stack, height: Math.max(36, shown * MARK_PITCH + 12) }, { kind: "column", column: stack.column });
}

function drawBar(frame: Frame, stack: Stack, tallest: number): void {
  const height = (stack.height * (stack.end - stack.first)) / tallest;
  if (height === 0) return;
  frame.box(
    { x: stack.x, y: stack.y, width: Math.max(1, stack.width), height: Math.max(2, height) },
    { fill: frame.theme.rule },
  );
  frame.target(stack, { kind: "column", column: stack.column });
}
