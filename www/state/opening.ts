// The ways in which an instance gets onto the page, apart from the address.

import { batch, signal } from "@preact/signals";
import { openPuzzle } from "../hardness/state";
import { messageOf } from "../model/errors";
import { fromRust } from "../model/instance";
import { runErrand } from "../solver/errand";
import { type Family, type Instance, maxFileBytes, readLink } from "../wasm/relayline";
import type { Example } from "../wording/examples";
import { FAULTS } from "../wording/faults";
import { BUSY, TITLES } from "../wording/files";
import { busy, whileBusy } from "./busy";
import { goTo } from "./place";
import { embedded, view } from "./view";
import { open, returnFromLesson } from "./work";

/** A file that waits for the user to name a target. `fault` is what was wrong with the last one. */
export const needsTarget = signal<{ file: File; fault?: string } | undefined>(undefined);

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

export const openFile = (file: File, target?: string): Promise<void> =>
  whileBusy({ text: BUSY.opening(file.name), opens: true }, async (signal) => {
    try {
      // One byte past the limit is enough for Rust to refuse a file.
      const bytes = new Uint8Array(await file.slice(0, maxFileBytes() + 1).arrayBuffer());
      const { instance, partition } = await runErrand({ kind: "read", bytes, target }, signal);
      if (instance) openNow(file.name, instance, { isOwn: true });
      else if (partition) {
        returnFromLesson();
        openPuzzle({ partition });
        view.value = "hardness";
      } else needsTarget.value = { file };
    } catch (error) {
      const fault = messageOf(error);
      if (target === undefined || signal.aborted) throw new Error(FAULTS.file(file.name, fault));
      needsTarget.value = { file, fault };
    }
  });
