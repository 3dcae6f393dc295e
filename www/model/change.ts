// Edits share the agents that they leave alone, so identity finds the stretch that changed.

import type { Agent } from "./instance";

/** The agents `removed` stood from `start` on, where `added` stand now. */
export interface Change {
  start: number;
  removed: readonly Agent[];
  added: Agent[];
}

export function changeBetween(before: readonly Agent[], now: readonly Agent[]): Change {
  const shorter = Math.min(before.length, now.length);
  let start = 0;
  let tail = 0;
  while (start < shorter && before[start] === now[start]) start++;
  while (start + tail < shorter && before[before.length - 1 - tail] === now[now.length - 1 - tail]) tail++;
  return { start, removed: before.slice(start, before.length - tail), added: now.slice(start, now.length - tail) };
}
