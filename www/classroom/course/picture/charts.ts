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

/** A heading and its conditions in a box, as large as the picture allows. */
export const rule =
  (heading: string, ...conditions: string[]): Drawing =>
  (pen) => {
    const lines = [heading, ...conditions];
    const widest = Math.max(...lines.map((text) => pen.widthOf(text, { size: 20, bold: true })));
    const size = Math.min(24, (20 * (pen.width - 36)) / widest);
    const [width, { top, row }] = [(widest * size) / 20 + 24, pen.rows(lines.length, 58)];
    const left = (pen.width - width) / 2;
    pen.box(
      "rule",
      { x: left, y: top, width, height: lines.length * row },
      { stroke: pen.theme.ink, lineWidth: 1.5, radius: 10 },
    );
    for (const [index, text] of lines.entries())
      pen.text(`formula ${text.slice(0, 3)}`, text, [left + 12, top + (index + 0.5) * row], {
        size,
        align: "left",
        bold: index === 0,
      });
  };

/** One of the table's columns, opened to show the places of a set. */
export const entries =
  (t: number): Drawing =>
  (pen) => {
    columns([t])(pen);
    const [{ left, width }, { top, row }] = [across(pen), pen.rows(3, 110)];
    const [pitch, y] = [width / (t + 1), top + 1.55 * row];
    const [column, places] = [left + Math.floor(t / 2) * pitch, ["n", "n", "…", "n"]];
    const [from, to] = [pen.width / 2 - 135, pen.width / 2 + 135];
    const fill = wash(pen.theme, pen.theme.focus, 0.14);
    pen.path(
      "funnel",
      [
        [column, top + row - 14],
        [column + 0.7 * pitch, top + row - 14],
        [to, y - 26],
        [to, y + 26],
        [from, y + 26],
        [from, y - 26],
      ],
      { fill },
    );
    for (const [index, text] of places.entries()) {
      const x = pen.width / 2 + (index - 1.5) * 64;
      pen.box(`place ${index}`, centred(x, y, 36), { fill: pen.theme.paper, stroke: pen.theme.rule, radius: 18 });
      pen.text(`place ${index} text`, text, [x, y], { size: 18, bold: true });
      if (index > 0) pen.text(`place ${index} times`, "×", [x - 32, y], { size: 18 });
    }
    pen.text("sets", LABELS.sets, [pen.width / 2, y + 56], { size: 20, bold: true });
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

/** The same groups on the line, cut into a row for each gate. With `legs`, only so many big agents have gone. */
export const relayOfGroups =
  (rows: readonly (readonly number[])[], legs = Number.POSITIVE_INFINITY): Drawing =>
  (pen) => {
    const [{ theme }, { left, width }, { top, row }] = [pen, across(pen), pen.rows(rows.length + 1, 120)];
    // The small agent's leg, and then four that grow. To scale, the first row could not be seen.
    const stops = [0, 0.11, 0.21, 0.34, 0.56, 1].map((share) => left + 26 + share * (width - 52));
    for (const [index, items] of [...rows, []].entries()) {
      const [y, isReached] = [top + (index + 0.55) * row, 4 * index <= legs];
      if (!isReached) break;
      pen.tag(`gate ${index}`, LABELS.gate(index), [at(stops, 0), y + 20], theme.ink, theme.paper);
      pen.arrow(`small ${index}`, [at(stops, 0), y], [at(stops, 1), y], theme.rule, 5);
      pen.text(`small ${index} text`, LABELS.small, [at(stops, 1) - 4, y - 18], { align: "right", fill: theme.muted });
      const [end, name] = items.length > 0 ? [at(stops, 5), LABELS.gate(index + 1)] : [at(stops, 1) + 12, "t"];
      pen.tag(`end ${index}`, name, [end, y + (items.length > 0 ? 20 : 0)], theme.ink, theme.paper);
      for (const [turn, item] of items.entries()) {
        const [from, to, colour] = [at(stops, turn + 1), at(stops, turn + 2), pen.colour(turn + 1)];
        if (4 * index + turn >= legs)
          pen.path(
            `leg ${item}`,
            [
              [from, y],
              [to, y],
            ],
            { stroke: theme.bad, lineWidth: 3, dash: [5, 4] },
          );
        else {
          pen.arrow(`leg ${item}`, [from, y], [to, y], colour, 5);
          pen.box(`item ${item}`, centred((from + to) / 2, y - 23, 27), { fill: wash(theme, colour, 0.2), radius: 7 });
          pen.text(`item ${item} text`, `${item}`, [(from + to) / 2, y - 23], { size: 18, bold: true });
        }
      }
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
    const [{ theme }, { left, width }, { top, row }] = [pen, across(pen), pen.rows(count, 84)];
    for (const [index, { label, value, text = `${value ?? "?"}`, tone }] of rows.entries()) {
      const [y, fill] = [top + index * row, tone === "plain" ? theme.rule : tone ? pen.colour(tone) : theme.bad];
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
    const [{ left, width }, { top, row }] = [across(pen, 130 + 110 * headings.length), pen.rows(rows.length + 0.6, 72)];
    const pitch = (width - 30) / headings.length;
    const x = (column: number): number => left + 30 + (column + 0.5) * pitch;
    for (const [column, text] of headings.entries())
      pen.text(`heading ${column}`, text, [x(column), top + 0.3 * row], { size: 15, fill: pen.theme.muted });
    for (const [index, cells] of rows.entries()) {
      const [y, colour] = [top + (index + 1.1) * row, pen.colour(rows.length - index)];
      pen.text(`set ${index}`, "ABCD".charAt(index), [left + 12, y], { size: 19, bold: true, fill: colour });
      for (const [column, text] of cells.entries()) {
        const [key, outline] = [
          `tile ${index} ${text}`,
          marked.includes(text) ? { stroke: pen.theme.ink, lineWidth: 2 } : {},
        ];
        pen.box(key, centred(x(column), y, Math.min(96, pitch - 6), Math.min(46, row - 6)), {
          ...outline,
          fill: wash(pen.theme, colour, 0.2),
          radius: 10,
        });
        pen.text(`${key} text`, text, [x(column), y], { size: 17, bold: true });
      }
    }
  };
