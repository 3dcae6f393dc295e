// Exact arithmetic on bigints, and writing them out.

export const abs = (a: bigint): bigint => (a < 0n ? -a : a);
export const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const max = (a: bigint, b: bigint): bigint => (a > b ? a : b);

export function clamp<T extends number | bigint>(value: T, low: T, high: T): T {
  return value < low ? low : value > high ? high : value;
}

export const lerp = (from: number, to: number, share: number): number => (share >= 1 ? to : from + (to - from) * share);

/** The greatest multiple of `step` that is at most `value`. */
export const floorTo = (value: bigint, step: bigint): bigint => value - (((value % step) + step) % step);

export const roundTo = (value: bigint, step: bigint): bigint => floorTo(value + step / 2n, step);

/** `units × 10^-decimals`, exactly and without trailing zeros. */
export function formatNumber(units: bigint, decimals: number): string {
  const digits = `${abs(units)}`.padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  const fraction = digits.slice(point).replace(/0+$/, "");
  return `${units < 0n ? "-" : ""}${digits.slice(0, point)}${fraction && `.${fraction}`}`;
}

export const formatCount: (count: number) => string = new Intl.NumberFormat("en").format;

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

/** The first index below `length` at which `isPast` holds; it must hold from there on. */
export function firstIndex(length: number, isPast: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isPast(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** An item that is known to exist. */
export function at<T>(items: ArrayLike<T>, index: number): T {
  const item = items[index];
  if (item === undefined) throw new Error(`There is no item ${index} among ${items.length}.`);
  return item;
}

export const formatTime: (milliseconds: number) => string = new Intl.DateTimeFormat("en", {
  dateStyle: "medium",
  timeStyle: "medium",
}).format;
