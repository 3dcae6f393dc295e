// Legs under the line, one row each, in the order in which the agents move.

import { format, overdraft } from "../model/instance";
import { clamp } from "../model/numbers";
import type { Leg } from "../wasm/relayline";
import type { Frame } from "./frame";
import { badgeWidth, DASHED, drawArrowhead, drawBadge, drawNote, SMALLEST_BADGE } from "./marks";
import { centred } from "./scene";
import { drawExtraRange, legsInView } from "./trail";
import { STAGE } from "./wording";

const ROW_HEIGHT = 50;
const NUMBERED_ROW = 12;
const LABELLED_ROW = 20;
const CLEAR_ROW = 26;
const CAPTION_HEIGHT = 16;
const MOST_ROWS = 300;
/** Room for a label between two legs in one row. */
const SHARING_GAP = 70;

interface Rows {
  top?: number;
  /** The index of a leg to mark as the first mistake. */
  mistake?: number;
  /** Leave room for this many, so that rows stay put as more come. */
  room?: number;
  /** Begin with the last leg, as a backward rule chooses them. */
  lastFirst?: boolean;
}

export function drawLegs(
  frame: Frame,
  legs: readonly Leg[],
  { top = frame.below.top, mistake, room = 0, lastFirst }: Rows = {},
): void {
  const { start, end } = legsInView(frame, legs);
  if (end - start > MOST_ROWS) {
    frame.omissions.add("legs");
    drawNote(frame, STAGE.tooManyLegs);
    return;
  }
  const shown = lastFirst ? legs.slice(start, end).reverse() : legs.slice(start, end);
  const mistaken = legs[mistake ?? -1];
  const marked = mistaken ? shown.indexOf(mistaken) : -1;
  const space = frame.below.bottom - top - 8;
  const count = Math.max(room, shown.length);
  // The caption has a line of its own, because an arrow can fill its whole row.
  const caption = marked >= 0 && space > 2 * CAPTION_HEIGHT ? CAPTION_HEIGHT : 0;
  frame.wantRoomTo(top + 8 + (end - start) * CLEAR_ROW);
  const rows = frame.setting.isFigure && marked < 0 ? foldedRows(frame, shown, space, count) : count;
  const height = Math.min(ROW_HEIGHT, (space - caption) / rows);
  const middle = (row: number): number => top + 4 + ((row % rows) + 0.5) * height + (row >= marked ? caption : 0);
  if (marked >= 0) markMistake(frame, top + 4 + marked * height, height, caption);
  for (const [row, leg] of shown.entries()) drawLeg(frame, leg, middle(row), height);
  if (height < LABELLED_ROW) return;
  for (const [row, leg] of shown.entries()) labelLeg(frame, leg, middle(row) + rise(height) + 1, row !== marked);
}

/** Nobody can zoom into a figure. So where rows would be too low to label, legs that are far apart share them. */
function foldedRows(frame: Frame, legs: readonly Leg[], space: number, count: number): number {
  const rows = Math.floor(space / LABELLED_ROW);
  const pixels = ({ agent, pickup, dropoff }: Leg): number[] =>
    [frame.agent(agent).position, pickup, dropoff].map((value) => frame.x(value));
  const clears = (leg: Leg, before: Leg | undefined): boolean => {
    const own = pixels(leg);
    const other = before ? pixels(before) : [];
    return Math.max(Math.min(...own) - Math.max(...other), Math.min(...other) - Math.max(...own)) > SHARING_GAP;
  };
  return rows > 0 && rows < count && legs.every((leg, index) => clears(leg, legs[index - rows])) ? rows : count;
}

function markMistake(frame: Frame, y: number, height: number, caption: number): void {
  const { bad, badWash } = frame.theme;
  const box = { x: 2, y, width: frame.width - 4, height: height + caption };
  frame.box(box, { fill: badWash, stroke: bad, radius: Math.min(8, height / 2) });
  if (caption > 0)
    frame.label(STAGE.mistake, 10, y + caption / 2 + 1, { size: 12, bold: true, fill: bad, align: "left" });
}

const rise = (rowHeight: number): number => Math.min(7, rowHeight / 5);

/** Dashed to the message, then solid with it. */
function drawLeg(frame: Frame, leg: Leg, middle: number, height: number): void {
  const { agent, pickup, dropoff } = leg;
  const stroke = frame.colour(agent);
  const home = frame.x(frame.agent(agent).position);
  const from = frame.x(pickup);
  const to = frame.x(dropoff);
  const carryY = middle + rise(height);
  const walkY = home === from ? carryY : middle - rise(height);
  const walk = { role: "walk", stroke, lineWidth: height < 12 ? 1 : 1.5, dash: DASHED } as const;
  frame.line([home, walkY], [from, walkY], walk);
  frame.line([from, walkY], [from, carryY], walk);
  const head = height < 12 ? 0 : Math.min(11, Math.abs(to - from));
  const lineWidth = clamp(height / 3, 2, 4);
  frame.line([from, carryY], [to - Math.sign(to - from) * head * 0.7, carryY], { role: "carry", stroke, lineWidth });
  drawExtraRange(frame, leg, carryY, 2.5 * lineWidth);
  if (head > 0) drawArrowhead(frame, [from, carryY], [to, carryY], stroke, head);
  // In a low row, a disc keeps its number as long as its neighbours leave it room.
  const hasRoom =
    height >= NUMBERED_ROW &&
    frame.claim(centred(home, walkY, badgeWidth(frame, agent, SMALLEST_BADGE), 2 * SMALLEST_BADGE));
  frame.reserve(drawBadge(frame, agent, [home, walkY], clamp(height / 2 - 2, hasRoom ? SMALLEST_BADGE : 2, 10)));
}

/** Past the arrow's tip if there is room, else before its tail, else past the agent. */
function labelLeg(frame: Frame, leg: Leg, y: number, hasGround: boolean): void {
  const { instance, theme } = frame;
  const { pickup, dropoff } = leg;
  const { position } = frame.agent(leg.agent);
  const from = format(instance, pickup);
  const to = format(instance, dropoff);
  const extra = overdraft(instance, leg);
  const text = extra > 0n ? STAGE.legOnExtra(from, to, format(instance, extra)) : STAGE.leg(from, to);
  const style = { size: 12, fill: theme.ink, ground: hasGround ? theme.paper : undefined };
  const [direction, ahead, behind] =
    dropoff > pickup ? ([1, "left", "right"] as const) : ([-1, "right", "left"] as const);
  const places = [
    [frame.x(dropoff) + direction * 7, ahead],
    [frame.x(pickup) - direction * (position === pickup ? 16 : 7), behind],
    [direction * Math.max(direction * frame.x(dropoff) + 7, direction * frame.x(position) + 18), ahead],
  ] as const;
  places.some(([x, align]) => frame.label(text, x, y, { ...style, align }));
}
