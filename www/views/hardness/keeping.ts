// Keeps the user's last inputs of "Why hard?" for later visits, and whichever input is open for a reload.

import { effect, signal, untracked } from "@preact/signals";
import { onLeaving } from "../../state/leaving";
import { notice } from "../../state/notice";
import { readAfterReload, writeSession } from "../../state/session";
import { hasStorage, readStored, writeStored } from "../../state/storage";
import { embedded } from "../../state/view";
import { FAULTS } from "../../state/wording";
import { checkPuzzle, FIRST_EXAMPLE, isSameInput, ownPuzzles, type Puzzle, puzzles } from "./state";
import { skipBuildUp } from "./tour";

/** Format version 1: `{"version": 1, "inputs": [KeptInput, …]}`, with the newest first. */
const KEY = "relayline.puzzle";
/** This many of the user's own inputs are kept, and as many from detours. */
const MOST_KEPT = 3;

interface KeptInput extends Pick<Puzzle, "partition" | "arrangement"> {
  /** Set for an input that was made on a detour. As with a piece, a new visit opens it only if there is no other. */
  aside?: true;
}

export const keptInputs = signal<readonly KeptInput[]>([]);

function isWhole(puzzle: Puzzle): boolean {
  try {
    checkPuzzle(puzzle);
    return true;
  } catch {
    return false;
  }
}

/** What is damaged is passed over. */
function readKept(): KeptInput[] {
  const { version, inputs } = readStored<{ version: 1; inputs: KeptInput[] }>(KEY) ?? {};
  return version === 1 && Array.isArray(inputs) ? inputs.filter(isWhole) : [];
}

export const puzzleOfKept = ({ partition, arrangement }: KeptInput): Puzzle => ({
  partition,
  arrangement,
  isOwn: true,
});

/** Gives the user the input that was open before a reload, or else the kept one. A link may then bring another. */
export function loadPuzzle(): void {
  if (embedded.value) return;
  keptInputs.value = readKept();
  const last = readAfterReload<Puzzle>("puzzle");
  const kept = keptInputs.value.find(({ aside }) => !aside) ?? keptInputs.value[0];
  const puzzle = last && isWhole(last) ? last : kept && puzzleOfKept(kept);
  if (!puzzle) return;
  ownPuzzles.reset(puzzle);
  skipBuildUp();
}

/** Puts an input at the head of the list. One from a detour neither replaces the user's own nor pushes it out. */
function keep({ partition, arrangement }: Puzzle, isAside: boolean): void {
  const others = readKept().filter((kept) => (isAside && !kept.aside) || !isSameInput(kept.partition, partition));
  const all: KeptInput[] = [{ partition, arrangement, aside: isAside || undefined }, ...others];
  const inputs = all.filter((each) => all.filter(({ aside }) => aside === each.aside).indexOf(each) < MOST_KEPT);
  keptInputs.value = inputs;
  if (!writeStored(KEY, { version: 1, inputs }) && hasStorage()) notice.value = FAULTS.puzzleNotKept;
}

export function startKeepingPuzzle(): void {
  let lastOwn = ownPuzzles.present.value;
  effect(() => {
    const own = ownPuzzles.present.value;
    const open = puzzles.value.present.value;
    // A detour begins with the user's own input, which needs no second record.
    const isDue = own !== lastOwn || open !== own;
    lastOwn = own;
    if (isDue && open.isOwn && !embedded.peek()) untracked(() => keep(open, open !== own));
  });
  onLeaving("note", () => {
    const own = ownPuzzles.present.value;
    writeSession("puzzle", own === FIRST_EXAMPLE ? undefined : own);
  });
}
