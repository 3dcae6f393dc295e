// Exercises on paper.

import { signal } from "@preact/signals";
import { refusal } from "../../state/notice";
import { type Problem, pose, type Questions } from "./problems";
import type { Candidate } from "./sources";
import { UNFIT } from "./wording";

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
