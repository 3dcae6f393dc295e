// The pictures of the hardness proof: blocks, groups, gates and bars.

import { at, formatCount } from "../../../model/numbers";
import { centred } from "../../../stage/scene";
import { wash } from "../../../stage/theme";
import { LABELS } from "../wording";
import { across } from "./charts";
import type { Drawing } from "./pen";

/** The message's position after each turn, as blocks: the start in grey, and each item in its agent's colour. */
export const blocks =
  (start: number, items: readonly number[], turns: number, longest: number): Drawing =>
  (pen) => {
    const { left, width } = across(pen);
    const { top, row } = pen.rows(items.length + 1, 84);
    let pieces = [{ agent: 0, length: start }];
    for (let turn = 0; turn <= items.length; turn++) {
      const y = top + turn * row;
      if (turn > 0) pen.disc(`turn ${turn}`, turn, [left + 11, y + 14]);
      pen.text(`sum ${turn}`, turn > turns ? "?" : at(LABELS.sums, turn), [left + (turn > 0 ? 30 : 0), y + 14], {
        align: "left",
        size: 17,
      });
      if (turn > 0)
        pieces = [...pieces, ...pieces, { agent: turn, length: at(items, turn - 1) }].sort((a, b) => a.agent - b.agent);
      let x = left;
      for (const [index, { agent, length }] of turn > turns ? [] : pieces.entries()) {
        const box = { x, y: y + 30, width: (length * width) / longest, height: Math.min(28, row - 36) };
        pen.box(`block ${turn} ${index}`, box, {
          fill: agent ? pen.colour(agent) : pen.theme.rule,
          stroke: pen.theme.paper,
          radius: 2,
        });
        x += box.width;
      }
    }
  };

/** Groups of four items in the order of their turns, each with its weight. */
export const groups =
  (
    rows: readonly { items: readonly number[]; weight: number }[],
    sum: number,
    swapped: readonly number[] = [],
  ): Drawing =>
  (pen) => {
    const { theme } = pen;
    const { left, width } = across(pen, 480);
    const { top, row } = pen.rows(rows.length + 1, 92);
    const x = (column: number): number => left + ((column + 0.5) * width) / 5.6;
    for (const turn of [0, 1, 2, 3])
      pen.text(`times ${turn}`, `× ${8 >> turn}`, [x(turn), top + 0.7 * row], {
        size: 17,
        fill: pen.colour(turn + 1),
        bold: true,
      });
    pen.text("weight", LABELS.weight, [x(4.3), top + 0.7 * row], { size: 17, fill: theme.muted });
    for (const [index, { items, weight }] of rows.entries()) {
      const y = top + (index + 1.5) * row;
      const fill = weight === sum ? theme.good : theme.bad;
      for (const [turn, item] of items.entries()) {
        const outline = swapped.includes(item) ? { stroke: theme.ink, lineWidth: 2 } : {};
        pen.box(`item ${item}`, centred(x(turn), y, 50), {
          ...outline,
          fill: wash(theme, pen.colour(turn + 1), 0.2),
          radius: 10,
        });
        pen.text(`item ${item} text`, `${item}`, [x(turn), y], { size: 24, bold: true });
      }
      pen.text(`weight ${index}`, `${weight}`, [x(4.3), y - 10], { size: 24, bold: true, fill });
      pen.text(`surplus ${index}`, LABELS.surplus(weight - sum), [x(4.3), y + 16], { fill });
    }
  };

/** A small agent's leg, and then a group's. `stops` are the ends of the five. */
export interface Stage {
  items: readonly number[];
  stops: readonly number[];
}

/** The radius of a small agent. */
const DOT = 7;

/** The line from s to each gate, each to its own scale. A funnel shows where the row above has gone. */
export const relayOfGroups =
  (stages: readonly Stage[]): Drawing =>
  (pen) => {
    const { theme } = pen;
    const { left, width } = across(pen);
    const { top, row } = pen.rows(stages.length, 170);
    for (const [index, { items, stops }] of stages.entries()) {
      const y = top + (index + 0.5) * row;
      const gate = at(stops, 4);
      const x = (point: number): number => left + (point / gate) * width;
      const before = stages[index - 1]?.stops[4];
      if (before !== undefined)
        pen.path(
          `funnel ${index}`,
          [
            [left, y - row + 34],
            [left + width, y - row + 34],
            [x(before), y - 44],
            [x(before), y],
            [left, y],
          ],
          { fill: wash(theme, theme.rule, 0.15) },
        );
      pen.arrow(`small ${index}`, [x(before ?? 0), y], [x(at(stops, 0)), y], theme.rule, 5);
      pen.tag(`source ${index}`, "s", [left, y + 20], theme.ink, theme.paper);
      pen.tag(`gate ${index}`, LABELS.gate(index + 1, formatCount(gate)), [x(gate), y + 20], theme.ink, theme.paper);
      for (const [turn, item] of items.entries()) {
        const from = x(at(stops, turn));
        const to = x(at(stops, turn + 1));
        const colour = pen.colour(turn + 1);
        pen.arrow(`leg ${item}`, [from, y], [turn === 3 ? to - DOT : to, y], colour, 5);
        pen.box(`item ${item}`, centred((from + to) / 2, y - 23, 27), { fill: wash(theme, colour, 0.2), radius: 7 });
        pen.text(`item ${item} text`, `${item}`, [(from + to) / 2, y - 23], { size: 18, bold: true });
        // The first stop is too close to s for its number, and the last is the gate.
        if (turn === 1 || turn === 2)
          pen.text(`stop ${item}`, formatCount(at(stops, turn + 1)), [to, y + 20], { fill: theme.muted });
      }
      for (const point of [before ?? 0, gate]) {
        const dot = centred(x(point), y, 2 * DOT);
        pen.box(`small ${index} at ${point}`, dot, { fill: theme.muted, stroke: theme.paper, radius: DOT });
      }
    }
  };

