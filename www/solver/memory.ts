// How much memory a search may take on this device, and when a worker holds more than it needs.

const MIB = 2 ** 20;

/**
 * The memory that one search may take. A phone ends a tab that takes too much, without warning. Only Chromium tells the
 * device's memory, so a touch screen is taken as the sign of a phone or a tablet.
 */
export function searchBytes(): number {
  const { deviceMemory: gibibytes = 8 } = navigator as { deviceMemory?: number };
  return Math.min(gibibytes * 128, matchMedia("(pointer: coarse)").matches ? 256 : 1024) * MIB;
}

/**
 * Whether a worker should be replaced to free its memory, since wasm memory never shrinks. The limit grows with the
 * agents, so that a large line does not need a new worker on every move of a drag.
 */
export const isBloated = (bytes: number, agents: number): boolean => bytes > 32 * MIB + 1024 * agents;
