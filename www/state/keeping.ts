// Keeps the user's work across reloads.

import { computed, effect, signal } from "@preact/signals";
import type { Instance } from "../model/instance";
import { readLink, writeLink } from "../wasm/relayline";
import { notice, refusal } from "./notice";
import { openNow } from "./opening";
import { MOST_AGENTS_IN_ADDRESS, NOWHERE } from "./place";
import { forgetKept, hasStorage, type Kept, readAllKept, readKept, readLeft, writeKept, writeLeft } from "./storage";
import { embedded } from "./view";
import { FAULTS } from "./wording";
import { committed, newId, type Origin, origin, titleOf } from "./work";

/** Writing a large instance takes a while, so that waits for a pause. */
const LARGE = 2000;
const PAUSE_MS = 1500;

export const keptWork = signal<(Kept & { id: string })[]>([]);
/** Changes whenever the current work gets a new place in storage. */
export const forks = signal(0);

/** What this tab last read or wrote for each piece of work. */
const lastSeen = new WeakMap<Origin, { instance: Instance; saved: number }>();
const warned = new WeakSet<Origin>();
let pending: { timer: ReturnType<typeof setTimeout>; save: () => void } | undefined;

export function listKept(): void {
  flush();
  keptWork.value = readAllKept();
}

export function forget(id: string): void {
  forgetKept(id);
  listKept();
}

/** Tells whether it was there and whole. */
export function openKept(id: string): boolean {
  const kept = readKept(id);
  const before = origin.value;
  refusal(() => {
    const { instance, isDamaged } = readLink(kept?.link ?? "");
    if (!kept || !instance || isDamaged) return;
    openNow(kept.title, instance, { id, isOwn: true });
    lastSeen.set(origin.value, { instance: committed.value, saved: kept.saved });
  });
  return origin.value !== before;
}

/** The last edits before a reload may have reached storage, but not the address. */
export function resumeAfterReload(): boolean {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const left = navigation?.type === "reload" ? readLeft() : undefined;
  return left?.saved !== undefined && readKept(left.id)?.saved === left.saved && openKept(left.id);
}

function save(work: Origin, instance: Instance): void {
  const seen = lastSeen.get(work);
  const isInAddress = !work.isOwn && instance === work.instance && instance.agents.length <= MOST_AGENTS_IN_ADDRESS;
  if (seen ? seen.instance === instance : isInAddress) return;
  const stored = readKept(work.id);
  if (stored && stored.saved !== seen?.saved) {
    work.id = newId();
    forks.value++;
  }
  const title = titleOf(work, instance);
  const kept: Kept = {
    version: 1,
    title,
    saved: Date.now(),
    agents: instance.agents.length,
    link: writeLink(instance, NOWHERE),
  };
  if (writeKept(work.id, kept)) lastSeen.set(work, { instance, saved: kept.saved });
  else if (hasStorage() && !warned.has(work)) {
    warned.add(work);
    notice.value = FAULTS.storageFull;
  }
}

function flush(): void {
  const due = pending;
  pending = undefined;
  clearTimeout(due?.timer);
  due?.save();
}

export function startKeeping(): void {
  const current = computed(() =>
    embedded.value || origin.value.lesson !== undefined ? undefined : { work: origin.value, instance: committed.value },
  );
  let last: Origin | undefined;
  effect(() => {
    if (!current.value) return;
    const { work, instance } = current.value;
    const earlier = pending;
    clearTimeout(earlier?.timer);
    if (earlier && work !== last) queueMicrotask(earlier.save);
    last = work;
    pending = {
      save: () => save(work, instance),
      timer: setTimeout(flush, instance.agents.length > LARGE ? PAUSE_MS : 0),
    };
  });
  addEventListener("pagehide", () => {
    flush();
    if (!embedded.value) writeLeft({ id: origin.value.id, saved: lastSeen.get(origin.value)?.saved });
  });
  document.addEventListener("visibilitychange", flush);
}
