// Exercises from a seed: on the stage, or on paper.

import { batch, computed, signal } from "@preact/signals";
import { openNow } from "../../state/opening";
import { dialog, exerciseView, showView, unanswered } from "../../state/view";
import { origin } from "../../state/work";
import { exercise, type Level } from "../../wasm/relayline";
import { EXERCISES } from "./wording";

export const LAST_SEED = 2 ** 32 - 1;

export interface Paper {
  level: Level;
  /** Of the first exercise. */
  seed: number;
  count: number;
  isKey: boolean;
}

/** The worksheet or answer key that stands in for the page until it is closed. */
export const paper = signal<Paper | undefined>(undefined);

export function openExercise(level: Level, seed: number): void {
  batch(() => {
    openNow(EXERCISES.name(level, seed), exercise(level, seed), { exercise: { level, seed } });
    unanswered.value = origin.value;
    showView(exerciseView.value);
    dialog.value = undefined;
  });
}

/** Opens the exercise after the one on the stage, if there is one on it. */
export const nextExercise = computed(() => {
  const last = origin.value.exercise;
  return last && (() => openExercise(last.level, (last.seed + 1) % (LAST_SEED + 1)));
});
