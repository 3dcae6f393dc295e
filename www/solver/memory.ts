// How much memory a search may take on this device, and when a worker holds more than it needs.

const MIB = 2 ** 20;

/**
 * A phone ends a tab that takes too much, without a word. Only Chromium tells the device's memory,
 * so a touch screen stands for a phone or a tablet.
 */
export function searchBytes(): number {
  const { deviceMemory: gibibytes = 8 } = navigator as { deviceMemory?: number };
  return Math.min(gibibytes * 128, matchMedia("(pointer: coarse)").matches ? 256 : 1024) * MIB;
}

/** Wasm memory never shrinks. The allowance for each agent keeps a drag among many from costing a worker. */
export const isBloated = (bytes: number, agents: number): boolean => bytes > 32 * MIB + 1024 * agents;
