// The last moment at which the page can save anything. A phone may end a hidden page without another word, so being
// hidden counts as leaving, though the page mostly goes on.

/** What is unfinished settles into the state. Then the work is stored, and then what refers to it. */
const STAGES = ["settle", "store", "note"] as const;

const duties = new Set<{ stage: (typeof STAGES)[number]; run: () => void }>();

/** The result takes the duty off again. */
export function onLeaving(stage: (typeof STAGES)[number], run: () => void): () => void {
  const duty = { stage, run };
  duties.add(duty);
  return () => void duties.delete(duty);
}

function leave(): void {
  for (const stage of STAGES) for (const duty of [...duties]) if (duty.stage === stage) duty.run();
}

export function listenForLeaving(): void {
  addEventListener("pagehide", leave);
  document.addEventListener("visibilitychange", () => document.hidden && leave());
}

/** How the browser came to this page. A tab that it had discarded counts as a reload, or as Back. */
export function arrival(): NavigationTimingType {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return navigation?.type ?? "navigate";
}
