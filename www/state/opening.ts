// The ways in which an instance gets onto the page, apart from the address and files.

import { batch, signal } from "@preact/signals";
import { fromRust } from "../model/instance";
import { runErrand } from "../solver/errand";
import { type Family, type Instance, readLink, type Sample } from "../wasm/relayline";
import { busy, whileBusy } from "./busy";
import { goTo } from "./place";
import type { View } from "./screen";
import { embedded, home, showView, view } from "./view";
import { BUSY, TITLES } from "./wording";
import { open, origin, returnFromLesson } from "./work";

export type Column = Sample["columns"][number];

/** A file, with what the user has said about it. */
export interface Source {
  name: string;
  bytes: Uint8Array;
  target?: string;
  columns?: Column[];
}

/** A file that waits for a target, or with a `sample` for its columns. `fault` says why it is not open yet. */
export const waiting = signal<{ file: Source; sample?: Sample; fault?: string } | undefined>(undefined);

/** Opens an instance, and gives up any other that was on its way. */
export function openNow(title: string, instance: Instance, options?: Parameters<typeof open>[2]): void {
  if (busy.value?.opens) busy.value.cancel();
  waiting.value = undefined;
  batch(() => {
    open(title, fromRust(instance), options);
    // A view's own line would hide this one.
    if (view.value.own) showView(home.value);
  });
}

export function openExample({ title, link }: { title: string; link: string }): void {
  const { instance, place } = readLink(link);
  if (instance) openNow(title, instance);
  if (place.view) goTo({ ...place, embed: embedded.value });
}

export function openSurvey(survey: View): void {
  if (origin.value.lesson !== undefined) returnFromLesson();
  showView(survey);
}

export const openRandom = (family: Family, agents: number, seed: number): Promise<void> =>
  whileBusy({ text: BUSY.generating, opens: true }, async (signal) => {
    openNow(TITLES.random(family, seed), await runErrand({ kind: "generate", family, agents, seed }, signal));
  });
