// Keeps each piece of work that the user has edited or read from a file, so that a later visit can open it.

import { computed, effect, signal, untracked } from "@preact/signals";
import { fromRust, type Instance } from "../model/instance";
import { writeLinkInWorker } from "../solver/link";
import { readLink, writeLink } from "../wasm/relayline";
import { fromKept, toKept } from "./file";
import { onLeaving } from "./leaving";
import { dismissed, notice, refusal } from "./notice";
import { type Hiding, livePieces, newId, Piece, type PieceOptions } from "./piece";
import { MOST_AGENTS_IN_ADDRESS } from "./place";
import { piece, type Situation, situation } from "./situation";
import { hasStorage, type Kept, type KeptNotes, readAllKept, readKept, writeKept } from "./storage";
import { embedded } from "./view";
import { FAULTS } from "./wording";

/** Writing the link of more agents than this takes a while. So it waits for a pause, and is done in a worker. */
const MOST_AGENTS_WRITTEN_AT_ONCE = 2000;
const PAUSE_MS = 1500;

/** The list for the menu. `listKept` fills it. */
export const keptWork = signal<(Kept & { id: string })[]>([]);

/** The pieces for which the user has been told that storage is full. */
const warned = new WeakSet<Piece>();
/** The save that waits for its timer or its worker. */
let pending: { piece: Piece; cancel: () => void } | undefined;

export function listKept(): void {
  flush();
  keptWork.value = readAllKept();
}

/** Deletes a kept piece. If it is on the stage it stays there, and only another edit keeps it again. */
export function forget(id: string): void {
  flush();
  writeKept(id, undefined);
  listKept();
}

/** The piece's record in storage, unless another tab has changed or deleted it since this tab last saw it. */
function ownRecord({ id, stored }: Piece): Kept | undefined {
  const kept = readKept(id.value);
  return kept?.saved === stored.value?.saved ? kept : undefined;
}

/** Deletes a piece that a new reading of its file replaces. What another tab has made of it stays. */
export function withdraw(replaced: Piece): void {
  flush();
  if (ownRecord(replaced)) forget(replaced.id.value);
}

/** The instance of a link, or `undefined` if that is damaged. */
export function readInstance(link: string): Instance | undefined {
  let found: Instance | undefined;
  refusal(() => {
    const { instance, isDamaged } = readLink(link);
    if (instance && !isDamaged) found = fromRust(instance);
  });
  return found;
}

/** If the record of hidden answers is damaged, all are hidden, because that can be undone. */
function hidingOf(hidden: Partial<Hiding> | undefined): Hiding | undefined {
  const isWhole = Array.isArray(hidden?.revealed) && Array.isArray(hidden.only ?? []);
  return isWhole ? (hidden as Hiding) : hidden && { revealed: [] };
}

export const optionsOf = ({ file, hidden, exercise, aside }: KeptNotes): PieceOptions => ({
  file: fromKept(file),
  hiding: hidingOf(hidden),
  exercise: Number.isInteger(exercise?.seed) ? exercise : undefined,
  isAside: aside === true,
});

export const notesOf = ({ file, isEdited, hiding, exercise, isAside }: Piece, withContent: boolean): KeptNotes => ({
  file: toKept(file, isEdited, withContent),
  hidden: hiding.value,
  exercise,
  aside: isAside.value || undefined,
});

/** A kept piece, or `undefined` if it is gone or damaged. One that this page still has comes with its history. */
export function loadKept(id: string): Piece | undefined {
  const known = livePieces().findLast((each) => each.id.value === id && ownRecord(each));
  if (known) return known;
  const kept = readKept(id);
  const instance = kept && readInstance(kept.link);
  if (!kept || !instance) return undefined;
  const loaded = new Piece(kept.title, instance, { ...optionsOf(kept), id, isKeptAtOnce: true });
  loaded.stored.value = { saved: kept.saved, instance };
  return loaded;
}

