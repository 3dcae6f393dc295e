// The argument of Lemma 1 under the line. Its last part is the paper's Figure 2 for this schedule.

import { format } from "../../../../model/instance";
import { abs, at, clamp } from "../../../../model/numbers";
import type { Frame } from "../../../../stage/frame";
import { badgeWidth, DASHED, DOTTED, drawArrowhead, drawBadge, drawNote } from "../../../../stage/marks";
import type { Interval } from "../../../../wasm/relayline";
import { drawCaption, drawPoint } from "../scene";
import { type Doubler, doubler, intervalsShown, trio } from "./argument";
import type { LemmaAt } from "./state";
import { LEMMA } from "./wording";

const ROW_HEIGHT = 56;
const LABELLED_ROW = 16;
/** Room for the proof's interval under the agent's. */
const DOUBLE_ROW = 32;
/** An argument narrower than this on the line is magnified. */
const NARROWEST = 90;
const FUNNEL = 20;

/** Where the argument is drawn. */
interface LemmaLayout {
  x(point: bigint): number;
  top: number;
  bottom: number;
}

export function drawLemma(frame: Frame, now: LemmaAt): void {
  const shown = intervalsShown(now);
  const legs = now.intervals.map(({ leg }) => leg);
  drawPoint(frame, now, legs);
  const one = doubler(now);
  if (!one) {
    drawNote(frame, LEMMA.nobody);
    return;
  }
  const isDoubling = now.part === "doubling";
  const start = isDoubling ? 2n * one.leg.pickup - one.couldReach : now.p;
  const sheet = sheetFor(frame, now.p, start, at(shown, shown.length - 1).couldReach);
  if (isDoubling) drawDoubling(frame, sheet, now.p, one);
  else if (now.part === "everySecond") drawEverySecond(frame, sheet, now, shown);
  else drawBound(frame, sheet, now);
}

/** On the line's own scale if `start` to `end` is readable there, and else magnified to fill the stage. */
function sheetFor(frame: Frame, p: bigint, start: bigint, end: bigint): LemmaLayout {
  const { top, bottom } = frame.below;
  const [from, to] = [frame.x(start), frame.x(end)];
  if (Math.abs(to - from) >= NARROWEST) return { x: (point) => frame.x(point), top, bottom };
  const [near, far] = end > start ? [40, frame.width - 40] : [frame.width - 40, 40];
  const x = (point: bigint): number => near + ((far - near) * Number(point - start)) / Number(end - start);
  const { theme } = frame;
  frame.line([from, top - 6], [near, top + FUNNEL - 6], { stroke: theme.rule });
  frame.line([to, top - 6], [far, top + FUNNEL - 6], { stroke: theme.rule });
  frame.box({ x: 0, y: top + FUNNEL - 5, width: frame.width, height: frame.height }, { fill: theme.paper });
  frame.box({ x: x(p) - 5, y: top + FUNNEL - 5, width: 10, height: bottom - top }, { fill: theme.cursor });
  frame.label(LEMMA.magnified, frame.width / 2, top + 8, { size: 12, fill: theme.muted, ground: theme.paper });
  return { x, top: top + FUNNEL, bottom };
}

/** From its pick-up the agent could walk either way, equally far. */
function drawDoubling(frame: Frame, { x, top, bottom }: LemmaLayout, p: bigint, one: Doubler): void {
  const { leg, couldReach, distance, spare } = one;
  const row = Math.min(ROW_HEIGHT, (bottom - top) / 3);
  const stroke = frame.colour(leg.agent);
  const from = x(leg.pickup);
  const middle = (a: bigint, b: bigint): number => (frame.clip(x(a)) + frame.clip(x(b))) / 2;
  const lineOf = (index: number): number => top + (index + 1) * row - 12;
  const left = format(frame.instance, spare);
  frame.line([from, lineOf(0)], [from, lineOf(2)], { stroke: frame.theme.rule });
  for (const [index, end, texts, style] of [
    [0, 2n * leg.pickup - couldReach, LEMMA.walksOn(left), { lineWidth: 2, dash: DASHED }],
    [1, couldReach, LEMMA.carries(left), { lineWidth: 4 }],
  ] as const) {
    const y = lineOf(index);
    const to = x(end);
    frame.line([from, y], [to - Math.sign(to - from) * 7, y], { stroke, ...style });
    drawArrowhead(frame, [from, y], [to, y], stroke, 11);
    frame.reserve(drawBadge(frame, leg.agent, [from, y], 9));
    drawCaption(frame, texts, middle(leg.pickup, end), y - 18);
  }
  const doubled = 2n * leg.pickup - p;
  const room = Math.abs(from - x(p));
  const fitting = (texts: readonly string[]): string[] =>
    texts.filter(
      (text) => distance === 0n || text.length === 1 || frame.measure(text, { size: 13, bold: true }) < room,
    );
  const [first, second] = LEMMA.distances(format(frame.instance, distance));
  drawBracket(frame, x(p), from, lineOf(2));
  drawCaption(frame, fitting(first), middle(p, leg.pickup), lineOf(2) - 15, true);
  if (distance === 0n) return;
  drawBracket(frame, from, x(doubled), lineOf(2));
  drawCaption(frame, fitting(second), middle(leg.pickup, doubled), lineOf(2) - 15, true);
}

