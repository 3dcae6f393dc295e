// Chooses a figure's size by drawing it at several, and keeping the smallest that shows the most.

import { at } from "../../model/numbers";
import { Frame, type Omission, type Setting } from "../../stage/frame";
import type { Figure } from "../../stage/painters/picture";
import { LEGIBLE, TALLER } from "../../stage/painters/tikz/commands";
import { SLIDE } from "../../stage/painters/tikz/documents";
import type { Measure, Shape } from "../../stage/scene";
import type { Viewport } from "../../stage/viewport";
import type { Key } from "../../stage/wording";
import { crop } from "./crop";
import { legendOf } from "./legend";

/** All lengths are in pixels, unless they are called points. */
const FREE_WIDTHS = [800, 1200, 1800, 2700];
const TALLEST = 4000;
const FREE_POINTS = 0.6;
/** On a slide, a wider figure has smaller labels. The second list is only for a table that needs it. */
const LEGIBLE_WIDTHS = [600, Math.floor(SLIDE.width / LEGIBLE)];
const SHRUNKEN_WIDTHS = [800, 950];
/** The shares of a slide's height that are tried for the bands. */
const LANE_SHARES = [0.42, 0.3, 0.2, 0.75];
const LANE = 23;
/** More agents than `MOST_LANES` share their lanes, which then take at most `CROWD_HEIGHT`. */
const MOST_LANES = 60;
const CROWD_HEIGHT = 400;
/** The part under the line starts as this share of the width. */
const UNDER_LINE = 0.28;
const LINE_HEIGHT = 110;
const OWN_AXIS_HEIGHT = 360;
/** What cropping may add to a frame's height. */
const MARGINS = 10;

/** What is to be shown, at whatever size. */
export interface FigureSubject extends Pick<Setting, "instance" | "theme" | "measure" | "hasTable"> {
  hasFixedAxis?: boolean;
  /** One drawing for each step. */
  drawings: readonly ((frame: Frame) => void)[];
  viewport(width: number): Viewport;
  legend(scale: number): readonly Key[];
}

interface FigureSize {
  width: number;
  /** The height that it may grow to, and the share of that for the bands. */
  most: number;
  laneShare: number;
}

export interface Layout {
  figures: Figure[];
  /** The length of a pixel on paper. */
  points: number;
  omissions: ReadonlySet<Omission>;
  /** How many labels found room. */
  labels: number;
  /** The size at which the layout was drawn. */
  size: FigureSize;
}

/** Whether a shape is a label that counts. The numbers on the axis do not: a wider axis has more, but says no more. */
const isLabel = (shape: Shape): boolean =>
  shape.kind === "text" && shape.role !== "number" && (shape.role !== undefined || !/^\d+$/.test(shape.text));

/** Draws at a width, as high as the drawing wants and `most` allows. */
function attempt(subject: FigureSubject, size: FigureSize): Omit<Layout, "points"> {
  const { width, most, laneShare } = size;
  const { instance, theme, hasTable, drawings } = subject;
  const measure: Measure = (text, font) => TALLER * subject.measure(text, font);
  const viewport = subject.viewport(width);
  const legend = legendOf(subject.legend(viewport.scale), width, theme, measure);
  const room = Math.floor(most - legend.height - MARGINS);
  const count = instance.agents.length;
  const lanesHeight = Math.floor(Math.min(count > MOST_LANES ? CROWD_HEIGHT : count * LANE, room * laneShare));
  const setting = { instance, laneBasis: instance, theme, measure, hasTable, viewport, width, lanesHeight };
  const drawAll = (height: number): Frame[] =>
    drawings.map((draw) => {
      const frame = new Frame({ ...setting, height, isFigure: true, isLocked: true });
      draw(frame);
      return frame;
    });

  let frames = drawAll(
    Math.min(room, subject.hasFixedAxis ? OWN_AXIS_HEIGHT : lanesHeight + LINE_HEIGHT + UNDER_LINE * width),
  );
  const wanted = Math.min(room, Math.max(...frames.map(({ wantedHeight }) => wantedHeight)));
  if (wanted > at(frames, 0).height) frames = drawAll(wanted);
  return {
    size,
    figures: crop(frames, legend),
    omissions: new Set(frames.flatMap(({ omissions }) => [...omissions])),
    labels: frames.flatMap(({ shapes }) => shapes).filter(isLabel).length,
  };
}

export const holdsTable = ({ omissions }: Layout): boolean => !omissions.has("sets");

/** The first of the layouts that leave out least. */
function best(layouts: readonly Layout[]): Layout {
  const loss = ({ omissions }: Layout): number => omissions.size;
  return layouts.reduce((kept, next) => ((loss(kept) - loss(next) || next.labels - kept.labels) > 0 ? next : kept));
}

/** Lays out a figure that may be as large as it needs to be. */
export function layOutFreely(subject: FigureSubject): Layout {
  const layouts = FREE_WIDTHS.map((width) => ({
    ...attempt(subject, { width, most: TALLEST, laneShare: 0.5 }),
    points: FREE_POINTS,
  }));
  // Wider columns make a table lower, so a tall one is tried last.
  const isTall = ({ figures }: Layout): number => Number(figures.some(({ width, height }) => height > width));
  return best(subject.hasTable ? layouts.toSorted((a, b) => isTall(a) - isTall(b)) : layouts);
}

function fitted(subject: FigureSubject, size: FigureSize, height: number): Layout {
  const layout = attempt(subject, size);
  // Lanes that leave too little room push a drawing past the frame's end.
  return { ...layout, points: Math.min(SLIDE.width / size.width, height / at(layout.figures, 0).height) };
}

/** Lays out a figure within the width of a Beamer frame, and `height` points. */
export function layOutForSlide(subject: FigureSubject, height: number): Layout {
  const atWidth = (width: number): Layout[] =>
    LANE_SHARES.map((laneShare) => fitted(subject, { width, most: (height * width) / SLIDE.width, laneShare }, height));
  const legible = LEGIBLE_WIDTHS.flatMap(atWidth).filter(({ points }) => points >= LEGIBLE);
  if (legible.some(holdsTable)) return best(legible.filter(holdsTable));
  for (const width of SHRUNKEN_WIDTHS) {
    const whole = atWidth(width).filter(holdsTable);
    if (whole.length > 0) return best(whole);
  }
  return best(legible.length > 0 ? legible : LEGIBLE_WIDTHS.flatMap(atWidth));
}

/** Lays out all steps at one size. That is chosen for the last step, which shows the most, and for one on the way. */
export function layOutSeries(subject: FigureSubject, height: number): Layout {
  const { drawings } = subject;
  const samples = [at(drawings, drawings.length >> 1), at(drawings, drawings.length - 1)];
  return fitted(subject, layOutForSlide({ ...subject, drawings: samples }, height).size, height);
}
