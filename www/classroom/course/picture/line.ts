// The course's main picture: bands on top, then the line, then trips, the table and formulas, all on one axis.

import { clamp } from "../../../model/numbers";
import { centred, type Point } from "../../../stage/scene";
import { wash } from "../../../stage/theme";
import { type Line, numbersOf, type Trip } from "../facts";
import { LABELS, SPOKEN } from "../wording";
import { DISC, type Drawing, type Pen } from "./pen";
import { drawTable, heightOfTable, type Table } from "./table";
import { drawGap, drawMessage, drawOnBand, drawRelay, drawRow, walk } from "./trips";

/** The pixels over the line and under it. */
const OVER_LINE = 28;
const UNDER_LINE = 34;
/** Narrow columns need a second row, for the names of their points. */
const NAME_ROW = 20;
const WIDE_UNIT = 46;

export interface LineOptions {
  /** The part of the line in view. Without it, a little more than s to t. */
  span?: [low: number, high: number];
  /** The agents that the sentence is about. The others are grey. */
  only?: readonly number[];
  trips?: readonly Trip[];
  /** The trips from this one on are walked, one after another. */
  playsFrom?: number;
  /** Where the trips are drawn: in rows of their own unless said otherwise. */
  tripsOn?: "bands" | "line";
  /** The trips make one relay, which colours the line and shows how far short of t it ends. */
  isRelay?: boolean;
  message?: number;
  p?: number;
  pins?: readonly (readonly [name: string, point: number])[];
  gap?: [low: number, high: number];
  table?: Table;
  /** With these lines under it, it is a title picture, and has no bands. */
  byline?: readonly string[];
  /** One that begins with `*` is the newest. */
  formulas?: readonly string[];
  /** Keeps so many rows free under the line, so that it holds still from slide to slide. */
  room?: number;
  /** What the learner can drag: the right end of a band, an agent, or a point of the line. */
  grip?: { range: number } | { agent: number } | { point: number };
}

export interface Axis {
  x(point: number): number;
  unit: number;
}

export const line =
  (instance: Line, options: LineOptions = {}): Drawing =>
  (pen) => {
    const { span: [low, high] = [-1.4, instance.target + 0.7], trips = [], formulas = [], table, p } = options;
    const unit = (pen.width - 12) / (high - low);
    const axis = { unit, x: (point: number) => clamp(6 + (point - low) * unit, -20, pen.width + 20) };
    const lanes = instance.agents.length;
    const tripRows = options.tripsOn ? 0 : trips.length;
    const below = tripRows + (table ? heightOfTable(axis, table) : 0) + 0.8 * formulas.length;
    const rows = lanes + Math.max(options.room ?? 4, below);
    const lineHeight = OVER_LINE + UNDER_LINE + (unit < WIDE_UNIT ? NAME_ROW : 0);
    const row = Math.min(lanes > 2 ? 42 : 56, (pen.height - lineHeight - 6) / rows);
    const top = (pen.height - lineHeight - rows * row) / 2;
    const laneOf = (agent: number): number => top + (lanes - agent + 0.5) * row;
    const y = top + lanes * row + OVER_LINE;
    const under = top + lanes * row + lineHeight;

    if (p !== undefined) {
      const width = Math.min(unit, 44);
      const bottom = Math.min(pen.height, under + (below - 0.8 * formulas.length) * row);
      pen.box(
        "p",
        { x: axis.x(p) - width / 2, y: top, width, height: bottom - top },
        { fill: pen.theme.cursor, radius: 8 },
      );
    }
    for (const agent of numbersOf(instance)) drawGuide(pen, axis, instance, agent, laneOf(agent), y);
    for (const agent of numbersOf(instance)) drawBand(pen, axis, instance, agent, laneOf(agent), options);
    drawAxis(pen, axis, instance, y, options);
    const walked = trips.map((trip, index) => walk(pen, instance, trip, index - (options.playsFrom ?? trips.length)));
    for (const [index, trip] of walked.entries()) {
      if (options.tripsOn === "bands") drawOnBand(pen, axis, trip, laneOf(trip.agent));
      else if (!options.tripsOn) drawRow(pen, axis, trip, index, under + (index + 0.5) * row);
    }
    if (options.isRelay) drawRelay(pen, axis, instance, walked, y, options.byline !== undefined);
    else if (options.message !== undefined) drawMessage(pen, [axis.x(options.message), y - 15]);
    if (options.gap && pen.time >= pen.seconds) drawGap(pen, axis, options.gap, y);
    for (const [index, text] of options.byline?.entries() ?? [])
      pen.text(`byline ${index}`, text, [pen.width / 2, under + 16 + index * 24], { size: 17, bold: index < 2 });
    if (table) drawTable(pen, axis, table, under + tripRows * row, row);
    for (const [index, formula] of formulas.entries()) {
      const style = { align: "left", size: 16, bold: formula.startsWith("*") } as const;
      const place: Point = [
        Math.max(12, pen.width / 2 - 170),
        under + (below - 0.8 * (formulas.length - index - 0.5)) * row,
      ];
      const text = formula.replace("*", "");
      pen.text(`formula ${text.slice(0, 3)}`, text, place, {
        ...style,
        fill: style.bold ? pen.theme.ink : pen.theme.muted,
      });
    }
    pen.spoken = [
      SPOKEN.line(instance.target),
      ...instance.agents.flatMap((agent, index) => (agent ? SPOKEN.agent(index + 1, ...agent) : [])),
      ...trips.map(SPOKEN.trip),
      ...(table?.bars ?? []).map(SPOKEN.bar),
      ...formulas,
    ];
    if (options.grip && "point" in options.grip && options.message === undefined)
      pen.box("knob", centred(axis.x(options.grip.point), y - 15, 14), { fill: pen.theme.focus, radius: 7 });
    if (options.grip) drawGrip(pen, axis, gripAt(instance, options.grip, laneOf, y));
  };

