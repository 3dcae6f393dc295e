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
import { isUnansweredExercise, unrevealed } from "../../state/hiding";
import type { Export, Still } from "../../state/interfaces";
import { setting } from "../../state/picture";
import { script, step } from "../../state/playback";
import { screen } from "../../state/screen";
import { showsPiece } from "../../state/view";
import { type FigureSubject, holdsTable, type Layout, layOutForSlide, layOutFreely, layOutSeries } from "./layout";
import { FIGURES } from "./wording";

export const MOST_SLIDES = 100;

export type Format = "svg" | "png" | "tikz" | "overlays";

export interface FigureOptions {
  format: Format;
  solution: boolean;
  legend: boolean;
  dark: boolean;
  /** Whether it must fit a Beamer frame. */
  slide: boolean;
  /** Whether it shows only the part that the user has zoomed to. */
  part: boolean;
}

export interface FigurePlan extends Layout {
  /** For Beamer overlays, the sentence of each figure. */
  narrations: Narration[];
  remarks: string[];
}

export const isZoomed = (): boolean => showsPiece.value && !isFitted.value;
/**
 * Whether the figure can be drawn without its solution. A view with a line of its own has nothing to show but its
 * argument.
 */
export const hasSolution = (): boolean => showsPiece.value && !isUnansweredExercise.value;
/**
 * Whether the steps can be exported as slides. Not while an answer is hidden, since the last steps would give it away.
 */
export const hasSlides = (): boolean => unrevealed.value.length === 0 && screen.value.steps?.still?.(0) !== undefined;

export const defaults = (format: Format): FigureOptions => ({
  format,
  solution: true,
  legend: true,
  dark: false,
  slide: format === "tikz" || format === "overlays",
  part: isZoomed(),
});

/** Why no file can be made with these options, if that is so. */
export function obstacle({ format }: FigureOptions): string | undefined {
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

/**
 * Draws the open step at its end. Where the picture between two steps means something, as in Deliver, it is drawn as it
 * was paused.
 */
function drawNow(frame: Frame): void {
  const still = script.value.continuous ? undefined : screen.value.steps?.still?.(step.value);
  (still ?? screen.value).draw?.(frame);
}

function subjectOf(options: FigureOptions, stills: readonly Still[]): FigureSubject {
  const { instance, measure, hasTable } = setting.value;
  const isBare = !options.solution && hasSolution() && stills.length === 0;
  // An exercise shows the student's own turns, and elsewhere only the instance.
  const hasOnlyBands = isBare || (isUnansweredExercise.value && !screen.value.asText?.legs?.());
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

function remarked(layout: Layout, ...more: string[]): FigurePlan {
  const remarks = [...layout.omissions].map((omission) => FIGURES.omissions[omission]);
  if (layout.points < LEGIBLE) remarks.push(FIGURES.shrunken((SMALLEST_FONT * layout.points) / LEGIBLE));
  return { ...layout, narrations: [], remarks: remarks.length > 0 ? remarks : more };
}

function planOverlays(options: FigureOptions): FigurePlan {
  const stills = Array.from(
    { length: script.value.length },
    (_, step) => screen.value.steps?.still?.(step) ?? [],
  ).flat();
  const layout = layOutSeries(subjectOf(options, stills), SLIDE.overSentence);
  return { ...remarked(layout), narrations: stills.map(({ narration }) => narration) };
}

export function plan(options: FigureOptions): FigurePlan {
  if (options.format === "overlays" && hasSlides()) return planOverlays(options);
  const subject = subjectOf(options, []);
  const free = layOutFreely(subject);
  if (!options.slide) return remarked(free);
  const onSlide = layOutForSlide(subject, SLIDE.underTitle);
  // If the table would be cut to fit a slide, the figure outgrows the slide instead.
  if (!holdsTable(onSlide) && holdsTable(free)) return remarked(free, FIGURES.overSlide);
  return free.labels > onSlide.labels ? remarked(onSlide, FIGURES.fewerLabels) : remarked(onSlide);
}

const TEX = "application/x-tex";
const FILES: Record<Format, { file: string; type: string; write(plan: FigurePlan): BlobPart | Promise<BlobPart> }> = {
  svg: { file: "picture.svg", type: "image/svg+xml", write: ({ figures }) => toSvg(at(figures, 0)) },
  png: { file: "picture.png", type: "image/png", write: ({ figures }) => toPng(at(figures, 0)) },
  tikz: { file: "picture.tex", type: TEX, write: ({ figures, points }) => toTikz(at(figures, 0), points) },
  overlays: {
    file: "slides.tex",
    type: TEX,
    write: ({ figures, narrations, points }) => toOverlays(figures, narrations, points),
  },
};

/** The export of a figure. It uses the default options, unless it is given the plan that was previewed. */
export function figureExport(format: Format, previewed?: FigurePlan): Export {
  const { file, type, write } = FILES[format];
  return { label: FIGURES.formats[format], file, type, make: () => write(previewed ?? plan(defaults(format))) };
}

/** What the files of the menu's own buttons would lack. */
export function defaultRemarks(): string[] {
  const free = plan(defaults("svg")).remarks;
  const onSlide = plan(defaults("tikz")).remarks;
  const tikzOnly = onSlide.filter((remark) => !free.includes(remark)).map(FIGURES.inTikz);
  return [...(isZoomed() ? [FIGURES.zoomed] : []), ...free, ...tikzOnly];
}