/** A wall where the first agent's reach ends. The third picks up beyond it. */
function drawEverySecond(frame: Frame, sheet: LemmaLayout, now: LemmaAt, shown: readonly Interval[]): void {
  const three = trio(now);
  const height = Math.min(ROW_HEIGHT, (sheet.bottom - sheet.top) / 3);
  const lineOf = (index: number): number => sheet.top + (index + 1) * height - 12;
  if (three) {
    const wall = sheet.x(three[0].couldReach);
    frame.line([wall, lineOf(0)], [wall, lineOf(2) + 10], { stroke: frame.colour(three[0].leg.agent), lineWidth: 2 });
  }
  for (const [index, interval] of shown.entries()) {
    const { pickup, dropoff } = interval.leg;
    drawInterval(frame, sheet, interval, lineOf(index), 9, !interval.atLeast);
    const point = format(frame.instance, index === 0 ? interval.couldReach : pickup);
    const middle = (frame.clip(sheet.x(pickup)) + frame.clip(sheet.x(dropoff))) / 2;
    if (three) drawCaption(frame, at(LEMMA.roles(point), index), middle, lineOf(index) - 18);
  }
}

function drawBound(frame: Frame, sheet: LemmaLayout, { intervals, p }: LemmaAt): void {
  const { theme, instance } = frame;
  const height = Math.min(ROW_HEIGHT, (sheet.bottom - sheet.top - 4) / intervals.length);
  const radius = clamp(height / 2 - 2, 2, 9);
  const fromP = (point: bigint): string => format(instance, abs(point - p));
  const direction = instance.target < instance.source ? -1 : 1;
  for (const [index, interval] of intervals.entries()) {
    const { leg, couldReach, atLeast } = interval;
    const y = sheet.top + index * height + radius + 2;
    const badge = drawInterval(frame, sheet, interval, y, radius, !atLeast);
    if (!atLeast) continue;
    /** Past the end if there is room, else before the start. */
    const label = (text: string, start: bigint, stop: bigint, y: number, fill: string): void => {
      const [ahead, behind] = direction > 0 ? (["left", "right"] as const) : (["right", "left"] as const);
      const style = { size: 12, fill, ground: theme.paper };
      if (!frame.label(text, sheet.x(stop) + direction * 8, y, { ...style, align: ahead }))
        frame.label(text, sheet.x(start) - direction * (badge + 10), y, { ...style, align: behind });
    };
    if (height >= LABELLED_ROW) label(LEMMA.reaches(fromP(couldReach)), leg.pickup, couldReach, y, theme.ink);
    const before = intervals[index - 2]?.couldReach;
    if (before === undefined) continue;
    const under = y + Math.min(18, height * 0.45);
    const twice = 2n * before - p;
    drawBracket(frame, sheet.x(p), sheet.x(before), under);
    drawBracket(frame, sheet.x(before), sheet.x(twice), under);
    if (height >= DOUBLE_ROW) label(LEMMA.twice(fromP(before)), p, twice, under, theme.muted);
  }
}

/** Solid where the agent carries, and dotted where it could go on. Returns the width of its badge. */
function drawInterval(
  frame: Frame,
  { x }: LemmaLayout,
  interval: Interval,
  y: number,
  radius: number,
  isSkipped = false,
): number {
  const { leg, couldReach } = interval;
  const stroke = frame.colour(leg.agent);
  const from = x(leg.pickup);
  const to = x(leg.dropoff);
  const end = x(couldReach);
  frame.line([from, y], [to, y], { stroke, lineWidth: isSkipped ? 1.5 : clamp(radius * 0.75, 1, 7) });
  frame.line([to, y], [end, y], { stroke, lineWidth: 2, dash: DOTTED });
  frame.line([end, y - radius / 1.5], [end, y + radius / 1.5], { stroke, lineWidth: 2 });
  const badge = badgeWidth(frame, leg.agent, radius);
  const direction = couldReach < leg.pickup ? -1 : 1;
  frame.reserve(drawBadge(frame, leg.agent, [from - direction * (badge / 2 + 2), y], radius));
  return badge;
}

function drawBracket(frame: Frame, from: number, to: number, y: number): void {
  const [start, end] = [frame.clip(from), frame.clip(to)];
  const corners = [
    [start, y - 5],
    [start, y],
    [end, y],
    [end, y - 5],
  ] as const;
  frame.path(corners, { stroke: frame.theme.ink, lineWidth: 1.5 });
}
