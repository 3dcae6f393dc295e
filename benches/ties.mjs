// Lines on which many agents nearly tie.

/** One unit of `extra` turns the verdict between the last two of each size. */
export const TIES = [
  { far: 30, short: 45, extra: 0, isFeasible: false },
  { far: 30, short: 45, extra: 141, isFeasible: false },
  { far: 30, short: 45, extra: 142, isFeasible: true },
  { far: 40, short: 60, extra: 0, isFeasible: false },
  { far: 40, short: 60, extra: 34, isFeasible: false },
  { far: 40, short: 60, extra: 35, isFeasible: true },
];

/**
 * As CSV: `far` agents at t that only just reach past s, and `short` ones on every scale.
 * @type {(far: number, short: number, extra: number) => string}
 */
export function tiedLine(far, short, extra) {
  const target = 1000 * 2 ** far;
  const ranges = Array.from({ length: far }, (_, index) => target + 125 + extra + (((index * index * 37) % 499) >> 2));
  const places = Array.from({ length: short }, (_, index) => Math.floor(1000 * 2 ** ((far * (index + 0.5)) / short)));
  const agents = [...ranges.map((range) => [target, range]), ...places.map((place) => [place, Math.floor(place / 8)])];
  return `name,position,range\ntarget,${target},\n${agents.map((agent, index) => `a${index + 1},${agent}\n`).join("")}`;
}
