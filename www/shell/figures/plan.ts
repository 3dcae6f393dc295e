// From the open view and the user's options to a file, with what the user should know before saving it.

import { at } from "../../model/numbers";
import type { Narration } from "../../model/sentence";
import { drawBareLine } from "../../stage/bare";
import type { Frame } from "../../stage/frame";
import { toPng } from "../../stage/painters/png";
import { toSvg } from "../../stage/painters/svg";
import { LEGIBLE, SMALLEST_FONT } from "../../stage/painters/tikz/commands";
import { SLIDE, toOverlays, toTikz } from "../../stage/painters/tikz/documents";
import { DARK, LIGHT } from "../../stage/theme";
import { fit, type Viewport } from "../../stage/viewport";
import { BAND } from "../../stage/wording";
import { isFitted } from "../../state/camera";
import { isExercise, unrevealed } from "../../state/hiding";
import type { Export, Still } from "../../state/interfaces";
import { setting } from "../../state/picture";
import { script, step } from "../../state/playback";
import { screen } from "../../state/screen";
import { showsPiece } from "../../state/view";
import { holdsTable, type Layout, layOutForSlide, layOutFreely, layOutSeries, type Subject } from "./layout";
import { FIGURES } from "./wording";

export const MOST_SLIDES = 100;

export type Format = "svg" | "png" | "tikz" | "overlays";

export interface Options {
  format: Format;
  solution: boolean;
  legend: boolean;
  dark: boolean;
  /** Whether it must fit a Beamer frame. */
  slide: boolean;
  /** Whether it shows only the part that the user has zoomed to. */
  part: boolean;
}

export interface Plan extends Layout {
  /** One for each figure, if they are overlays. */
  narrations: Narration[];
  remarks: string[];
}

export const isZoomed = (): boolean => showsPiece.value && !isFitted.value;
/** A view with a line of its own has no instance to show apart from its argument. */
export const hasSolution = (): boolean => showsPiece.value && !isExercise.value;
/** The last steps would give a hidden answer away. */
export const hasSlides = (): boolean => unrevealed.value.length === 0 && screen.value.steps?.still?.(0) !== undefined;

export const defaults = (format: Format): Options => ({
  format,
  solution: true,
  legend: true,
  dark: false,
  slide: format === "tikz" || format === "overlays",
  part: isZoomed(),
});

/** Why there can be no such file. */
export function obstacle({ format }: Options): string | undefined {
  const { length } = script.value;
  return format === "overlays" && length > MOST_SLIDES ? FIGURES.tooManySteps(length, MOST_SLIDES) : undefined;
}

function viewportFor(width: number, isPart: boolean): Viewport {
  const { instance, viewport, width: onStage } = setting.value;
  const factor = width / onStage;
  return isPart
    ? { ...viewport, offset: viewport.offset * factor, scale: viewport.scale * factor }
    : fit(instance, width);
}

/** The open step. Where the picture between two steps means something, it is kept as it was paused. */
function drawNow(frame: Frame): void {
  const still = script.value.continuous ? undefined : screen.value.steps?.still?.(step.value);
  (still ?? screen.value).draw?.(frame);
}

function subjectOf(options: Options, stills: readonly Still[]): Subject {
  const { instance, measure, hasTable } = setting.value;
  const isBare = !options.solution && hasSolution() && stills.length === 0;
  // An exercise shows the student's own turns, and elsewhere only the instance.
  const hasOnlyBands = isBare || (isExercise.value && !screen.value.asText?.legs?.());
  return {
    instance,
    measure,
    hasTable: hasTable && !isBare,
    hasFixedAxis: !showsPiece.value,
    theme: options.dark ? DARK : LIGHT,
    drawings: stills.length > 0 ? stills.map(({ draw }) => draw) : [isBare ? drawBareLine : drawNow],
    viewport: (width) => viewportFor(width, options.part && isZoomed()),
    legend: (scale) => (!options.legend ? [] : hasOnlyBands ? [BAND] : (screen.value.legend?.(scale) ?? [])),
  };
}

function remarked(layout: Layout, ...more: string[]): Plan {
  const remarks = [...layout.omissions].map((omission) => FIGURES.omissions[omission]);
  if (layout.points < LEGIBLE) remarks.push(FIGURES.shrunken((SMALLEST_FONT * layout.points) / LEGIBLE));
  return { ...layout, narrations: [], remarks: remarks.length > 0 ? remarks : more };
}

function planOverlays(options: Options): Plan {
  const stills = Array.from(
    { length: script.value.length },
    (_, step) => screen.value.steps?.still?.(step) ?? [],
  ).flat();
  const layout = layOutSeries(subjectOf(options, stills), SLIDE.overSentence);
  return { ...remarked(layout), narrations: stills.map(({ narration }) => narration) };
}

export function plan(options: Options): Plan {
  if (options.format === "overlays" && hasSlides()) return planOverlays(options);
  const subject = subjectOf(options, []);
  const free = layOutFreely(subject);
  if (!options.slide) return remarked(free);
  const onSlide = layOutForSlide(subject, SLIDE.underTitle);
  // A whole table is worth more than a fit.
  if (!holdsTable(onSlide) && holdsTable(free)) return remarked(free, FIGURES.overSlide);
  return free.labels > onSlide.labels ? remarked(onSlide, FIGURES.fewerLabels) : remarked(onSlide);
}

const TEX = "application/x-tex";
const FILES: Record<Format, { file: string; type: string; write(plan: Plan): BlobPart | Promise<BlobPart> }> = {
  svg: { file: "picture.svg", type: "image/svg+xml", write: ({ figures }) => toSvg(at(figures, 0)) },
  png: { file: "picture.png", type: "image/png", write: ({ figures }) => toPng(at(figures, 0)) },
  tikz: { file: "picture.tex", type: TEX, write: ({ figures, points }) => toTikz(at(figures, 0), points) },
  overlays: {
    file: "slides.tex",
    type: TEX,
    write: ({ figures, narrations, points }) => toOverlays(figures, narrations, points),
  },
};

/** With the default options, unless it is given what was previewed. */
export function figureExport(format: Format, previewed?: Plan): Export {
  const { file, type, write } = FILES[format];
  return { label: FIGURES.formats[format], file, type, make: () => write(previewed ?? plan(defaults(format))) };
}

/** What the files of the menu's own buttons would lack. */
export function defaultRemarks(): string[] {
  const [free, onSlide] = [plan(defaults("svg")).remarks, plan(defaults("tikz")).remarks];
  const tikzOnly = onSlide.filter((remark) => !free.includes(remark)).map(FIGURES.inTikz);
  return [...(isZoomed() ? [FIGURES.zoomed] : []), ...free, ...tikzOnly];
}
