// The stage's size, and which part of the line it shows.

import { computed, effect, signal } from "@preact/signals";
import { extentOf } from "../model/extent";
import { EMPTY } from "../model/instance";
import { roundTo } from "../model/numbers";
import { fit, gridStep, panBy, toValue, toX, type Viewport, withDecimals, zoomAt } from "../stage/viewport";
import { decimals, shown } from "./answers";
import { committed, gesture, origin } from "./work";

/** How close to the edge something may be and still count as in view. */
const EDGE = 14;

export const size = signal({ width: 800, height: 500 });
export const snap = signal(true);

/** The instance that the picture is fitted to. It lags behind edits, so the line holds still. */
const fitted = signal(EMPTY);
/** Set once the user pans or zooms. */
const manual = signal<{ viewport: Viewport; decimals: number } | undefined>(undefined);
export const isFitted = computed(() => manual.value === undefined);
export const viewport = computed(() => {
  const base = manual.value ?? { viewport: fit(fitted.value, size.value.width), decimals: fitted.value.decimals };
  return withDecimals(base.viewport, decimals.value - base.decimals);
});

/** The step by which drags and arrow keys move a handle. */
export const snapStep = computed(() => (snap.value ? gridStep(viewport.value) : 1n));

export const snappedAt = (x: number): bigint => roundTo(toValue(viewport.value, x), snapStep.value);

function moveTo(viewport: Viewport): void {
  manual.value = { viewport, decimals: decimals.value };
}

export function isInView(value: bigint): boolean {
  const x = toX(viewport.peek(), value);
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

export function fitAll(): void {
  fitted.value = shown.peek();
  manual.value = undefined;
}

/** Pans to a point that is out of view. A fitted picture needs no help. */
export function reveal(value: bigint): void {
  if (manual.peek() && !isInView(value)) moveTo({ ...viewport.peek(), origin: value, offset: size.peek().width / 2 });
}

/** Fits newly opened work, and refits when an edit leaves the picture or shrinks to a corner of it. */
export function startCamera(): void {
  let fittedOrigin: unknown;
  effect(() => {
    // The picture may still show the instance before the newest.
    if (gesture.value || shown.value !== committed.value) return;
    const { low, high } = extentOf(shown.value);
    const isTiny = fit(shown.value, size.peek().width).scale > 4 * viewport.peek().scale;
    const isLost = !manual.peek() && (isTiny || !isInView(low) || !isInView(high));
    if (isLost || origin.value !== fittedOrigin) fitAll();
    fittedOrigin = origin.value;
  });
}
