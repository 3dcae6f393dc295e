// Opening a file, and telling what was understood of it.

import { batch, signal } from "@preact/signals";
import { readDeckFile } from "../classroom/deck/format";
import { openDeck } from "../classroom/deck/state";
import { messageOf } from "../model/errors";
import { format } from "../model/instance";
import { runErrand } from "../solver/errand";
import type { Made } from "../solver/protocol";
import { whileBusy } from "../state/busy";
import { needsTarget, openNow } from "../state/opening";
import { goTo } from "../state/place";
import type { Receipt, View } from "../state/screen";
import { embedded, showView, view, views } from "../state/view";
import { BUSY, FAULTS, TITLES } from "../state/wording";
import { committed, edits, origin } from "../state/work";
import type * as Rust from "../wasm/relayline";
import { maxFileBytes } from "../wasm/relayline";
import { OPENED } from "./wording/files";

export const opened = signal<Receipt | undefined>(undefined);

function openRead(
  name: string,
  instance: Rust.Instance,
  { headings, warnings, notes, count, place }: Rust.Account,
): Receipt {
  const title = place && name === TITLES.pasted ? TITLES.link : name;
  // In one batch, so that an exercise never shows its verdict.
  batch(() => {
    openNow(title, instance, { isOwn: true });
    if (place) goTo({ ...place, embed: embedded.value });
  });
  const work = origin.value;
  const number = (units: bigint): string => format(work.instance, units);
  return {
    summary: OPENED.instance(title, instance.agents.length, number(instance.source), number(instance.target), headings),
    remarks: [...warnings, ...notes],
    lineCount: count,
    isCurrent: () => origin.value === work,
    canUndo: () => edits.canUndo.value && committed.value === work.instance,
    undo: edits.undo,
  };
}

/** A view may know what to do with a file that holds no instance. */
function openMade(name: string, made: Made): Receipt | undefined {
  if (made.instance && made.account) return openRead(name, made.instance, made.account);
  for (const each of views.value) {
    const receipt = each.open?.(name, made);
    if (receipt) {
      showView(each);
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
      showView(before);
    }),
});

export const openFile = (file: File, target?: string): Promise<void> =>
  whileBusy({ text: BUSY.opening(file.name), opens: true }, async (signal) => {
    try {
      // One byte past the limit is enough for Rust to refuse a file.
      const bytes = new Uint8Array(await file.slice(0, maxFileBytes() + 1).arrayBuffer());
      const scenes = readDeckFile(bytes);
      if (scenes) return openDeck(scenes);
      const made = await runErrand({ kind: "read", bytes, target }, signal);
      const [before, receipt] = [view.value, openMade(file.name, made)];
      if (receipt) opened.value = returningTo(before, receipt);
      else needsTarget.value = { file };
    } catch (error) {
      const fault = messageOf(error);
      if (target === undefined || signal.aborted) throw new Error(FAULTS.file(file.name, fault));
      needsTarget.value = { file, fault };
    }
  });
