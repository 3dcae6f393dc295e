// Keeps the user's work across reloads.

import { computed, effect, signal } from "@preact/signals";
import type { Instance } from "../model/instance";
import { writeLinkAside } from "../solver/link";
import { readLink, writeLink } from "../wasm/relayline";
import { fromKept, isNoteClosed, toKept } from "./file";
import { arrival, onLeaving } from "./leaving";
import { notice, refusal } from "./notice";
import { openNow } from "./opening";
import { MOST_AGENTS_IN_ADDRESS } from "./place";
import { readSession, writeSession } from "./session";
import { forgetKept, hasStorage, type Kept, readAllKept, readKept, writeKept } from "./storage";
import { embedded } from "./view";
import { FAULTS } from "./wording";
import { newId, type Origin, origin, pieceInstance, titleOf } from "./work";

/** Writing a large instance takes a while, so that waits for a pause, and is done in a worker. */
const LARGE = 2000;
const PAUSE_MS = 1500;

export const keptWork = signal<(Kept & { id: string })[]>([]);
/** Changes whenever the current work gets a new place in storage. */
export const forks = signal(0);

/** What this tab last read or wrote for each piece of work. */
const lastSeen = new WeakMap<Origin, { instance: Instance; saved: number; isClosed: boolean }>();
const warned = new WeakSet<Origin>();
let pending: { work: Origin; instance: Instance; cancel: () => void } | undefined;

export function listKept(): void {
  flush();
  keptWork.value = readAllKept();
}

export function forget(id: string): void {
  flush();
  forgetKept(id);
  listKept();
}

/** Forgets work that gives way to other work, unless another tab has changed it since. */
export function withdraw(work: Origin): void {
  flush();
  if (readKept(work.id)?.saved === lastSeen.get(work)?.saved) forget(work.id);
}

/** Tells whether it was there and whole. */
export function openKept(id: string): boolean {
  const kept = readKept(id);
  const before = origin.value;
  refusal(() => {
    const { instance, isDamaged } = readLink(kept?.link ?? "");
    if (!kept || !instance || isDamaged) return;
    const file = fromKept(kept.file);
    openNow(kept.title, instance, { id, isOwn: true, file });
    lastSeen.set(origin.value, { instance: pieceInstance.value, saved: kept.saved, isClosed: isNoteClosed(file) });
  });
  return origin.value !== before;
}

/** The work that this tab had open when it was last left, and when it had stored that. */
interface Left {
  id: string;
  saved: number | undefined;
}

/** The last edits before a reload may have reached storage, but not the address. */
export function resumeAfterReload(): boolean {
  const left = arrival() === "reload" ? readSession<Left>("left") : undefined;
  return left?.saved !== undefined && readKept(left.id)?.saved === left.saved && openKept(left.id);
}

function needsSaving(work: Origin, instance: Instance): boolean {
  const seen = lastSeen.get(work);
  if (seen) return seen.instance !== instance || seen.isClosed !== isNoteClosed(work.file);
  return work.isOwn || instance !== work.instance || instance.agents.length > MOST_AGENTS_IN_ADDRESS;
}

function save(work: Origin, instance: Instance, link = writeLink(instance, {})): void {
  const stored = readKept(work.id);
  if (stored && stored.saved !== lastSeen.get(work)?.saved) {
    work.id = newId();
    forks.value++;
  }
  const title = titleOf(work, instance);
  const kept: Kept = {
    version: 1,
    title,
    saved: Date.now(),
    agents: instance.agents.length,
    link,
  };
  // Where room is short, the work comes before the content of its file.
  const write = (withContent: boolean): boolean =>
    writeKept(work.id, { ...kept, file: toKept(work.file, instance !== work.instance, withContent) });
  const isClosed = isNoteClosed(work.file);
  if (write(true) || (work.file && write(false))) lastSeen.set(work, { instance, saved: kept.saved, isClosed });
  else if (hasStorage() && !warned.has(work)) {
    warned.add(work);
    notice.value = FAULTS.storageFull;
  }
}

/** Saves now what is due. Without a `link` that pauses the page, but a page that is closing cannot wait. */
function flush(link?: string): void {
  const due = pending;
  pending = undefined;
  due?.cancel();
  if (due) save(due.work, due.instance, link);
}

function schedule(work: Origin, instance: Instance): void {
  const isLarge = instance.agents.length > LARGE;
  const start = (): void => {
    if (isLarge) due.cancel = writeLinkAside(instance, flush);
    else flush();
  };
  const timer = setTimeout(start, isLarge ? PAUSE_MS : 0);
  const due = { work, instance, cancel: () => clearTimeout(timer) };
  pending = due;
}

export function startKeeping(): void {
  // Closing the note on a file changes what is kept, too.
  const isClosed = computed(() => isNoteClosed(origin.value.file));
  const current = computed(() =>
    embedded.value ? undefined : { work: origin.value, instance: pieceInstance.value, isClosed: isClosed.value },
  );
  effect(() => {
    if (!current.value) return;
    const { work, instance } = current.value;
    const earlier = pending;
    pending = undefined;
    earlier?.cancel();
    if (earlier && earlier.work !== work) queueMicrotask(() => save(earlier.work, earlier.instance));
    if (needsSaving(work, instance)) schedule(work, instance);
  });
  onLeaving("store", () => {
    flush();
    writeSession("left", { id: origin.value.id, saved: lastSeen.get(origin.value)?.saved } satisfies Left);
  });
}
