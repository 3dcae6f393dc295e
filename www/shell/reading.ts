// Opening a file, and telling what was understood of it.

import { batch, signal } from "@preact/signals";
import { readDeckFile } from "../classroom/deck/format";
import { openDeck } from "../classroom/deck/state";
import { messageOf } from "../model/errors";
import { format } from "../model/instance";
import { runAlone } from "../solver/driver";
import { whileBusy } from "../state/busy";
import type { Receipt, View } from "../state/interfaces";
import { forget } from "../state/keeping";
import { type Column, openNow, type Source, waiting } from "../state/opening";
import { goTo } from "../state/place";
import { showView, view, views } from "../state/view";
import { BUSY, FAULTS, TITLES } from "../state/wording";
import { edits, origin, userInstance } from "../state/work";
import type * as Rust from "../wasm/relayline";
import { maxFileBytes } from "../wasm/relayline";
import { OPENED } from "./wording/files";

/** A file whose columns were a guess. It stays at hand, so that the user can have it read in another way. */
export interface Guess {
  file: Source;
  sample: Rust.Sample;
  /** Nothing once the user has chosen the columns. */
  sentence: string | undefined;
  /** Why the last choice could not be read. */
  fault?: string;
}

export const opened = signal<(Receipt & { guess?: Guess }) | undefined>(undefined);

function openRead(name: string, instance: Rust.Instance, { warnings, notes, count, place }: Rust.Account): Receipt {
  const title = place && name === TITLES.pasted ? TITLES.link : name;
  // In one batch, so that an exercise never shows its verdict.
  batch(() => {
    openNow(title, instance, { isOwn: true });
    if (place) goTo(place);
  });
  const work = origin.value;
  const number = (units: bigint): string => format(work.instance, units);
  return {
    summary: OPENED.instance(title, instance.agents.length, number(instance.source), number(instance.target)),
    remarks: [...warnings, ...notes],
    lineCount: count,
    isCurrent: () => origin.value === work,
    canUndo: () => edits.canUndo.value && userInstance.value === work.instance,
    undo: edits.undo,
  };
}

/** A view may know what to do with a file that holds no instance. */
function openElsewhere(name: string, partition: Rust.Partition): Receipt | undefined {
  for (const each of views.value) {
    const receipt = each.files?.open?.(name, partition);
    if (receipt) {
      showView(each.name);
      return receipt;
    }
  }
  return undefined;
}

/** Undoing also returns to the view that was open before. */
const returningTo = (before: View, receipt: Receipt): Receipt => ({
  ...receipt,
  undo: () =>
    batch(() => {
      receipt.undo();
      showView(before.name);
    }),
});

async function read(file: Source, signal: AbortSignal, beforeOpening?: () => void): Promise<void> {
  const { name, bytes, target, columns } = file;
  const made = await runAlone({ kind: "read", bytes, target, columns: columns?.join(",") }, signal);
  if (made.kind === "needsTarget") waiting.value = { file };
  else if (made.kind === "needsColumns") {
    if (columns) throw new Error(made.reason);
    waiting.value = { file, sample: made.sample, fault: made.reason };
  } else
    batch(() => {
      beforeOpening?.();
      const before = view.value;
      const receipt =
        made.kind === "read" ? openRead(name, made.instance, made.account) : openElsewhere(name, made.partition);
      const { guess: sentence, sample } = made.kind === "read" ? made.account : {};
      const guess = sample?.rows.length && (sentence || columns) ? { guess: { file, sample, sentence } } : {};
      opened.value = receipt && { ...returningTo(before, receipt), ...guess };
    });
}

/** `explain` shows a fault where the user asked. */
const opening = (name: string, work: (signal: AbortSignal) => Promise<void>, explain: (fault: string) => void) =>
  whileBusy({ text: BUSY.opening(name), opens: true }, (signal) =>
    work(signal).catch((error) => (signal.aborted ? undefined : explain(messageOf(error)))),
  );

export function openFile(file: File): Promise<void> {
  waiting.value = undefined;
  return opening(
    file.name,
    async (signal) => {
      // One byte past the limit is enough for Rust to refuse a file.
      const bytes = new Uint8Array(await file.slice(0, maxFileBytes() + 1).arrayBuffer());
      const scenes = readDeckFile(bytes);
      if (scenes) openDeck(scenes);
      else await read({ name: file.name, bytes }, signal);
    },
    (fault) => {
      throw new Error(FAULTS.file(file.name, fault));
    },
  );
}

/** Reads the waiting file again, with what the user has said about it. */
export function answer(said: Pick<Source, "target" | "columns">): void {
  const asked = waiting.value;
  if (!asked) return;
  opening(
    asked.file.name,
    (signal) => read({ ...asked.file, ...said }, signal),
    (fault) => (waiting.value &&= { ...asked, fault }),
  );
}

/** The new reading takes the place of the old one, unless that was edited. One Undo then leaves the file. */
export function chooseColumns(columns: Column[]): void {
  const receipt = opened.value;
  const guess = receipt?.guess;
  if (!guess) return;
  const withdraw = (): void => {
    if (!receipt.canUndo()) return;
    forget(origin.value.id);
    edits.undo();
  };
  opening(
    guess.file.name,
    (signal) => read({ ...guess.file, columns }, signal, withdraw),
    (fault) => (opened.value &&= { ...receipt, guess: { ...guess, fault } }),
  );
}
