// How far an instance stretches along the line.

import type { Instance } from "./instance";
import { abs, max, min } from "./numbers";

interface Extent {
  /** Of s, t and the agents' positions. */
  low: bigint;
  high: bigint;
  /** Of their bands too. */
  lowest: bigint;
  highest: bigint;
}

const extents = new WeakMap<Instance, Extent>();

export function extentOf(instance: Instance): Extent {
  const known = extents.get(instance);
  if (known) return known;
  let [low, high] = [min(instance.source, instance.target), max(instance.source, instance.target)];
  let [lowest, highest] = [low, high];
  for (const { position, range } of instance.agents) {
    low = min(low, position);
    high = max(high, position);
    lowest = min(lowest, position - range);
    highest = max(highest, position + range);
  }
  const extent = { low, high, lowest, highest };
  extents.set(instance, extent);
  return extent;
}

/** The most characters that a number of the instance can take. */
export function longestNumber(instance: Instance): number {
  const { lowest, highest } = extentOf(instance);
  const digits = Math.max(`${max(abs(lowest), abs(highest))}`.length, instance.decimals + 1);
  return digits + Math.sign(instance.decimals);
}
