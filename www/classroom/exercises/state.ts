// Worksheets and their answer keys.

import { type ComponentChildren, h } from "preact";
import { refusal } from "../../state/notice";
import { showPaper } from "../../ui/Paper";
import { writeLink } from "../../wasm/relayline";
import { pose, type Questions } from "./problems";
import { SheetPages, type SheetProblem } from "./SheetPages";
import { type Candidate, readLine } from "./sources";
import { UNFIT } from "./wording";

/** All that a worksheet is made from, as plain data, so that Forward or a reload can make it again. */
export interface Worksheet {
  lines: readonly { title: string; isOwn: boolean; link: string }[];
  questions: Questions;
  isKey: boolean;
}

/** The exercises for a sheet, and a sentence about each candidate that cannot go on one. */
async function poseAll(
  candidates: readonly Omit<Candidate, "id">[],
  questions: Questions,
  signal: AbortSignal,
): Promise<{ exercises: SheetProblem[]; faults: string[] }> {
  const exercises: SheetProblem[] = [];
  const faults: string[] = [];
  for (const { title, isOwn, read } of candidates) {
    // The page answers the user between two instances.
    await new Promise((resume) => setTimeout(resume));
    if (signal.aborted) break;
    const reason = refusal(() => exercises.push({ title, isOwn, ...pose(read(), questions) }));
    if (reason) faults.push(UNFIT.named(title, reason));
  }
  return { exercises, faults };
}

/** Shows a sheet of all the candidates, or else says why some cannot go on one. */
export async function showWorksheet(
  candidates: readonly Candidate[],
  questions: Questions,
  isKey: boolean,
  signal: AbortSignal,
): Promise<string[]> {
  if (candidates.length === 0) return [UNFIT.none];
  const { exercises, faults } = await poseAll(candidates, questions, signal);
  if (signal.aborted) return [];
  const lines = exercises.map(({ title, isOwn, instance }) => ({ title, isOwn, link: writeLink(instance, {}) }));
  const about: Worksheet = { lines, questions, isKey };
  if (faults.length === 0) showPaper({ kind: "worksheet", about }, h(SheetPages, { exercises, isKey }));
  return faults;
}

/** Makes the pages of a worksheet again. */
export async function remakeWorksheet(about: Worksheet, signal: AbortSignal): Promise<ComponentChildren> {
  const candidates = about.lines.map((line) => ({ ...line, read: () => readLine(line.link) }));
  const { exercises, faults } = await poseAll(candidates, about.questions, signal);
  if (faults.length > 0) throw new RangeError(faults.join(" "));
  return h(SheetPages, { exercises, isKey: about.isKey });
}
