// Which points of the line get a number, and how a long one is shortened without rounding it.

import { format } from "../model/instance";
import { floorTo } from "../model/numbers";
import type { Frame } from "./frame";
import { stepOfAtLeast, toValue } from "./viewport";

export const NUMBER_FONT = { size: 13 };
/** Shorter numbers are always written in full. */
const LONG_NUMBER = 10;

export function* multiples(frame: Frame, step: bigint): Generator<bigint> {
  const end = toValue(frame.viewport, frame.width);
  for (let value = floorTo(toValue(frame.viewport, 0), step); value <= end; value += step) yield value;
}

/** The smallest step that leaves room for the numbers, and how to write them. */
export function numbering(frame: Frame): { step: bigint; text: (value: bigint) => string } {
  const { instance, viewport } = frame;
  for (let step = stepOfAtLeast(viewport, 24); ; step = stepOfAtLeast(viewport, 1.5 * Number(step) * viewport.scale)) {
    const full = [...multiples(frame, step)].map((value) => format(instance, value));
    const shorten = shortener(
      full,
      [0, frame.width].map((x) => format(instance, toValue(viewport, x))),
    );
    const characters = Math.max(0, ...full.map((text) => shorten(text).length));
    if (frame.measure("0", NUMBER_FONT) * characters + 12 <= Number(step) * viewport.scale) {
      return { step, text: (value) => shorten(format(instance, value)) };
    }
  }
}

/** Writes 5e29 for a round number, and …905 where all in view begin alike. */
function shortener(texts: readonly string[], [left = "", right = ""]: readonly string[]): (text: string) => string {
  if (texts.every((text) => text.length < LONG_NUMBER)) return (text) => text;
  const point = (text: string): number => `${text}.`.indexOf(".");
  let shared = 0;
  while (point(left) === point(right) && shared < left.length && left[shared] === right[shared]) shared++;
  const cut = Math.min(shared, ...texts.map((text) => text.length - 3));
  if (cut >= 6) return (text) => `…${text.slice(cut)}`;
  return (text) =>
    text
      .replace(
        /^(-?[1-9])(\d*?)(0{6,})$/,
        (_, first, rest, zeros) => `${first}${rest && `.${rest}`}e${rest.length + zeros.length}`,
      )
      .replace(
        /^(-?)0\.(0{6,})([1-9])(\d*)$/,
        (_, sign, zeros, first, rest) => `${sign}${first}${rest && `.${rest}`}e-${zeros.length + 1}`,
      );
}
