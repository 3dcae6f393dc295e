// The table under the line: a list of sets per column, or marks or bars when columns are narrow.

import { abs, at, formatCount } from "../../model/numbers";
import type { Frame } from "../../stage/frame";
import { type Box, centred } from "../../stage/scene";
import type { Column } from "../../wasm/relayline";
import type { ScanScript } from "./script";
import { drawLettering, letter, lineHeight, strikeOut } from "./sets";
import { SCAN } from "./wording/panel";

const WIDEST_COLUMN = 76;
const NARROWEST_LIST = 25;
const NARROWEST_MARKS = 5;
const MORE_HEIGHT = 21;
/** In a lower table, the sets stand closer together. */
const LOW_TABLE = 170;
const MARK_PITCH = 9;

export interface TableView {
  top: number;
  step: number;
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

export const tableLook = (width: number): TableLook =>
  width >= NARROWEST_LIST ? "lists" : width >= NARROWEST_MARKS ? "marks" : "bars";

/** As wide as its nearest neighbour allows. */
export function columnWidth(frame: Frame, { listing: { columns } }: ScanScript, column: number): number {
  const { p } = at(columns, column);
  const room = (other: Column | undefined): number =>
    other ? Number(abs(other.p - p)) * frame.viewport.scale : WIDEST_COLUMN;
  return Math.min(WIDEST_COLUMN, room(columns[column - 1]), room(columns[column + 1]));
}

export function drawTable(frame: Frame, scan: ScanScript, view: TableView): void {
  const { columns } = scan.listing;
  const height = frame.below.bottom - view.top;
  const pitch = Math.min(MARK_PITCH, height / columns.reduce((most, { count }) => Math.max(most, count), 1));
  const cursor = scan.cursorAt(view.step) ?? -1;
  /** The tallest bar on each pixel. */
  const bars = new Map<number, Stack>();
  for (const [column, { p, first, count }] of columns.entries()) {
    const x = frame.x(p);
    const made = frame.shows(x) ? scan.madeIn(column, view.step) : 0;
    if (made === 0 && (count > 0 || column > cursor)) continue;
    const width = Math.min(columnWidth(frame, scan, column), 2 * x, 2 * (frame.width - x));
    const stack = { column, first, end: first + made, x: x - width / 2, y: view.top, width, height };
    const look = tableLook(width);
    if (look === "bars") {
      const other = bars.get(Math.round(x));
      if (made > (other ? other.end - other.first : 0)) bars.set(Math.round(x), stack);
    } else if (count === 0) {
      const half = Math.min(5, width / 4);
      frame.line([x - half, view.top + 10], [x + half, view.top + 10], { stroke: frame.theme.rule, lineWidth: 2 });
    } else if (look === "lists") drawList(frame, scan, stack, view);
    else drawMarks(frame, scan, stack, view);
  }
  for (const stack of bars.values()) drawBar(frame, stack, pitch);
}

function drawList(frame: Frame, scan: ScanScript, stack: Stack, { marked, step }: TableView): void {
  const { theme } = frame;
  const isLow = stack.height < LOW_TABLE;
  const [padding, gap] = isLow ? [4, 2] : [9, 4];
  const font = { size: stack.width < 32 ? 11 : stack.width < 56 || isLow ? 12 : 14, bold: true };
  const middle = stack.x + stack.width / 2;
  const inset = stack.width < 32 ? 0.75 : 1.5;
  const row = (y: number, height: number): Box => ({ x: stack.x + inset, y, width: stack.width - 2 * inset, height });
  let [entry, y] = [stack.first, stack.y];
  for (; entry < stack.end; entry++) {
    const lettering = letter(frame, scan.entry(entry).set, font, stack.width - 4 * inset, false);
    const box = row(y, lettering.lines.length * lineHeight(font) + padding);
    const roomBelow = entry < stack.end - 1 ? MORE_HEIGHT - 4 + gap : 0;
    if (y + box.height + roomBelow > stack.y + stack.height || lettering.width > box.width) break;
    const outline = marked.has(entry) ? { stroke: theme.ink, lineWidth: 2 } : { stroke: theme.border };
    frame.box(box, { ...outline, fill: theme.paper, radius: 6 });
    drawLettering(frame, lettering, middle, y + box.height / 2, font);
    if (scan.isDropped(entry, step)) strikeOut(frame, box);
    frame.target(row(y, box.height + gap), { kind: "part", part: "entry", index: entry });
    frame.reserve(box);
    y += box.height + gap;
  }
  if (entry === stack.end) return;
  const box = row(y, MORE_HEIGHT - 4);
  const style = { size: Math.min(12, font.size), bold: true, fill: theme.focus };
  const count = `+${formatCount(stack.end - entry)}`;
  if ([...marked].some((other) => entry <= other && other < stack.end)) {
    frame.box(box, { fill: theme.paper, stroke: theme.ink, lineWidth: 2, radius: 6 });
  }
  const fitting = [SCAN.moreSets(stack.end - entry), count].find((text) => frame.measure(text, style) < box.width);
  frame.text(fitting ?? "+…", middle, y + box.height / 2, style);
  frame.target(row(y, MORE_HEIGHT + 6), { kind: "part", part: "column", index: stack.column });
}

/** One striped mark per entry. A press opens the column, since a mark is too small to aim at. */
function drawMarks(frame: Frame, scan: ScanScript, stack: Stack, { marked, step }: TableView): void {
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
    const around = centred(x + width / 2, box.y + box.height / 2, width + 3, box.height + 3);
    if (scan.isDropped(stack.first + row, step)) strikeOut(frame, around);
    if (marked.has(stack.first + row)) frame.box(around, { stroke: theme.ink, lineWidth: 1.5, radius: 2 });
  }
  if (shown < stack.end - stack.first && stack.width >= 9) {
    frame.text("+", x + width / 2, stack.y + shown * MARK_PITCH + 4, { size: 12, bold: true, fill: theme.focus });
  }
  frame.target(
    { ...stack, height: Math.max(36, shown * MARK_PITCH + 12) },
    { kind: "part", part: "column", index: stack.column },
  );
}

function drawBar(frame: Frame, stack: Stack, pitch: number): void {
  const width = Math.max(1.5, stack.width);
  const bar = {
    x: stack.x + (stack.width - width) / 2,
    y: stack.y,
    width,
    height: Math.max(2, pitch * (stack.end - stack.first)),
  };
  frame.box(bar, { fill: frame.theme.rule });
  frame.target({ ...bar, height: Math.max(24, bar.height) }, { kind: "part", part: "column", index: stack.column });
}
