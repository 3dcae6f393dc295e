// The bars under the line. Each spans exactly its points, and its discs may stand out over its ends.

import { at, clamp } from "../../../../model/numbers";
import type { Frame } from "../../../../stage/frame";
import { DOTTED, SMALLEST_BADGE } from "../../../../stage/marks";
import { type Box, centred, type Point } from "../../../../stage/scene";
import { wash } from "../../../../stage/theme";
import type { Stretch } from "../../../../wasm/relayline";
import { drawSet, setWidth } from "../sets";
import { SCAN } from "../wording/panel";
import type { BarScript } from "./script";

const LOWEST_ROW = 18;
const CLEAR_ROW = 21;
const TALLEST_ROW = 30;
/** A bar reaches half a unit past its last points, but at most this many pixels. */
const WIDEST_MARGIN = 34;
const NOTE_HEIGHT = 16;

/** A bar on the stage. It takes the room from `left` to `right`, with its discs. */
interface Placed {
  index: number;
  row: number;
  left: number;
  right: number;
}

interface Drawn {
  bar: Box;
  set: readonly number[];
  isMarked: boolean;
  /** Missing where another bar's discs are in the way. */
  discsAt: Point | undefined;
}

export interface BarsView {
  step: number;
  top: number;
  /** The bars that the step is about. They are always shown. */
  marked: ReadonlySet<number>;
  /** The pixel of the cursor, which may still be on its way. */
  cursorX?: number;
}

export const barMargin = (frame: Frame): number => Math.min(WIDEST_MARGIN, frame.viewport.scale / 2);

export function drawBars(frame: Frame, scan: BarScript, { step, top, marked, cursorX }: BarsView): void {
  const { theme } = frame;
  const shown = scan.barsAt(step);
  const room = frame.below.bottom - top;
  // Laid out for the whole scan, so that no bar moves as more appear.
  const { height, radius, placed } = layOut(frame, scan.bars, room);
  const inView = placed.slice(0, shown.length).filter(({ left, right }) => right > 0 && left < frame.width);
  const rows = Math.floor(room / height + 1e-6);
  const isCut = inView.some(({ row }) => row >= rows);
  frame.wantRoomTo(top + inView.reduce((most, { row }) => Math.max(most, row + 1), 0) * CLEAR_ROW);
  if (isCut) frame.omissions.add("sets");
  const visible = isCut ? squeeze(inView, Math.floor((room - NOTE_HEIGHT) / height), marked) : inView;

  for (const { first, last } of scan.gapsAt(step)) {
    const [left, right] = extent(frame, first, last);
    frame.line([left + 3, top + height / 2], [right - 3, top + height / 2], {
      stroke: theme.rule,
      lineWidth: 2,
      dash: DOTTED,
    });
  }
  // Marked bars claim the room for their discs first, and are painted last.
  const drawn = visible
    .toSorted((a, b) => Number(marked.has(b.index)) - Number(marked.has(a.index)))
    .map(({ index, row }): Drawn => {
      const { set, first, last } = at(shown, index);
      const isGrowing = cursorX !== undefined && last === scan.cursor(step) && first !== last;
      const [left, right] = extent(frame, first, last, isGrowing ? cursorX : undefined);
      const y = top + (row + 0.5) * height;
      const width = setWidth(frame, set, radius);
      const bar = centred((left + right) / 2, y, Math.max(2, right - left - 3), height - (height > 22 ? 4 : 1.5));
      frame.target(centred((left + right) / 2, y, Math.max(bar.width, width), height), {
        kind: "part",
        part: "entry",
        index,
      });
      // On the part of the bar that is in view.
      const x = clamp(
        (Math.max(0, left) + Math.min(frame.width, right)) / 2,
        width / 2 + 1,
        frame.width - width / 2 - 1,
      );
      const isMarked = marked.has(index);
      // A bar that only peeks in would have its discs beside it.
      const inSight = Math.min(frame.width, right) - Math.max(0, left);
      const hasRoom = inSight >= Math.min(width, right - left) || (isMarked && inSight > 0);
      const hasDiscs = hasRoom && (frame.claim(centred(x, y, width, 2 * radius - 2)) || isMarked);
      return { bar, set, isMarked, discsAt: hasDiscs ? [x, y] : undefined };
    });
  for (const bar of drawn.reverse()) drawBar(frame, bar, radius);
  if (visible.length === inView.length) return;
  const y = frame.below.bottom - NOTE_HEIGHT / 2 + 2;
  const x = clamp(cursorX ?? frame.width / 2, 90, frame.width - 90);
  frame.label(SCAN.moreBars(inView.length - visible.length), x, y, {
    size: 12,
    bold: true,
    fill: theme.focus,
    ground: theme.paper,
  });
  frame.target(centred(x, y, 180, NOTE_HEIGHT + 8), { kind: "part", part: "more", index: 0 });
}

