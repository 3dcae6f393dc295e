// The last moment at which the page can save anything. A phone may end a hidden page without another word, so being
// hidden counts as leaving, though the page mostly goes on.

/**
 * The order of saving. "settle" turns what is unfinished, such as typed text, into state. "store" writes the work to
 * storage. "note" writes what the tab needs for a reload, which may refer to that stored work.
 */
const STAGES = ["settle", "store", "note"] as const;
type Stage = (typeof STAGES)[number];

const callbacks = new Set<{ stage: Stage; run: () => void }>();

/** Registers a callback for each time that the page is left. Returns a function that unregisters it. */
export function onLeaving(stage: Stage, run: () => void): () => void {
  const callback = { stage, run };
  callbacks.add(callback);
  return () => void callbacks.delete(callback);
}

function run(stage: Stage): void {
  for (const callback of [...callbacks]) if (callback.stage === stage) callback.run();
}

function leave(): void {
  for (const stage of STAGES) run(stage);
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
