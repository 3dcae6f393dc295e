// What the buttons of "Why hard?" do.

import { effect } from "@preact/signals";
import { answers } from "../../state/answers";
import type { Receipt } from "../../state/interfaces";
import { lesson } from "../../state/lesson";
import { openNow } from "../../state/opening";
import { seek } from "../../state/playback";
import { generatePartition, type Partition, readOffGroups } from "../../wasm/relayline";
import { followGateCases } from "./gadgets/state";
import { line, oneFromEachSet, openPuzzle, type Puzzle, proof, puzzles } from "./state";
import { beginWithBuildUp, openStage, skipBuildUp } from "./tour";
import { HARDNESS } from "./wording";

let seed = 0;

/** Opens a puzzle at its first step. Throws as `openPuzzle` does. */
export function beginPuzzle(puzzle: Puzzle): void {
  openPuzzle(puzzle);
  seek(0);
}

export function openRandomPuzzle(isWeighted: boolean, groups: number, isSolvable: boolean): void {
  beginPuzzle({
    partition: generatePartition(isWeighted, groups, isSolvable, ++seed),
    arrangement: oneFromEachSet(groups),
  });
}

export function solve(): void {
  const { partition, arrangement, isSolved } = puzzles.present.value;
  seek(0);
  if (!isSolved) puzzles.push({ partition, arrangement, isSolved: true });
}

export function openLine(): void {
  openNow(HARDNESS.lineTitle(proof.value.play.groups.length), line.value);
}

export function startHardness(): void {
  beginWithBuildUp();
  followGateCases();
  // Proposition 1: once asked for, the groups are read off the solver's schedule as soon as there is one.
  effect(() => {
    const [puzzle, { instance, verdict }] = [puzzles.present.value, answers.value];
    if (!openStage.value || !puzzle.isSolved || verdict?.kind !== "feasible") return;
    if (instance !== line.value) return;
    const arrangement = readOffGroups(puzzle.partition, verdict.schedule);
    if (`${arrangement}` !== `${puzzle.arrangement}`) puzzles.amend({ ...puzzle, arrangement });
  });
}

export function openPuzzleFile(name: string, partition: Partition): Receipt {
  lesson.value = undefined;
  openPuzzle({ partition });
  skipBuildUp();
  const puzzle = puzzles.present.value;
  return {
    summary: HARDNESS.opened(name, partition.lists.flat().length, partition.sum),
    isCurrent: () => openStage.value !== undefined && puzzles.present.value.partition === partition,
    canUndo: () => puzzles.present.value === puzzle,
    undo: () => puzzles.undo(),
  };
}