function drawBar(frame: Frame, { bar, set, isMarked, discsAt }: Drawn, radius: number): void {
  const { theme } = frame;
  const corner = Math.min(5, bar.width / 2);
  const discs = setWidth(frame, set, radius);
  frame.box(bar, { role: "bar", fill: wash(theme, theme.focus, isMarked ? 0.36 : 0.14), radius: corner });
  if (discsAt) drawSet(frame, set, discsAt, radius);
  // Over the discs' rims. Discs that stand out over their bar are held together by its outline.
  const outline = isMarked ? { stroke: theme.ink, lineWidth: 2 } : { stroke: wash(theme, theme.focus, 0.55) };
  if (!discsAt || discs <= bar.width + 2) frame.box(bar, { ...outline, radius: corner });
  else frame.box(centred(...discsAt, discs + 2, bar.height), { ...outline, radius: bar.height / 2 });
}

function extent(frame: Frame, first: bigint, last: bigint, lastX = frame.x(last)): [left: number, right: number] {
  const firstX = frame.x(first);
  const margin = barMargin(frame);
  return [frame.clip(Math.min(firstX, lastX) - margin), frame.clip(Math.max(firstX, lastX) + margin)];
}

/** The tallest rows that hold all bars, or else the lowest that can be read. */
function layOut(
  frame: Frame,
  bars: readonly Stretch[],
  room: number,
): { height: number; radius: number; placed: Placed[] } {
  for (let height = TALLEST_ROW; ; height -= 3) {
    // Two discs should fit on a bar of one point, where that has any width.
    const fitting = barMargin(frame) > 10 ? barMargin(frame) / 2 - 1.5 : TALLEST_ROW;
    const radius = clamp(Math.min(fitting, height / 2 - 3), SMALLEST_BADGE, 11);
    const placed = pack(frame, bars, radius);
    if (height <= LOWEST_ROW || placed.every(({ row }) => (row + 1) * height <= room))
      return { height, radius, placed };
  }
}

/** Each bar takes the first row that has room. They come from the target, so a row need only know how far it is filled. */
function pack(frame: Frame, bars: readonly Stretch[], radius: number): Placed[] {
  const margin = barMargin(frame);
  const onward = frame.instance.target < frame.instance.source ? 1 : -1;
  const filled: number[] = [];
  return bars.map(({ set, first, last }, index) => {
    const [start, end] = [onward * frame.x(first) - margin, onward * frame.x(last) + margin];
    const discs = setWidth(frame, set, radius);
    // A bar that has only just begun has its discs on its first point.
    const [from, to] = [Math.min(start, start + margin - discs / 2), Math.max(end, (start + end + discs) / 2)];
    const free = filled.findIndex((until) => until <= from + 0.5);
    const row = free < 0 ? filled.length : free;
    filled[row] = to;
    return { index, row, left: Math.min(onward * from, onward * to), right: Math.max(onward * from, onward * to) };
  });
}

/** Keeps what fits in the rows. A marked bar that does not takes the place of unmarked ones. */
function squeeze(bars: readonly Placed[], rows: number, marked: ReadonlySet<number>): Placed[] {
  let kept = bars.filter(({ row }) => row < rows);
  for (const bar of bars.filter(({ row, index }) => row >= rows && marked.has(index))) {
    const isInWay = (row: number) => (other: Placed) =>
      other.row === row && other.left < bar.right && bar.left < other.right;
    let row = rows - 1;
    while (row >= 0 && kept.filter(isInWay(row)).some(({ index }) => marked.has(index))) row--;
    if (row >= 0) kept = [...kept.filter((other) => !isInWay(row)(other)), { ...bar, row }];
  }
  return kept;
}
