// The table under the line: a list of sets per column, or only its height where columns are narrow.

import { abs, at, formatCount } from "../../../../model/numbers";
import type { Frame } from "../../../../stage/frame";
import type { Box } from "../../../../stage/scene";
import { wash } from "../../../../stage/theme";
import type { Column } from "../../../../wasm/relayline";
import { drawSet, setWidth, strikeOut, wrap } from "../sets";
import { SCAN } from "../wording/panel";
import type { ColumnScript } from "./script";

const WIDEST_COLUMN = 76;
export const NARROWEST_LIST = 22;
const MORE_HEIGHT = 16;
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

/** As wide as its nearest neighbour allows. */
export function columnWidth(frame: Frame, { listing: { columns } }: ColumnScript, column: number): number {
  const { p } = at(columns, column);
  const room = (other: Column | undefined): number =>
    other ? Number(abs(other.p - p)) * frame.viewport.scale : WIDEST_COLUMN;
  return Math.min(WIDEST_COLUMN, room(columns[column - 1]), room(columns[column + 1]));
}

export function drawTable(frame: Frame, scan: ColumnScript, view: TableView): void {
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
    if (width < NARROWEST_LIST) {
      const other = bars.get(Math.round(x));
      if (made > (other ? other.end - other.first : 0)) bars.set(Math.round(x), stack);
    } else if (count === 0) {
      const half = Math.min(5, width / 4);
      frame.line([x - half, view.top + 10], [x + half, view.top + 10], { stroke: frame.theme.rule, lineWidth: 2 });
    } else drawList(frame, scan, stack, view);
  }
  for (const stack of bars.values()) drawBar(frame, stack, pitch);
}

function drawList(frame: Frame, scan: ColumnScript, stack: Stack, { marked, step }: TableView): void {
  const { theme } = frame;
  const radius = stack.width < 56 ? 8 : 10;
  const middle = stack.x + stack.width / 2;
  const boxOf = (entry: number): { entry: number; lines: (readonly number[])[]; height: number } => {
    const lines = wrap(frame, scan.entry(entry).set, radius, stack.width - 4);
    return { entry, lines, height: lines.length * 2 * radius + 7 };
  };
  // The marked entries get their room first, so that none hides among those left out.
  const listed = [...marked].filter((entry) => stack.first <= entry && entry < stack.end).map(boxOf);
  if (frame.setting.isFigure) {
    const all = Array.from({ length: stack.end - stack.first }, (_, index) => boxOf(stack.first + index).height);
    frame.wantRoomTo(all.reduce((bottom, height) => bottom + height, stack.y + MORE_HEIGHT));
  }
  let room = stack.height - listed.reduce((sum, { height }) => sum + height, 0);
  for (let entry = stack.first; entry < stack.end; entry++) {
    if (marked.has(entry)) continue;
    const box = boxOf(entry);
    room -= box.height;
    if (room < (listed.length < stack.end - stack.first - 1 ? MORE_HEIGHT : 0)) break;
    listed.push(box);
  }
  let y = stack.y;
  let count = 0;
  for (const { entry, lines, height } of listed.sort((a, b) => a.entry - b.entry)) {
    if (y + height > stack.y + stack.height || lines.some((line) => setWidth(frame, line, radius) > stack.width)) break;
    const box = { x: stack.x + 1, y, width: stack.width - 2, height: height - 3 };
    const outline = marked.has(entry) ? { stroke: theme.ink, lineWidth: 1.5 } : {};
    frame.box(box, {
      ...outline,
      role: "entry",
      fill: wash(theme, theme.focus, marked.has(entry) ? 0.42 : 0.2),
      radius: 5,
    });
    for (const [line, set] of lines.entries()) drawSet(frame, set, [middle, y + 2 + (2 * line + 1) * radius], radius);
    if (scan.isDropped(entry, step)) strikeOut(frame, box);
    frame.target({ ...box, height }, { kind: "part", part: "entry", index: entry });
    frame.reserve(box);
    [y, count] = [y + height, count + 1];
  }
  const more = stack.end - stack.first - count;
  if (more > 0) frame.omissions.add("sets");
  if (more === 0 || y + MORE_HEIGHT - 6 > stack.y + stack.height) return;
  const style = { size: 12, bold: true, fill: theme.focus };
  const fitting = [SCAN.moreSets(more), `+${formatCount(more)}`].find(
    (text) => frame.measure(text, style) < stack.width,
  );
  frame.text(fitting ?? "+", middle, y + MORE_HEIGHT / 2 - 1, style);
  frame.target({ ...stack, y, height: MORE_HEIGHT + 8 }, { kind: "part", part: "column", index: stack.column });
}

function drawBar(frame: Frame, stack: Stack, pitch: number): void {
  const width = Math.max(1.5, stack.width);
  const bar = {
    x: stack.x + (stack.width - width) / 2,
    y: stack.y,
    width,
    height: Math.max(2, pitch * (stack.end - stack.first)),
  };
  frame.omissions.add("columns");
  frame.box(bar, { role: "bar", fill: frame.theme.rule });
  frame.target({ ...bar, height: Math.max(24, bar.height) }, { kind: "part", part: "column", index: stack.column });
}