/** How far three, four and five big agents get, against the band of the first gate's small agent. */
export const pastTheGate =
  (stops: readonly number[]): Drawing =>
  (pen) => {
    const { theme } = pen;
    const { left, width } = across(pen);
    const { top, row } = pen.rows(3.6, 84);
    const x = (point: number): number => left + (point / at(stops, 5)) * width;
    const range = at(stops, 0);
    const gate = at(stops, 4);
    const band = { x: x(gate - range), y: top + 0.55 * row, width: x(2 * range) - left, height: 3 * row };
    pen.box("band", band, { fill: wash(theme, theme.rule, 0.3) });
    pen.text("band text", LABELS.smallBand, [x(gate), top + 0.3 * row], { size: 16, bold: true });
    for (const count of [3, 4, 5]) {
      const y = top + (count - 1.75) * row;
      pen.text(`count ${count}`, LABELS.bigAgents(count), [left, y - 21], { size: 16, align: "left" });
      for (let leg = 0; leg <= count; leg++)
        pen.arrow(
          `leg ${count} ${leg}`,
          [x(stops[leg - 1] ?? 0), y],
          [x(at(stops, leg)), y],
          leg > 0 ? pen.colour(leg) : theme.rule,
          5,
        );
    }
  };

export interface Measured {
  label: string;
  /** Without it, the bar is what is asked for. */
  value?: number;
  text?: string;
  /** Red, unless it is grey or has the colour of this turn in a group. */
  tone?: "plain" | number;
}

/** Bars on one scale, in room for `count` of them. */
export const bars =
  (rows: readonly Measured[], longest: number, count = rows.length): Drawing =>
  (pen) => {
    const { theme } = pen;
    const { left, width } = across(pen);
    const { top, row } = pen.rows(count, 84);
    for (const [index, { label, value, text = `${value ?? "?"}`, tone }] of rows.entries()) {
      const y = top + index * row;
      const fill = tone === "plain" ? theme.rule : tone ? pen.colour(tone) : theme.bad;
      const bar = {
        x: left,
        y: y + 27,
        width: ((value ?? 0) * (width - 84)) / longest,
        height: Math.min(26, row - 34),
      };
      pen.text(`label ${label}`, label, [left, y + 14], { align: "left", size: 16 });
      pen.box(`measure ${label}`, bar, { fill, radius: 2 });
      pen.text(`value ${label}`, text, [left + bar.width + 6, bar.y + bar.height / 2], {
        align: "left",
        size: 16,
        bold: true,
        fill: tone === "plain" ? theme.ink : fill,
      });
    }
  };

/** A row of tiles for each of the four sets, in the colour of its place in a group. The `marked` ones are outlined. */
export const tiles =
  (headings: readonly string[], rows: readonly (readonly string[])[], marked: readonly string[] = []): Drawing =>
  (pen) => {
    const { left, width } = across(pen, 130 + 110 * headings.length);
    const { top, row } = pen.rows(rows.length + 0.6, 72);
    const pitch = (width - 30) / headings.length;
    const x = (column: number): number => left + 30 + (column + 0.5) * pitch;
    for (const [column, text] of headings.entries())
      pen.text(`heading ${column}`, text, [x(column), top + 0.3 * row], { size: 15, fill: pen.theme.muted });
    for (const [index, cells] of rows.entries()) {
      const y = top + (index + 1.1) * row;
      const colour = pen.colour(rows.length - index);
      pen.text(`set ${index}`, "ABCD".charAt(index), [left + 12, y], { size: 19, bold: true, fill: colour });
      for (const [column, text] of cells.entries()) {
        const key = `tile ${index} ${column}`;
        const outline = marked.includes(text) ? { stroke: pen.theme.ink, lineWidth: 2 } : {};
        pen.box(key, centred(x(column), y, Math.min(96, pitch - 6), Math.min(46, row - 6)), {
          ...outline,
          fill: wash(pen.theme, colour, 0.2),
          radius: 10,
        });
        pen.text(`${key} text`, text, [x(column), y], { size: 17, bold: true });
      }
    }
  };
