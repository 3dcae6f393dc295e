// Shapes as TikZ commands, each with the name of a style and all the options that it needs.

import { defaultNumber } from "../../../model/badge";
import type { Role, Shape, Style } from "../../scene";
import { baseline } from "../canvas";
import type { Colours } from "./colours";
import { type Coordinates, rounded } from "./coordinates";
import { literal, nameInMaths, wording } from "./text";

/** Points per pixel, below which the smallest letters would be under 6pt. */
export const LEGIBLE = 0.44;
export const SMALLEST_FONT = 6;
/** Letters are set this much larger than on the page, for legibility. The layout leaves room for that. */
export const TALLER = 1.13;
/** The size at which a subscript has 6pt. */
const NAME_FONT = 8;
const ANCHORS = { left: "base west", center: "base", right: "base east" };
/** For shapes without a role. TikZ has a meaning of its own for "label" and "text". */
const PLAIN_STYLES = { path: "stroke", box: "box", circle: "dot", text: "note" } as const;

type Text = Shape & { kind: "text" };
type BoxShape = Shape & { kind: "box" };
export type TikzOptions = Record<string, string | undefined>;

export interface Command {
  verb: "path" | "node";
  style: Role | (typeof PLAIN_STYLES)[Shape["kind"]];
  options: TikzOptions;
  /** What follows the options. */
  body: string;
}

export interface Pen {
  /** The length of a pixel on paper. */
  points: number;
  coordinates: Coordinates;
  colours: Colours;
}

export function commandsOf(shapes: readonly Shape[], pen: Pen): Command[] {
  return shapes.flatMap((shape, index) => {
    const [before, after] = [shapes[index - 1], shapes[index + 1]];
    if (shape.kind !== "text") return holds(shape, after) || isEmpty(shape) ? [] : path(shape, pen);
    if (!holds(before, shape)) return label(shape, pen);
    return isGround(before, shape) ? label(shape, pen, before) : boxedLabel(before, shape, pen);
  });
}

const isEmpty = (shape: Shape): boolean => shape.kind === "path" && new Set(shape.points.map(String)).size < 2;

/** A box and the text on it are one node, so that they move together. */
function holds(box: Shape | undefined, text: Shape | undefined): box is BoxShape {
  if (box?.kind !== "box" || text?.kind !== "text" || box.role !== text.role) return false;
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) < 0.01;
  const isCentred = isNear(box.x + box.width / 2, text.x) && (text.align ?? "center") === "center";
  return isNear(box.y + box.height / 2, text.y) && (isCentred || isGround(box, text));
}

/** What `Scene.label` puts behind its text. */
const isGround = (box: BoxShape, text: Text): boolean =>
  !box.stroke && box.height === text.size + 2 && box.x < text.x && text.x < box.x + box.width;

const length = (pixels: number, { points }: Pen): string => `${rounded(pixels * points)}pt`;

const paint = ({ fill, stroke, lineWidth = 1, dash }: Style, pen: Pen): TikzOptions => ({
  fill: fill && pen.colours.name(fill),
  draw: stroke && pen.colours.name(stroke),
  "line width": stroke && length(lineWidth, pen),
  "dash pattern": dash && `on ${dash.map((pixels) => length(pixels, pen)).join(" off ")}`,
});

const corners = ({ width, height, radius }: BoxShape, pen: Pen): TikzOptions => ({
  "rounded corners": radius ? length(Math.min(radius, width / 2, height / 2), pen) : undefined,
});

function path(shape: Exclude<Shape, Text>, pen: Pen): Command {
  const { point } = pen.coordinates;
  const command = { verb: "path", style: shape.role ?? PLAIN_STYLES[shape.kind], options: paint(shape, pen) } as const;
  switch (shape.kind) {
    case "path":
      return { ...command, body: shape.points.map(point).join(" -- ") };
    case "circle":
      return { ...command, body: `${point([shape.x, shape.y])} circle[radius=${length(shape.radius, pen)}]` };
    case "box": {
      const { x, y, width, height } = shape;
      const body = `${point([x, y + height])} rectangle ${point([x + width, y])}`;
      return { ...command, options: { ...command.options, ...corners(shape, pen) }, body };
    }
  }
}

/** The default fonts come in whole sizes from 5pt up, so letters in a shrunken picture are scaled. */
function lettering(text: Text, { points, colours }: Pen, least = SMALLEST_FONT): TikzOptions {
  const size = Math.min(12, Math.max(least, Math.round(text.size * Math.max(points, LEGIBLE) * TALLER)));
  return {
    text: colours.name(text.fill),
    font: `\\sffamily${text.bold ? "\\bfseries" : ""}\\fontsize{${size}}{${size}}\\selectfont`,
    scale: points < LEGIBLE ? `${rounded(points / LEGIBLE, 3)}` : undefined,
  };
}

const content = ({ text, name }: Text): string =>
  name === undefined || defaultNumber(name) ? wording(text) : literal(text);

function label(text: Text, pen: Pen, ground?: BoxShape): Command {
  const backing = ground && { ...paint(ground, pen), "inner ysep": length(1, pen) };
  return {
    verb: "node",
    style: text.role ?? PLAIN_STYLES.text,
    options: { anchor: ANCHORS[text.align ?? "center"], ...backing, ...lettering(text, pen) },
    body: `at ${pen.coordinates.point([text.x, baseline(text)])} {${content(text)}}`,
  };
}

function boxedLabel(box: BoxShape, text: Text, pen: Pen): Command {
  // A longer name would not fit its disc.
  const isNamed = text.role === "agent" ? text.text.length <= 2 : text.text === text.name;
  const name = isNamed ? nameInMaths(text.name ?? "") : undefined;
  // The node's scale shrinks its sizes too.
  const unscaled = { ...pen, points: Math.max(pen.points, LEGIBLE) };
  return {
    verb: "node",
    style: text.role ?? "marker",
    options: {
      ...paint(box, pen),
      ...corners(box, pen),
      "minimum width": length(box.width, unscaled),
      "minimum height": length(box.height, unscaled),
      "inner sep": name && "1.2pt",
      ...(name ? lettering({ ...text, bold: false }, pen, NAME_FONT) : lettering(text, pen)),
    },
    body: `${name && text.role === "agent" ? `(${text.name}) ` : ""}at ${pen.coordinates.point([text.x, text.y])} {${name ? `$${name}$` : content(text)}}`,
  };
}