/** The piece that a visit without a link opens: the latest, but one from a detour only if there is no other. */
export function loadLatest(): Piece | undefined {
  // The list is newest first, and sorting keeps that order within each group.
  for (const { id } of readAllKept().sort((a, b) => Number(a.aside === true) - Number(b.aside === true))) {
    const loaded = loadKept(id);
    if (loaded) return loaded;
  }
  return undefined;
}

/** Whether the piece is a detour's untouched copy of the one that it came from, and so can be made again. */
export const isMereCopy = ({ piece, detour }: Situation): boolean => piece.instance === detour?.back.piece.instance;

/**
 * An instance that is too large for the address is kept even unedited, since a reload could not get it otherwise. But a
 * copy can be made again, and a scene's instance is in its deck.
 */
function needsSaving(situation: Situation): boolean {
  const { stored, instance, isKeptAtOnce, isEdited } = situation.piece;
  if (stored.value) return stored.value.instance !== instance;
  const isElsewhere = isMereCopy(situation) || (situation.piece.scene && situation.detour);
  return isKeptAtOnce || isEdited || (instance.agents.length > MOST_AGENTS_IN_ADDRESS && !isElsewhere);
}

/** Where room is short, the content of the piece's file is left out. Returns whether there was room. */
const write = (piece: Piece, kept: Kept): boolean =>
  [true, false].some((withContent) => writeKept(piece.id.value, { ...kept, ...notesOf(piece, withContent) }));

/** An edit clears the notice. So the warning comes again each time, until the user has closed it for this piece. */
function warnOfFullStorage(piece: Piece): void {
  if (!warned.has(piece)) dismissed.value = undefined;
  warned.add(piece);
  if (dismissed.value !== FAULTS.storageFull) notice.value = FAULTS.storageFull;
}

function save(piece: Piece, link = writeLink(piece.instance, {})): void {
  // If another tab has changed the piece, both versions are kept.
  if (readKept(piece.id.value) && !ownRecord(piece)) piece.id.value = newId();
  const { title, instance } = piece;
  const saved = Date.now();
  if (write(piece, { version: 1, title, saved, agents: instance.agents.length, link }))
    piece.stored.value = { saved, instance };
  else if (hasStorage()) warnOfFullStorage(piece);
}

/**
 * Does the pending save now. If no worker has written the `link`, writing it here pauses the page. But a page that is
 * closing cannot wait.
 */
function flush(link?: string): void {
  const due = pending;
  pending = undefined;
  due?.cancel();
  if (due) save(due.piece, link);
}

function saveSoon(piece: Piece): void {
  const { instance } = piece;
  const isLarge = instance.agents.length > MOST_AGENTS_WRITTEN_AT_ONCE;
  const start = (): void => {
    if (isLarge) due.cancel = writeLinkInWorker(instance, flush);
    else flush();
  };
  const timer = setTimeout(start, isLarge ? PAUSE_MS : 0);
  const due = { piece, cancel: () => clearTimeout(timer) };
  pending = due;
}

/**
 * Updates what is kept beside the instance, such as the hidden answers. The time stays, so that this never makes the
 * piece the latest work.
 */
function annotate(piece: Piece): void {
  const kept = ownRecord(piece);
  if (kept && JSON.stringify({ ...kept, ...notesOf(piece, true) }) !== JSON.stringify(kept)) write(piece, kept);
}

export function startKeeping(): void {
  // This is the instance and no flag, so that each further edit starts the wait afresh.
  const unsaved = computed(() => (!embedded.value && needsSaving(situation.value) ? piece.value.instance : undefined));
  effect(() => {
    const now = piece.value;
    const isDue = unsaved.value !== undefined;
    const earlier = pending;
    pending = undefined;
    earlier?.cancel();
    if (earlier && earlier.piece !== now) queueMicrotask(() => save(earlier.piece));
    if (isDue) untracked(() => saveSoon(now));
  });

  const notes = computed(() => JSON.stringify(notesOf(piece.value, false)));
  effect(() => {
    const now = piece.value;
    // Reading this makes the effect run whenever it changes.
    void notes.value;
    if (!embedded.value) untracked(() => annotate(now));
  });
  onLeaving("store", () => flush());
}
