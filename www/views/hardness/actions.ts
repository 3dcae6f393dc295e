// What the buttons of "Why hard?" do.

import { effect } from "@preact/signals";
import { answers } from "../../state/answers";
import type { Receipt } from "../../state/interfaces";
import { openDerived } from "../../state/opening";
import { seek } from "../../state/playback";
import { generatePartition, type Partition, readOffGroups } from "../../wasm/relayline";
import { followGateCases } from "./gadgets/state";
import { startKeepingPuzzle } from "./keeping";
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
    isOwn: true,
  });
}

export function solve(): void {
  const puzzle = puzzles.value.present.value;
  seek(0);
  if (!puzzle.isSolved) puzzles.value.push({ ...puzzle, isSolved: true });
}

export function openLine(): void {
  openDerived(HARDNESS.lineTitle(proof.value.play.groups.length), line.value);
}

export function startHardness(): void {
  startKeepingPuzzle();
  beginWithBuildUp();
  followGateCases();
  // Proposition 1: once asked for, the groups are read off the solver's schedule as soon as there is one.
  effect(() => {
    const puzzle = puzzles.value.present.value;
    const { instance, verdict } = answers.value;
    if (!openStage.value || !puzzle.isSolved || verdict?.kind !== "feasible") return;
    if (instance !== line.value) return;
    const arrangement = readOffGroups(puzzle.partition, verdict.schedule);
    if (`${arrangement}` !== `${puzzle.arrangement}`) puzzles.value.amend({ ...puzzle, arrangement });
  });
}

export function openPuzzleFile(name: string, partition: Partition): Receipt {
  openPuzzle({ partition, isOwn: true });
  skipBuildUp();
  const puzzle = puzzles.value.present.value;
  return {
    summary: HARDNESS.opened(name, partition.lists.flat().length, partition.sum),
    isCurrent: () => openStage.value !== undefined && puzzles.value.present.value.partition === partition,
    canUndo: () => puzzles.value.present.value === puzzle,
    undo: () => puzzles.value.undo(),
  };
}
