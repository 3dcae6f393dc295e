// Runs callbacks at the last moment at which the page can save anything.
// A phone may end a hidden page without warning. So being hidden counts as leaving, although the page mostly goes on.

/**
 * The order of saving. "settle" turns what is unfinished, such as typed text, into state. "store" writes the work to
 * storage. "note" writes what the tab needs for a reload, which may refer to that stored work.
 */
const PHASES = ["settle", "store", "note"] as const;
type Phase = (typeof PHASES)[number];

const callbacks = new Set<{ phase: Phase; run: () => void }>();

/** Registers a callback for each time that the page is left. Returns a function that unregisters it. */
export function onLeaving(phase: Phase, run: () => void): () => void {
  const callback = { phase, run };
  callbacks.add(callback);
  return () => void callbacks.delete(callback);
}

function run(phase: Phase): void {
  for (const callback of [...callbacks]) if (callback.phase === phase) callback.run();
}

function leave(): void {
  for (const phase of PHASES) run(phase);
}

/** For Back and Forward, which leave a screen but not the page. They take no focus from a field, so it would not commit. */
export const settleDrafts = (): void => run("settle");

export function listenForLeaving(): void {
  addEventListener("pagehide", leave);
  document.addEventListener("visibilitychange", () => document.hidden && leave());
}

/** How the browser came to this page. A tab that it had discarded counts as a reload, or as Back. */
export function arrival(): NavigationTimingType {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return navigation?.type ?? "navigate";
}
