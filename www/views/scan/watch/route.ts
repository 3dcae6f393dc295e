// The row between the line and the table, where the entries in play stand large, with their pointers.

import { format } from "../../../model/instance";
import { at, clamp, lerp } from "../../../model/numbers";
import type { Frame } from "../../../stage/frame";
import { drawArrowhead } from "../../../stage/marks";
import { centred, type Point } from "../../../stage/scene";
import { spread } from "../../../stage/spread";
import type { ColumnScript } from "./columns/script";
import type { TrueEntry } from "./script";
import { drawSet, setWidth, strikeOut } from "./sets";
import { SCAN } from "./wording/panel";

export const ROUTE_ROW = 34;
const FONT = { size: 13, bold: true };
const CHIP_HEIGHT = 26;
const RADIUS = 10;
/** Room for an arrow between two chips. */
const GAP = 28;
/** A chip further than this from its position would mislead, unless it names the position. */
const FURTHEST_SHIFT = 70;

interface Chip {
  entry: TrueEntry;
  /** "T[6, ", where there is room for it. */
  opening: string;
  home: number;
  x: number;
  width: number;
}

export interface ChainLook {
  /** Of the last pointer. */
  progress: number;
  /** Agents to strike out in the last entry. */
  forgotten?: readonly number[];
  isDropped?: (index: number) => boolean;
}

/** For entries of the whole table, by their indexes. */
export function drawRoute(
  frame: Frame,
  scan: ColumnScript,
  entries: readonly number[],
  step: number,
  progress: number,
): void {
  const chain = entries.map((entry) => scan.trueEntry(entry));
  drawChain(frame, chain, { progress, isDropped: (entry) => scan.isDropped(entry, step) });
}

/** Draws entries, and the pointer from each to the next. */
export function drawChain(
  frame: Frame,
  chain: readonly TrueEntry[],
  { progress, forgotten, isDropped }: ChainLook,
): void {
  const most = frame.width / 4;
  const near = chain.length <= most ? chain : chain.filter(({ p }) => frame.shows(frame.x(p), most));
  if (near.length > most) return;
  const y = frame.below.top + CHIP_HEIGHT / 2 + 1;
  const { chips, fits } = layOut(frame, near);
  for (const [index, from] of chips.entries()) {
    const to = chips[index + 1];
    const { agent } = from.entry;
    if (!to || agent === undefined) continue;
    const direction = Math.sign(to.home - from.home);
    const [start, end] = [from.x + (direction * from.width) / 2, to.x - (direction * to.width) / 2];
    if ((end - start) * direction <= 0) continue;
    const tip: Point = [lerp(start, end, index === chips.length - 2 ? progress : 1), y];
    const head = Math.abs(tip[0] - start) > 14 ? 11 : 0;
    frame.line([start, y], [tip[0] - direction * head * 0.7, y], {
      role: "pointer",
      stroke: frame.colour(agent),
      lineWidth: 3,
    });
    if (head > 0) drawArrowhead(frame, [start, y], tip, frame.colour(agent), head);
  }
  for (const chip of chips) {
    const isLast = chip === chips.at(-1);
    if (!fits) frame.circle(chip.x, y, 3.5, { fill: frame.theme.paper, stroke: frame.theme.ink, lineWidth: 1.5 });
    else if (frame.shows(chip.x)) drawChip(frame, chip, y, isLast ? forgotten : [], isDropped?.(chip.entry.index));
  }
  const last = chips.at(-1);
  if (!fits || !last || !forgotten?.length) return;
  const outward = frame.instance.target < frame.instance.source ? -1 : 1;
  frame.label(SCAN.forgotten, last.x + outward * (last.width / 2 + 7), y, {
    size: 12,
    fill: frame.theme.bad,
    ground: frame.theme.paper,
    align: outward > 0 ? "left" : "right",
  });
}

/** The two entries of a step always stay on the stage. A longer chain shrinks to dots where it has no room. */
function layOut(frame: Frame, chain: readonly TrueEntry[]): { chips: Chip[]; fits: boolean } {
  const isPair = chain.length <= 2;
  const sized = (isNamed: boolean): Chip[] =>
    chain.map((entry) => {
      const opening = isNamed ? `T[${format(frame.instance, entry.p)},` : "";
      const words = isNamed ? frame.measure(`${opening} ]`, FONT) : 0;
      const home = frame.x(entry.p);
      return { entry, opening, home, x: frame.clip(home), width: setWidth(frame, entry.set, RADIUS) + words + 12 };
    });
  for (const chips of isPair ? [sized(true), sized(false)] : [sized(false)]) {
    const shown = chips.filter(({ home }) => isPair || frame.shows(home));
    if (shown.reduce((sum, chip) => sum + chip.width + GAP, -GAP) > frame.width - 8) continue;
    const wishes = shown.map(({ x, width }) => ({ x, width: width + GAP }));
    // Two points that are off the same side would lose their order.
    if (isPair)
      for (const [index, wish] of wishes.entries())
        wish.x += Math.sign(at(shown, index).home - at(shown, 0).home) / 100;
    const centres = spread(wishes, 4 - GAP / 2, frame.width - 4 + GAP / 2);
    if (!isPair && shown.some((chip, index) => Math.abs(at(centres, index) - chip.x) > FURTHEST_SHIFT)) continue;
    for (const [index, chip] of shown.entries()) chip.x = at(centres, index);
    return { chips, fits: true };
  }
  return { chips: sized(false).map((chip) => ({ ...chip, width: 8 })), fits: false };
}

function drawChip(
  frame: Frame,
  { entry, opening, x, home, width }: Chip,
  y: number,
  struck?: readonly number[],
  isDropped = false,
): void {
  const { ink, paper } = frame.theme;
  const box = centred(x, y, width, CHIP_HEIGHT);
  const foot = clamp(home, box.x + 11, box.x + width - 11);
  const tail: Point[] = [
    [home, box.y - 6],
    [foot + 5, box.y],
    [foot - 5, box.y],
  ];
  if (frame.shows(home)) frame.path(tail, { fill: ink });
  frame.box(box, { role: "entry", fill: paper, stroke: ink, lineWidth: 1.5, radius: 8 });
  const closing = opening ? frame.measure("]", FONT) + 1 : 0;
  if (opening) {
    frame.text(opening, box.x + 6, y, { ...FONT, fill: ink, align: "left" });
    frame.text("]", box.x + width - 6, y, { ...FONT, fill: ink, align: "right" });
  }
  drawSet(frame, entry.set, [box.x + width - 6 - closing - setWidth(frame, entry.set, RADIUS) / 2, y], RADIUS, struck);
  if (isDropped) strikeOut(frame, box);
  frame.reserve(box);
}
