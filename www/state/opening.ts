// The ways in which an instance gets onto the page, apart from the address.

import { signal } from "@preact/signals";
import { messageOf } from "../model/errors";
import type { Example } from "../model/examples";
import { fromRust } from "../model/instance";
import { runErrand } from "../solver/errand";
import { type Family, type Instance, maxFileBytes, readLink } from "../wasm/relayline";
import { busy, whileBusy } from "./busy";
import { open } from "./work";

/** A file that waits for the user to name a target. `fault` is what was wrong with the last one. */
export const needsTarget = signal<{ file: File; fault?: string } | undefined>(undefined);

/** Opens an instance, and gives up any other that was on its way. */
export function openNow(title: string, instance: Instance, options?: Parameters<typeof open>[2]): void {
  if (busy.value?.opens) busy.value.cancel();
  needsTarget.value = undefined;
  open(title, fromRust(instance), options);
}

export function openExample({ title, link }: Example): void {
  const { instance } = readLink(link);
  if (instance) openNow(title, instance);
}

export const openRandom = (family: Family, agents: number, seed: number): Promise<void> =>
  whileBusy({ text: "Generating…", opens: true }, async (signal) => {
    const instance = await runErrand({ kind: "generate", family, agents, seed }, signal);
    if (instance) openNow(`Random: ${family}, seed ${seed}`, instance);
  });

export const openFile = (file: File, target?: string): Promise<void> =>
  whileBusy({ text: `Opening ${file.name}…`, opens: true }, async (signal) => {
    try {
      // One byte past the limit is enough for Rust to refuse a file.
      const bytes = new Uint8Array(await file.slice(0, maxFileBytes() + 1).arrayBuffer());
      const instance = await runErrand({ kind: "read", bytes, target }, signal);
      if (instance) openNow(file.name, instance, { isOwn: true });
      else needsTarget.value = { file };
    } catch (error) {
      const fault = messageOf(error);
      if (target === undefined || signal.aborted) throw new Error(`${file.name} could not be opened. ${fault}`);
      needsTarget.value = { file, fault };
    }
  });
