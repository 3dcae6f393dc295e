// Where cells and curves lie. Every listed value gets a row or column of the same size, whatever the gaps between them.

import { at, clamp, firstIndex } from "../../model/numbers";
import type { Grid } from "../../wasm/relayline";

/** Places count in cells, so the middle of the first is at 0.5. Between the values, the scale is logarithmic. */
export class Axis {
  readonly values: readonly number[];
  private readonly isLinear: boolean;
  /** A lone value gets a neighbour, so that there is a scale. */
  private readonly knots: readonly number[];

  constructor(values: readonly number[]) {
    this.values = [...new Set(values)].sort((a, b) => a - b);
    const first = at(this.values, 0);
    // 0 has no logarithm.
    this.isLinear = first === 0;
    this.knots = (this.values.length > 1 ? this.values : [first, 2 * first || 1]).map((value) => this.scaled(value));
  }

  get length(): number {
    return this.values.length;
  }

  indexOf(value: number): number {
    return firstIndex(this.length, (index) => at(this.values, index) >= value);
  }

  placeOf(value: number): number {
    const [index, from, to] = this.stretch(this.indexOf(value) - 1);
    return index + 0.5 + (this.scaled(value) - from) / (to - from);
  }

  valueAt(place: number): number {
    if (this.length === 1) return at(this.values, 0);
    const [index, from, to] = this.stretch(Math.floor(place - 0.5));
    const scaled = from + (to - from) * (place - 0.5 - index);
    return this.isLinear ? scaled : Math.exp(scaled);
  }

  private scaled(value: number): number {
    return this.isLinear ? value : Math.log(value);
  }

  /** From a knot to the next. The outer stretches run on past the ends. */
  private stretch(wanted: number): [index: number, from: number, to: number] {
    const index = clamp(wanted, 0, this.knots.length - 2);
    return [index, at(this.knots, index), at(this.knots, index + 1)];
  }
}

export type Spot = readonly [column: number, row: number];

/** Rows count from the bottom. */
export function axesOf({ cells }: Grid): { columns: Axis; rows: Axis; spots: Spot[] } {
  const columns = new Axis(cells.map(({ agents }) => agents));
  const rows = new Axis(cells.map(({ range }) => Number(range)));
  return {
    columns,
    rows,
    spots: cells.map(({ agents, range }) => [columns.indexOf(agents), rows.indexOf(Number(range))]),
  };
}

const SAMPLES = 120;

/** The pieces of r = factor × ln n / n that lie within the plot. */
export function curveOf(columns: Axis, rows: Axis, factor: number): Spot[][] {
  const pieces: Spot[][] = [];
  let last: Spot | undefined;
  const isInside = ([, row]: Spot): boolean => row >= 0 && row <= rows.length;
  for (let sample = 0; sample <= SAMPLES; sample++) {
    const column = (columns.length * sample) / SAMPLES;
    const n = columns.valueAt(column);
    if (n <= 1) continue;
    const next: Spot = [column, rows.placeOf((factor * Math.log(n)) / n)];
    const [from, to] = [last ?? next, next];
    last = next;
    if (Math.max(from[1], to[1]) < 0 || Math.min(from[1], to[1]) > rows.length) continue;
    const cut = (end: Spot): Spot => {
      const row = clamp(end[1], 0, rows.length);
      return isInside(end) ? end : [from[0] + ((to[0] - from[0]) * (row - from[1])) / (to[1] - from[1]), row];
    };
    if (pieces.length === 0 || !isInside(from)) pieces.push([cut(from)]);
    pieces.at(-1)?.push(cut(to));
  }
  return pieces;
}
