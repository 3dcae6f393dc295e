// Chooses a figure's size by drawing it at several, and keeping the smallest that shows the most.

import { at } from "../../model/numbers";
import { Frame, type Omission, type Setting } from "../../stage/frame";
import type { Figure } from "../../stage/painters/picture";
import { LEGIBLE } from "../../stage/painters/tikz/commands";
import { SLIDE } from "../../stage/painters/tikz/documents";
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
const SHRUNKEN_WIDTHS = [800, 950, 1150, 1400];
/** The shares of a slide's height that are tried for the bands. */
const LANE_SHARES = [0.42, 0.3, 0.2, 0.75];
const LANE = 23;
/** More agents than this share their lanes, which then take at most the other height. */
const [MOST_LANES, CROWD_HEIGHT] = [60, 400];
/** What cropping may add to a frame's height. */
const MARGINS = 10;

/** What is to be shown, at whatever size. */
export interface Subject extends Pick<Setting, "instance" | "theme" | "measure" | "hasTable"> {
  /** One for each step. */
  drawings: readonly ((frame: Frame) => void)[];
  viewport(width: number): Viewport;
  legend(scale: number): readonly Key[];
}

export interface Layout {
  figures: Figure[];
  /** The length of a pixel on paper. */
  points: number;
  omissions: ReadonlySet<Omission>;
  /** How many labels found room, not counting the axis's numbers. */
  labels: number;
}

/** Draws at a width, as high as the drawing wants and `most` allows. */
function attempt(subject: Subject, width: number, most: number, laneShare: number): Omit<Layout, "points"> {
  const { instance, theme, measure, hasTable, drawings } = subject;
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

  let frames = drawAll(Math.min(room, Math.max(0.5 * width, lanesHeight + 110 + 0.28 * width)));
  const wanted = Math.min(room, Math.max(...frames.map(({ wantedHeight }) => wantedHeight)));
  if (wanted > at(frames, 0).height) frames = drawAll(wanted);
  return {
    figures: crop(frames, legend),
    omissions: new Set(frames.flatMap(({ omissions }) => [...omissions])),
    labels: frames.flatMap(({ shapes }) => shapes).filter(({ kind, role }) => kind === "text" && role !== "number")
      .length,
  };
}

/** The first of those that leave out least. */
function best(layouts: readonly Layout[]): Layout {
  const loss = ({ omissions }: Layout): number => omissions.size;
  return layouts.reduce((kept, next) => ((loss(kept) - loss(next) || next.labels - kept.labels) > 0 ? next : kept));
}

/** As large as it needs to be. */
export const layOutFreely = (subject: Subject): Layout =>
  best(FREE_WIDTHS.map((width) => ({ ...attempt(subject, width, TALLEST, 0.5), points: FREE_POINTS })));

/** Within a Beamer frame's width, and `height` points. */
export function layOutForSlide(subject: Subject, height: number): Layout {
  function at(width: number): Layout[] {
    const points = SLIDE.width / width;
    const tried = LANE_SHARES.map((share) => ({ ...attempt(subject, width, height / points, share), points }));
    // Lanes that leave too little room push a drawing past the frame's end.
    return tried.map((layout) => ({ ...layout, points: Math.min(points, height / (layout.figures[0]?.height ?? 1)) }));
  }
  const holdsTable = ({ omissions }: Layout): boolean => !omissions.has("sets");
  const legible = LEGIBLE_WIDTHS.flatMap(at).filter(({ points }) => points >= LEGIBLE);
  if (legible.some(holdsTable)) return best(legible.filter(holdsTable));
  for (const width of SHRUNKEN_WIDTHS) {
    const whole = at(width).filter(holdsTable);
    if (whole.length > 0) return best(whole);
  }
  return best(legible.length > 0 ? legible : LEGIBLE_WIDTHS.flatMap(at));
}