function drawGuide(pen: Pen, { x }: Axis, { agents }: Line, agent: number, y: number, lineY: number): void {
  const home = x(agents[agent - 1]?.[0] ?? 0);
  pen.path(
    `guide ${agent}`,
    [
      [home, y],
      [home, lineY],
    ],
    { stroke: wash(pen.theme, pen.theme.rule, 0.7), dash: [2, 3] },
  );
}

function drawBand(pen: Pen, { x }: Axis, instance: Line, agent: number, y: number, options: LineOptions): void {
  const [position = 0, range = 0] = instance.agents[agent - 1] ?? [];
  const { theme } = pen;
  const isQuiet = options.only?.includes(agent) === false;
  const colour = isQuiet ? theme.rule : pen.colour(agent);
  const left = x(position - range);
  const home = x(position);
  const right = x(position + range);
  pen.discs.push({ agent, at: [home, y] });
  if (options.byline) {
    pen.disc(`agent ${agent}`, agent, [home, y]);
    return;
  }
  pen.box(
    `band ${agent}`,
    { x: left, y: y - 10, width: right - left, height: 20 },
    { fill: wash(theme, colour, isQuiet ? 0.13 : 0.22) },
  );
  for (const [end, at] of Object.entries({ left, right }))
    pen.box(`${end} end ${agent}`, centred(at, y, 3, 22), { fill: colour });
  pen.disc(`agent ${agent}`, agent, [home, y], isQuiet);

  // Inside the band if it fits, and else past its end. A grip needs room for its arrows.
  const text = LABELS.range(range);
  const { grip = {} } = options;
  const width = pen.widthOf(text);
  const gap = DISC + ("agent" in grip && grip.agent === agent ? 20 : 6);
  const margin = "range" in grip && grip.range === agent ? 30 : 6;
  const fitsRight = home + gap + width + margin < Math.min(right, pen.width);
  const fitsLeft = home - gap - width - 6 > Math.max(left, 0);
  const start = fitsRight ? home + gap : fitsLeft ? home - gap - width : Math.max(right + margin, home + gap);
  pen.text(`range ${agent}`, text, [start, y], { align: "left", fill: isQuiet ? theme.muted : theme.ink });
}

function drawAxis(pen: Pen, { x, unit }: Axis, { target }: Line, y: number, { p, pins = [], span }: LineOptions): void {
  const { theme } = pen;
  const first = Math.min(0, Math.ceil((span?.[0] ?? 0) + 0.4));
  pen.path(
    "line",
    [
      [x(first), y],
      [x(target), y],
    ],
    { stroke: theme.ink, lineWidth: 2 },
  );
  const isWide = unit >= WIDE_UNIT;
  const tag = (name: string, point: number, fill = theme.ink, ink = theme.paper): void => {
    pen.tag(
      `pin ${name}`,
      isWide && name.length < 3 ? `${name} = ${point}` : name,
      [x(point), y + (isWide ? 19 : 37)],
      fill,
      ink,
    );
  };
  const tags = [["s", 0] as const, ["t", target] as const, ...pins];
  for (const [name, point] of tags) if (point !== p) tag(name, point);
  if (p !== undefined) tag(p === 0 && !span ? "s" : "p", p, theme.message, theme.onMessage);
  for (let point = first; point <= target; point++) {
    pen.path(
      `tick ${point}`,
      [
        [x(point), y - 4],
        [x(point), y + 4],
      ],
      { stroke: theme.ink },
    );
    const isNamed = isWide && (point === p || tags.some(([, named]) => named === point));
    if (!isNamed && (unit > 22 || point % 2 === 0))
      pen.text(`number ${point}`, `${point}`, [x(point), y + (isWide ? 19 : 16)], { fill: theme.muted });
  }
}

function gripAt(
  { agents }: Line,
  grip: NonNullable<LineOptions["grip"]>,
  laneOf: (agent: number) => number,
  y: number,
): Point {
  if ("point" in grip) return [grip.point, y - 15];
  const agent = "range" in grip ? grip.range : grip.agent;
  const [position = 0, range = 0] = agents[agent - 1] ?? [];
  return ["range" in grip ? position + range : position, laneOf(agent)];
}

/** A ring with an arrow to either side. */
function drawGrip(pen: Pen, { x, unit }: Axis, [point, y]: Point): void {
  const centre = x(point);
  const { focus } = pen.theme;
  pen.box("grip", centred(centre, y, 30), { stroke: focus, lineWidth: 2, radius: 15 });
  for (const side of [-1, 1]) {
    const base = centre + side * 18;
    const tip = centre + side * 25;
    pen.path(
      `grip ${side}`,
      [
        [base, y - 5],
        [tip, y],
        [base, y + 5],
      ],
      { fill: focus },
    );
  }
  pen.grip = { at: [centre, y], unit };
}
