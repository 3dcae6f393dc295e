// The camera: the stage's size, and which part of the line it shows.
// It shows the whole line, or a close-up that the present step asks for, or the part that the user has zoomed to.

import { batch, computed, effect, signal } from "@preact/signals";
import { extentOf } from "../model/extent";
import { EMPTY } from "../model/instance";
import { roundTo } from "../model/numbers";
import {
  between,
  closeUpOf,
  fit,
  gridStep,
  panBy,
  toValue,
  toX,
  type Viewport,
  withDecimals,
  zoomAt,
} from "../stage/viewport";
import { decimals, shown } from "./answers";
import { printing } from "./look";
import { progress, script, step } from "./playback";
import { piece } from "./situation";
import { showsPiece } from "./view";
import { gesture, pieceInstance } from "./work";

/** A point within this many pixels of the edge of the stage counts as out of view. */
const EDGE = 14;

export const size = signal({ width: 800, height: 500 });
/** Whether drags and arrow keys move a handle to the grid. */
export const snap = signal(true);

/**
 * The instance that the picture is fitted to. Most edits leave it as it is, so that the line does not shift under the
 * pointer.
 */
const fitted = signal(EMPTY);
/** The viewport that the user has panned or zoomed to, if any. */
const manual = computed(() => (showsPiece.value ? piece.value.zoomed.value : undefined));
export const isFitted = computed(() => manual.value === undefined);
/** Whether the picture may zoom in on the step by itself. Fit turns that off. */
const follows = signal(true);

/** The viewport that shows the whole line. */
const whole = computed(() => withDecimals(fit(fitted.value, size.value.width), decimals.value - fitted.value.decimals));

/** The viewport for a step: its close-up, or else the whole line. */
function viewOf(index: number): Viewport {
  const wanted = index >= 0 ? script.value.closeUp?.(index) : undefined;
  return wanted ? closeUpOf(whole.value, size.value.width, wanted) : whole.value;
}

const ofStep = computed(() => viewOf(step.value));
const ofStepBefore = computed(() => viewOf(step.value - 1));
/** Whether to offer "Follow": the step has a close-up, but the user has zoomed elsewhere or pressed Fit. */
export const canFollow = computed(() => ofStep.value !== whole.value && (!follows.value || !isFitted.value));

let latest: Viewport | undefined;
/** The viewport that the steps ask for. It glides from one close-up to the next in the first half of a step. */
const followed = computed(() => {
  // The line must not move under a drag.
  if (gesture.value && latest) return latest;
  const from = ofStepBefore.value;
  const to = ofStep.value;
  if (!follows.value || printing.value) latest = whole.value;
  else latest = from === to || progress.value === 1 ? to : between(from, to, Math.min(1, 2 * progress.value));
  return latest;
});

export const viewport = computed(() =>
  manual.value ? withDecimals(manual.value.viewport, decimals.value - manual.value.decimals) : followed.value,
);

/** The step by which drags and arrow keys move a handle. */
export const snapStep = computed(() => (snap.value ? gridStep(viewport.value) : 1n));

export const snappedAt = (x: number): bigint => roundTo(toValue(viewport.value, x), snapStep.value);

function moveTo(viewport: Viewport): void {
  piece.value.zoomed.value = { viewport, decimals: decimals.value };
}

export function isInView(value: bigint, within = viewport.peek()): boolean {
  const x = toX(within, value);
  return x >= EDGE && x <= size.peek().width - EDGE;
}

export const pan = (pixels: number): void => moveTo(panBy(viewport.value, pixels));

export const zoom = (factor: number, x: number): void => moveTo(zoomAt(viewport.value, factor, x));

/** Zooms about an exact point, which a pixel cannot name on a long line. */
export function zoomOn(factor: number, value: bigint): void {
  const { scale } = zoomAt(viewport.value, factor, 0);
  moveTo({ origin: value, offset: toX(viewport.value, value), scale });
}

export function zoomTo(source: bigint, target: bigint): void {
  moveTo(fit({ ...EMPTY, source, target }, size.value.width));
}

function refit(mayFollow: boolean): void {
  batch(() => {
    fitted.value = shown.peek();
    follows.value = mayFollow;
  });
}

function unzoom(mayFollow: boolean): void {
  batch(() => {
    piece.value.zoomed.value = undefined;
    refit(mayFollow);
  });
}

/** Shows the whole line, and stays there through the steps. */
export const fitAll = (): void => unzoom(false);
/** Shows the whole line, and lets each step zoom in where it needs to. */
export const follow = (): void => unzoom(true);

export function centreOn(value: bigint): void {
  moveTo({ ...viewport.peek(), origin: value, offset: size.peek().width / 2 });
}

/** Pans to a point that is out of view, unless the picture shows the whole line. */
export function reveal(value: bigint): void {
  if (viewport.peek() !== whole.peek() && !isInView(value)) centreOn(value);
}

/** Fits the picture to each new piece, and again when an edit takes the line out of view or shrinks it to a corner. */
export function startCamera(): void {
  let fittedPiece: unknown;
  effect(() => {
    // Wait until the drag has ended, and the picture shows the newest instance.
    if (gesture.value || shown.value !== pieceInstance.value) return;
    const { low, high } = extentOf(shown.value);
    const isTiny = fit(shown.value, size.peek().width).scale > 4 * whole.peek().scale;
    const isLost = !manual.peek() && (isTiny || !isInView(low, whole.peek()) || !isInView(high, whole.peek()));
    const isNew = piece.value !== fittedPiece;
    if (isLost || isNew) refit(isNew || follows.peek());
    fittedPiece = piece.value;
  });
  step.subscribe((now) => {
    const focus = script.value.focus(now);
    if (focus !== undefined && manual.value && !gesture.value) reveal(focus);
  });
}
