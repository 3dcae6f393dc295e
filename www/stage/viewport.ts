// Between the line's exact units and pixels. Floats appear only after the origin is subtracted,
// so one unit can be resolved anywhere on a line of any length.

import { extentOf } from "../model/extent";
import type { Instance } from "../model/instance";
import { clamp, lerp, max, min } from "../model/numbers";
import type { CloseUp } from "../model/script";

export interface Viewport {
  /** A point of the line near the stage. */
  readonly origin: bigint;
  /** The pixel at which `origin` lies. */
  readonly offset: number;
  /** Pixels per unit. */
  readonly scale: number;
}

const MIN_SCALE = 1e-36;
const MAX_SCALE = 400;
const MIN_GRID_PIXELS = 7;
/** A short line uses the room beyond this scale to show the ends of the bands. */
const ROOMY_SCALE = 72;

export const toX = ({ origin, offset, scale }: Viewport, value: bigint): number =>
  offset + Number(value - origin) * scale;

export const toLength = ({ scale }: Viewport, pixels: number): bigint => BigInt(Math.round(pixels / scale));

export const toValue = (viewport: Viewport, x: number): bigint =>
  viewport.origin + toLength(viewport, x - viewport.offset);

function rebased(viewport: Viewport, x: number): Viewport {
  const origin = toValue(viewport, x);
  return { origin, offset: toX(viewport, origin), scale: viewport.scale };
}

export const panBy = (viewport: Viewport, pixels: number): Viewport =>
  rebased({ ...viewport, offset: viewport.offset + pixels }, 0);

/** Zooms and keeps what is at `x` in place. */
export function zoomAt(viewport: Viewport, factor: number, x: number): Viewport {
  const { origin, offset } = rebased(viewport, x);
  const scale = clamp(viewport.scale * factor, MIN_SCALE, MAX_SCALE);
  return { origin, offset: x + ((offset - x) * scale) / viewport.scale, scale };
}

/** The same picture after the instance gained (or lost) decimal places. */
export function withDecimals(viewport: Viewport, added: number): Viewport {
  if (added === 0) return viewport;
  const factor = 10n ** BigInt(Math.abs(added));
  const scale = viewport.scale / 10 ** added;
  if (added > 0) return { ...viewport, origin: viewport.origin * factor, scale };
  const origin = viewport.origin / factor;
  return { origin, offset: toX(viewport, origin * factor), scale };
}

/** Shows s, t and every agent. */
export function fit(instance: Instance, width: number): Viewport {
  const { low, high, lowest, highest } = extentOf(instance);
  const room = Math.max(1, width - 2 * (width < 600 ? 30 : 48));
  const spare = max(0n, BigInt(Math.floor(room / ROOMY_SCALE)) - (high - low));
  const before = min(low - lowest, max(spare / 2n, spare - (highest - high)));
  const span = Number(high - low + before + min(highest - high, spare - before));
  const scale = Math.min(room / span, MAX_SCALE / 2);
  return { origin: low - before, offset: (width - span * scale) / 2, scale };
}

/** The smallest of 1, 2, 5, 10, 20, … units that is at least this many pixels long. */
export function stepOfAtLeast({ scale }: Viewport, pixels: number): bigint {
  for (let power = 1n; ; power *= 10n) {
    for (const digit of [1n, 2n, 5n]) if (Number(digit * power) * scale >= pixels) return digit * power;
  }
}

/** The distance between the axis's small ticks, to which drags snap. */
export const gridStep = (viewport: Viewport): bigint => stepOfAtLeast(viewport, MIN_GRID_PIXELS);

/** A close-up that would zoom in less than this is not worth losing the whole line for. */
const LEAST_ZOOM = 1.15;

/** Moves in strides of a quarter of the stage, so that most steps leave the picture still. */
export function closeUpOf(whole: Viewport, width: number, { scale, at, also = at }: CloseUp): Viewport {
  if (scale < LEAST_ZOOM * whole.scale) return whole;
  const zoomed = { ...whole, scale: Math.min(scale, MAX_SCALE), offset: 0 };
  const x = toX(zoomed, at);
  const other = toX(zoomed, also);
  const middle = x + clamp((other - x) / 2, -0.28 * width, 0.28 * width);
  const stride = width / 4;
  // The ends of the line keep the margins that they have in the whole picture.
  const length = ((width - 2 * whole.offset) * zoomed.scale) / whole.scale;
  const offset = width / 2 - Math.round(middle / stride) * stride;
  const shift = clamp(offset, width - whole.offset - length, whole.offset);
  return { origin: at, offset: x + shift, scale: zoomed.scale };
}

/** Part of the way from one viewport to another. */
export const between = (from: Viewport, to: Viewport, share: number): Viewport => ({
  origin: to.origin,
  offset: lerp(toX(from, to.origin), to.offset, share),
  scale: lerp(from.scale, to.scale, share),
});
