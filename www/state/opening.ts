// The ways in which an instance gets onto the page, apart from the address.

import { batch, signal } from "@preact/signals";
import { openPuzzle, puzzles } from "../hardness/state";
import { messageOf } from "../model/errors";
import { format, fromRust } from "../model/instance";
import { runErrand } from "../solver/errand";
import { type Account, type Family, type Instance, maxFileBytes, type Partition, readLink } from "../wasm/relayline";
import type { Example } from "../wording/examples";
import { FAULTS } from "../wording/faults";
import { BUSY, OPENED, TITLES } from "../wording/files";
import { busy, whileBusy } from "./busy";
import { goTo } from "./place";
import { embedded, type View, view } from "./view";
import { committed, edits, open, origin, returnFromLesson } from "./work";

/** A file that waits for the user to name a target. `fault` is what was wrong with the last one. */
export const needsTarget = signal<{ file: File; fault?: string } | undefined>(undefined);

/** What was understood of a file. The functions read signals. */
export interface Receipt {
  summary: string;
  /** On lines that were skipped or are in doubt, those with numbers first. */
  remarks: string[];
  /** One remark may stand for many lines. */
  lineCount: number;
  /** Whether what the file held is still on the page. */
  isCurrent: () => boolean;
  canUndo: () => boolean;
  undo: () => void;
}

export const opened = signal<Receipt | undefined>(undefined);

/** Opens an instance, and gives up any other that was on its way. */
export function openNow(title: string, instance: Instance, options?: Parameters<typeof open>[2]): void {
  if (busy.value?.opens) busy.value.cancel();
  needsTarget.value = undefined;
  batch(() => {
    open(title, fromRust(instance), options);
    // That view has a line of its own, and would hide this one.
    if (view.value === "hardness") view.value = "edit";
  });
}

export function openExample({ title, link }: Example): void {
  const { instance, place } = readLink(link);
  if (instance) openNow(title, instance);
  if (place.view) goTo({ ...place, embed: embedded.value });
}

export const openRandom = (family: Family, agents: number, seed: number): Promise<void> =>
  whileBusy({ text: BUSY.generating, opens: true }, async (signal) => {
    const { instance } = await runErrand({ kind: "generate", family, agents, seed }, signal);
    if (instance) openNow(TITLES.random(family, seed), instance);
  });

function openRead(name: string, instance: Instance, { headings, warnings, notes, count, place }: Account): void {
  const title = place && name === TITLES.pasted ? TITLES.link : name;
  const viewBefore = view.value;
  // In one batch, so that an exercise never shows its verdict.
  batch(() => {
    openNow(title, instance, { isOwn: true });
    if (place) goTo({ ...place, embed: embedded.value });
  });
  const work = origin.value;
  const number = (units: bigint): string => format(work.instance, units);
  opened.value = {
    summary: OPENED.instance(title, instance.agents.length, number(instance.source), number(instance.target), headings),
    remarks: [...warnings, ...notes],
    lineCount: count,
    isCurrent: () => origin.value === work,
    canUndo: () => edits.canUndo.value && committed.value === work.instance,
    undo: () => takeBack(edits, viewBefore),
  };
}

function openPartition(name: string, partition: Partition): void {
  const viewBefore = view.value;
  returnFromLesson();
  openPuzzle({ partition });
  view.value = "hardness";
  const puzzle = puzzles.value.present.value;
  opened.value = {
    summary: OPENED.partition(name, partition.lists.flat().length, partition.sum),
    remarks: [],
    lineCount: 0,
    isCurrent: () => view.value === "hardness" && puzzles.value.present.value.partition === partition,
    canUndo: () => puzzles.value.present.value === puzzle,
    undo: () => takeBack(puzzles.value, viewBefore),
  };
}

function takeBack(history: { undo: () => void }, viewBefore: View): void {
  batch(() => {
    history.undo();
    view.value = viewBefore;
  });
}

export const openFile = (file: File, target?: string): Promise<void> =>
  whileBusy({ text: BUSY.opening(file.name), opens: true }, async (signal) => {
    try {
      // One byte past the limit is enough for Rust to refuse a file.
      const bytes = new Uint8Array(await file.slice(0, maxFileBytes() + 1).arrayBuffer());
      const { instance, account, partition } = await runErrand({ kind: "read", bytes, target }, signal);
      if (instance && account) openRead(file.name, instance, account);
      else if (partition) openPartition(file.name, partition);
      else needsTarget.value = { file };
    } catch (error) {
      const fault = messageOf(error);
      if (target === undefined || signal.aborted) throw new Error(FAULTS.file(file.name, fault));
      needsTarget.value = { file, fault };
    }
  });
