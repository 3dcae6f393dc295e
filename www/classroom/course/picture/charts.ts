// The course's pictures that have no line: sets, columns and statements.

import { centred } from "../../../stage/scene";
import { wash } from "../../../stage/theme";
import { LABELS } from "../wording";
import type { Drawing, Pen } from "./pen";
import { drawSet } from "./table";

const MARGIN = 14;

/** The part of the picture's width that a chart takes. */
export function across(pen: Pen, widest = 620): { left: number; width: number } {
  const width = Math.min(widest, pen.width - 2 * MARGIN);
  return { left: (pen.width - width) / 2, width };
}

/** Every set of so many agents. */
export const allSets =
  (agents: number): Drawing =>
  (pen) => {
    const members = Array.from({ length: agents }, (_, index) => index + 1);
    const sets = Array.from({ length: 2 ** agents }, (_, mask) => members.filter((agent) => mask & (1 << (agent - 1))));
    const { left, width } = across(pen, 520);
    const { top, row } = pen.rows(sets.length / 4, 64);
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
  (heading: readonly string[], conditions: readonly string[]): Drawing =>
  (pen) => {
    const lines = [...heading, ...conditions];
    const widest = Math.max(...lines.map((text) => pen.widthOf(text, { size: 20, bold: true })));
    const size = Math.min(24, (20 * (pen.width - 36)) / widest);
    const width = (widest * size) / 20 + 24;
    const { top, row } = pen.rows(lines.length, 58);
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
        bold: index < heading.length,
      });
  };

/** One of the table's columns, opened to show the places of a set. */
export const entries =
  (t: number): Drawing =>
  (pen) => {
    columns([t])(pen);
    const { left, width } = across(pen);
    const { top, row } = pen.rows(3, 110);
    const pitch = width / (t + 1);
    const y = top + 1.55 * row;
    const column = left + Math.floor(t / 2) * pitch;
    const places = ["n", "n", "…", "n"];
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
    const { left, width } = across(pen);
    const { top, row } = pen.rows(3, 110);
    for (const [index, t] of lengths.entries()) {
      const y = top + index * row;
      const pitch = width / (t + 1);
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
