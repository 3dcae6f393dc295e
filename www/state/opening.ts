// The ways in which an instance gets onto the page, apart from the address and files.

import { batch, signal } from "@preact/signals";
import { fromRust } from "../model/instance";
import { runAlone } from "../solver/driver";
import type { Level } from "../wasm/relayline";
import { exercise, type Family, type Instance, readLink, type Sample } from "../wasm/relayline";
import { busy, whileBusy } from "./busy";
import { lesson } from "./lesson";
import { EXERCISE, goTo } from "./place";
import { dialog, home, showsUserInstance, showView } from "./view";
import { BUSY, TITLES } from "./wording";
import { open } from "./work";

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
    lesson.value = undefined;
    open(title, fromRust(instance), options);
    if (!showsUserInstance.value) showView(home.value.name);
  });
}

export function openExample({ title, link }: { title: string; link: string }): void {
  const { instance, place } = readLink(link);
  if (instance) openNow(title, instance);
  if (place.view ?? place.mode) goTo(place);
}

export const openRandom = (family: Family, agents: number, seed: number): Promise<void> =>
  whileBusy({ text: BUSY.generating, opens: true }, async (signal) => {
    openNow(TITLES.random(family, seed), await runAlone({ kind: "generate", family, agents, seed }, signal));
  });

export const LAST_SEED = 2 ** 32 - 1;

export function openExercise(level: Level, seed: number): void {
  batch(() => {
    openNow(TITLES.exercise(level, seed), exercise(level, seed), { exercise: { level, seed } });
    goTo(EXERCISE);
    dialog.value = undefined;
  });
}
