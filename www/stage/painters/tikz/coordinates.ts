// From a figure's pixels to TikZ's coordinates: the line's own on x, and the height above the line on y.

import { abs, floorTo, formatNumber, max } from "../../../model/numbers";
import type { Point } from "../../scene";
import { toValue, toX } from "../../viewport";
import type { Figure } from "../picture";
import { AXES } from "./wording";

/** TeX has no length over 16383pt, and TikZ no such number. This leaves room for sums. */
const LARGEST = 8000;
/** TeX counts in steps of 0.000015, so it would misplace what is measured in a much smaller or larger unit. */
const LEAST_UNIT = 0.03;
const GREATEST_UNIT = 1000;
const MOST_PLACES = 5;

export const rounded = (value: number, places = 2): number => Number(value.toFixed(places));

export interface Coordinates {
  /** The options that set the units, and a comment on what they mean. */
  units: string;
  about: string;
  point(point: Point): string;
}

/** `points` is the length of a pixel on paper. */
export function coordinatesOf({ line, width, height }: Figure, points: number): Coordinates {
  const y = (pixel: number): number => rounded((line?.y ?? height) - pixel, 1);
  const units = (x: number): string => `x=${rounded(x, 5)}pt, y=${rounded(points, 5)}pt`;
  if (!line) {
    return {
      units: units(points),
      about: AXES.own,
      point: (point) => `(${rounded(point[0], 1)},${y(point[1])})`,
    };
  }

  // x counts from `origin`, in steps of 10^power of the instance's last decimal place.
  const { viewport, decimals } = line;
  const perUnit = viewport.scale * points;
  const ownUnit = perUnit * 10 ** decimals;
  const isUsable = LEAST_UNIT <= ownUnit && ownUnit <= GREATEST_UNIT;
  const power = isUsable ? decimals : Math.max(0, Math.ceil(-Math.log10(perUnit)));
  const step = 10 ** power;
  const unit = perUnit * 10 ** power;
  const [left, right] = [toValue(viewport, 0), toValue(viewport, width)];
  const isNear = (Number(max(abs(left), abs(right))) / step) * Math.max(1, unit) < LARGEST;
  const origin = isNear ? 0n : floorTo(toValue(viewport, width / 2), 10n ** BigInt(power + 1));

  const originX = toX(viewport, origin);
  const places = Math.min(MOST_PLACES, Math.ceil(Math.log10(unit * 20)));
  function x(pixel: number): number {
    const count = (pixel - originX) / viewport.scale;
    const isOnPoint = Math.abs(count - Math.round(count)) < 1e-6;
    return rounded(count / step, isOnPoint ? MOST_PLACES : Math.max(0, places));
  }
  const start = origin === 0n ? "" : `${formatNumber(origin, decimals)} + `;
  const factor = power === decimals ? "" : ` * 10^${power - decimals}`;
  return {
    units: units(unit),
    about: start || factor ? AXES.converted(`${start}x${factor}`) : AXES.line,
    point: (point) => `(${x(point[0])},${y(point[1])})`,
  };
}
