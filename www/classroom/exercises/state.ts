// Exercises: on the stage, or on paper.

import { batch, computed, signal } from "@preact/signals";
import { refusal } from "../../state/notice";
import { openNow } from "../../state/opening";
import { dialog, exerciseView, showView, unanswered } from "../../state/view";
import { origin } from "../../state/work";
import { exercise, type Level } from "../../wasm/relayline";
import { type Problem, pose, type Questions } from "./problems";
import type { Candidate } from "./sources";
import { EXERCISES, UNFIT } from "./wording";

export const LAST_SEED = 2 ** 32 - 1;

export interface Paper {
  exercises: readonly (Problem & Pick<Candidate, "title" | "isOwn">)[];
  isKey: boolean;
}

/** The worksheet or answer key that stands in for the page until it is closed. */
export const paper = signal<Paper | undefined>(undefined);

/** Shows a sheet of all the candidates, or else says why some cannot go on one. */
export async function showPaper(
  candidates: readonly Candidate[],
  questions: Questions,
  isKey: boolean,
  signal: AbortSignal,
): Promise<string[]> {
  if (candidates.length === 0) return [UNFIT.none];
  const exercises: Paper["exercises"][number][] = [];
  const faults: string[] = [];
  for (const { title, isOwn, read } of candidates) {
    // The page answers the user between two instances.
    await new Promise((resume) => setTimeout(resume));
    if (signal.aborted) return [];
    const reason = refusal(() => exercises.push({ title, isOwn, ...pose(read(), questions) }));
    if (reason) faults.push(UNFIT.named(title, reason));
  }
  if (faults.length === 0) paper.value = { exercises, isKey };
  return faults;
}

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
