import type { Memory, MemoryStretch } from "../../../../wasm/relayline";

export type Direction = keyof Memory;

export interface Profile {
  stretches: readonly MemoryStretch[];
  /** The first stretch on which each scan remembers most. */
  worst: Record<Direction, MemoryStretch>;
}

export function profileOf(stretches: readonly MemoryStretch[]): Profile {
  const worst = (scan: Direction): MemoryStretch =>
    stretches.reduce((most, next) => (next[scan] > most[scan] ? next : most));
  return { stretches, worst: { forward: worst("forward"), backward: worst("backward") } };
}
