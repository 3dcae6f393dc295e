// The ways in which an instance gets onto the page, apart from the address and files.

import { batch, signal } from "@preact/signals";
import { fromRust } from "../model/instance";
import { runAlone } from "../solver/driver";
import type { Level } from "../wasm/relayline";
import { exercise, type Family, type Instance, type Reading, readLink } from "../wasm/relayline";
import { busy, whileBusy } from "./busy";
import type { Source } from "./file";
import { lesson } from "./lesson";
import { EXERCISE, goTo } from "./place";
import { dialog, home, showsPiece, showView } from "./view";
import { BUSY, TITLES } from "./wording";
import { type Origin, open } from "./work";

/** What the reader must know before it can open a file. */
export type FileQuestion = Exclude<Reading, { kind: "read" }>;

interface WaitingFile {
  source: Source;
  question: FileQuestion;
  /** Why the user's last answer did not do. */
  fault?: string;
  /** The work from an earlier reading of the same file. */
  replaced?: Origin;
}

export const waiting = signal<WaitingFile | undefined>(undefined);

/** Opens an instance, and gives up any other that was on its way. */
export function openNow(title: string, instance: Instance, options?: Parameters<typeof open>[2]): void {
  if (busy.value?.opens) busy.value.cancel();
  waiting.value = undefined;
  batch(() => {
    lesson.value = undefined;
    open(title, fromRust(instance), options);
    if (!showsPiece.value) showView(home.value.name);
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
