// How far an instance stretches along the line.

import { changeBetween } from "./change";
import type { Agent, Instance } from "./instance";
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
let latest: { instance: Instance; extent: Extent } | undefined;

export function extentOf(instance: Instance): Extent {
  const extent = extents.get(instance) ?? afterEdit(instance) ?? widened(ofEnds(instance), instance.agents);
  extents.set(instance, extent);
  latest = { instance, extent };
  return extent;
}

function ofEnds({ source, target }: Instance): Extent {
  const [low, high] = [min(source, target), max(source, target)];
  return { low, high, lowest: low, highest: high };
}

function widened({ low, high, lowest, highest }: Extent, agents: readonly Agent[]): Extent {
  for (const { position, range } of agents) {
    low = min(low, position);
    high = max(high, position);
    lowest = min(lowest, position - range);
    highest = max(highest, position + range);
  }
  return { low, high, lowest, highest };
}

/** Spares a drag the pass over all agents, unless what has moved was at an end of the extent. */
function afterEdit({ source, target, agents }: Instance): Extent | undefined {
  if (latest?.instance.source !== source || latest.instance.target !== target) return undefined;
  const { low, high, lowest, highest } = latest.extent;
  const { removed, added } = changeBetween(latest.instance.agents, agents);
  const isInside = ({ position, range }: Agent): boolean =>
    low < position && position < high && lowest < position - range && position + range < highest;
  return removed.every(isInside) ? widened(latest.extent, added) : undefined;
}

/** The most characters that a number of the instance can take. */
export function longestNumber(instance: Instance): number {
  const { lowest, highest } = extentOf(instance);
  const digits = Math.max(`${max(abs(lowest), abs(highest))}`.length, instance.decimals + 1);
  return digits + Math.sign(instance.decimals);
}
