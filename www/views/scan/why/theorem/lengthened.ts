// An instance in whole numbers, with zeros appended to each.

import type { Instance } from "../../../../model/instance";
import type { Bounds } from "../../../../wasm/relayline";

export const MOST_DIGITS = 4;

export interface Lengthened {
  instance: Instance;
  digits: number;
  /** The refined source. */
  source: bigint;
  /** Theorem 1's terms. */
  n: number;
  t: bigint;
  longestRange: bigint;
}

export function lengthen(original: Instance, bounds: Bounds, digits: number): Lengthened {
  const factor = 10n ** BigInt(digits);
  const instance = {
    decimals: 0,
    source: original.source * factor,
    target: original.target * factor,
    agents: original.agents.map((agent) => ({
      ...agent,
      position: agent.position * factor,
      range: agent.range * factor,
    })),
  };
  return {
    instance,
    digits,
    source: bounds.source * factor,
    n: bounds.agents,
    t: bounds.length * factor,
    longestRange: bounds.longestRange * factor,
  };
}
