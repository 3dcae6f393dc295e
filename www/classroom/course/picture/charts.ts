// The course's pictures that have no line: sets, columns, blocks, groups and bars.

import { at } from "../../../model/numbers";
import { centred } from "../../../stage/scene";
import { wash } from "../../../stage/theme";
import { LABELS } from "../wording";
import type { Drawing, Pen } from "./pen";
import { drawSet } from "./table";

const MARGIN = 14;

/** The part of the picture's width that a chart takes. */
function across(pen: Pen, widest = 620): { left: number; width: number } {
  const width = Math.min(widest, pen.width - 2 * MARGIN);
  return { left: (pen.width - width) / 2, width };
}

/** Every set of so many agents. */
export const allSets =
  (agents: number): Drawing =>
  (pen) => {
    const members = Array.from({ length: agents }, (_, index) => index + 1);
    const sets = Array.from({ length: 2 ** agents }, (_, mask) => members.filter((agent) => mask & (1 << (agent - 1))));
    const [{ left, width }, { top, row }] = [across(pen, 520), pen.rows(sets.length / 4, 64)];
    for (const [index, set] of sets.sort((a, b) => a.length - b.length).entries()) {
      const centre = [left + (((index % 4) + 0.5) * width) / 4, top + (Math.floor(index / 4) + 0.5) * row] as const;
      pen.box(`set ${index}`, centred(...centre, width / 4 - 5, 34), {
        fill: wash(pen.theme, pen.theme.focus, 0.14),
        radius: 7,
      });
      drawSet(pen, `set ${index}`, set, centre, [19, 0]);
    }
  };

/** A few lines of large type. One that begins with `*` is the point. */
export const statement =
  (...lines: string[]): Drawing =>
  (pen) => {
    const { top, row } = pen.rows(lines.length, 58);
    for (const [index, text] of lines.entries()) {
      const style = text.startsWith("*") ? { size: 28, bold: true } : { size: 19 };
      pen.text(`statement ${text}`, text.replace("*", ""), [pen.width / 2, top + (index + 0.5) * row], style);
    }
  };

/** The table's columns, for each of these lengths of the line. One that is not counted yet has only its heading. */
export const columns =
  (lengths: readonly number[], counted = lengths.length): Drawing =>
  (pen) => {
    const [{ left, width }, { top, row }] = [across(pen), pen.rows(3, 110)];
    for (const [index, t] of lengths.entries()) {
      const [y, pitch] = [top + index * row, width / (t + 1)];
      pen.text(`length ${t}`, LABELS.columns(t, index < counted), [left, y + 16], {
        align: "left",
        bold: true,
        size: 17,
      });
      const comb = { y: y + 34, height: row - 48 };
      const fill = wash(pen.theme, pen.theme.focus, 0.5);
      if (index >= counted) continue;
      if (pitch < 2) pen.box(`comb ${t}`, { ...comb, x: left, width }, { fill, radius: 0 });
      else
        for (let p = 0; p <= t; p++)
          pen.box(`comb ${t} ${p}`, { ...comb, x: left + p * pitch, width: 0.7 * pitch }, { fill, radius: 2 });
    }
  };

/** The message's position after each turn, as blocks: the start in grey, and each item in its agent's colour. */
export const blocks =
  (start: number, items: readonly number[], turns: number, longest: number): Drawing =>
  (pen) => {
    const [{ left, width }, { top, row }] = [across(pen), pen.rows(items.length + 1, 84)];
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
    const [{ theme }, { left, width }, { top, row }] = [pen, across(pen, 480), pen.rows(rows.length + 1, 92)];
    const x = (column: number): number => left + ((column + 0.5) * width) / 5.6;
    for (const turn of [0, 1, 2, 3])
      pen.text(`times ${turn}`, `× ${8 >> turn}`, [x(turn), top + 0.7 * row], {
        size: 17,
        fill: pen.colour(turn + 1),
        bold: true,
      });
    pen.text("weight", LABELS.weight, [x(4.3), top + 0.7 * row], { size: 17, fill: theme.muted });
    for (const [index, { items, weight }] of rows.entries()) {
      const [y, fill] = [top + (index + 1.5) * row, weight === sum ? theme.good : theme.bad];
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

/** The same groups on the line: each item is a big agent's leg, and each group ends at a gate. */
export const relayOfGroups =
  (rows: readonly (readonly number[])[]): Drawing =>
  (pen) => {
    const [{ theme }, { left, width }, { top, row }] = [pen, across(pen), pen.rows(rows.length, 130)];
    // Each leg is longer than the one before. To scale, the first could not be seen.
    const stops = [0, 0.14, 0.34, 0.62, 1].map((share) => left + 24 + share * (width - 48));
    for (const [index, items] of rows.entries()) {
      const y = top + (index + 0.55) * row;
      for (const [turn, item] of items.entries()) {
        const [from, to, colour] = [at(stops, turn), at(stops, turn + 1), pen.colour(turn + 1)];
        pen.arrow(`leg ${item}`, [from, y], [to, y], colour, 5);
        pen.box(`item ${item}`, centred((from + to) / 2, y - 27, 34), { fill: wash(theme, colour, 0.2), radius: 8 });
        pen.text(`item ${item} text`, `${item}`, [(from + to) / 2, y - 27], { size: 20, bold: true });
      }
      for (const end of [0, 1])
        pen.tag(`gate ${index} ${end}`, LABELS.gate(index + end), [at(stops, 4 * end), y + 22], theme.ink, theme.paper);
    }
  };

export interface Measured {
  label: string;
  /** Without it, the bar is what is asked for. */
  value?: number;
  text?: string;
  tone?: "bad" | "good" | "plain";
}

/** Bars on one scale, in room for `count` of them. */
export const bars =
  (rows: readonly Measured[], longest: number, count = rows.length): Drawing =>
  (pen) => {
    const [{ theme }, { left, width }, { top, row }] = [pen, across(pen), pen.rows(count, 84)];
    for (const [index, { label, value, text = `${value ?? "?"}`, tone = "bad" }] of rows.entries()) {
      const [y, fill] = [top + index * row, tone === "plain" ? theme.rule : theme[tone]];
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

/** Four sets, a row each. With `longest`, each lies where its numbers do on a scale of that length. */
export const fourSets =
  (sets: readonly { label: string; numbers: readonly number[] }[], longest?: number): Drawing =>
  (pen) => {
    const [{ left, width }, { top, row }] = [across(pen, longest ? 620 : 300), pen.rows(sets.length, 84)];
    for (const [index, { label, numbers }] of sets.entries()) {
      const [y, colour] = [top + index * row, pen.colour(sets.length - index)];
      pen.text(`set label ${index}`, label, [left, y + (longest ? 14 : row / 2)], {
        align: "left",
        size: 17,
        bold: true,
        fill: colour,
      });
      if (longest)
        pen.path(
          `scale ${index}`,
          [
            [left, y + 44],
            [left + width, y + 44],
          ],
          { stroke: pen.theme.rule },
        );
      for (const [place, number] of numbers.entries()) {
        const key = `number ${index} ${place}`;
        if (longest)
          pen.box(key, centred(left + 6 + (number * (width - 12)) / longest, y + 37 + 14 * place, 12), {
            fill: colour,
            radius: 6,
          });
        else {
          const centre = [left + ((place + 1.2) * width) / 2.7, y + row / 2] as const;
          pen.box(key, centred(...centre, 74, 46), { fill: wash(pen.theme, colour, 0.2), radius: 10 });
          pen.text(`${key} text`, `${number}`, centre, { size: 22, bold: true });
        }
      }
    }
  };
