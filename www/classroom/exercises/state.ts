// Exercises on paper.

import { h } from "preact";
import { refusal } from "../../state/notice";
import { paper } from "../../ui/Paper";
import { pose, type Questions } from "./problems";
import type { Posed } from "./Sheet";
import { Sheet } from "./Sheet";
import type { Candidate } from "./sources";
import { UNFIT } from "./wording";

/** Shows a sheet of all the candidates, or else says why some cannot go on one. */
export async function showPaper(
  candidates: readonly Candidate[],
  questions: Questions,
  isKey: boolean,
  signal: AbortSignal,
): Promise<string[]> {
  if (candidates.length === 0) return [UNFIT.none];
  const exercises: Posed[] = [];
  const faults: string[] = [];
  for (const { title, isOwn, read } of candidates) {
    // The page answers the user between two instances.
    await new Promise((resume) => setTimeout(resume));
    if (signal.aborted) return [];
    const reason = refusal(() => exercises.push({ title, isOwn, ...pose(read(), questions) }));
    if (reason) faults.push(UNFIT.named(title, reason));
  }
  if (faults.length === 0) paper.value = h(Sheet, { exercises, isKey });
  return faults;
}
