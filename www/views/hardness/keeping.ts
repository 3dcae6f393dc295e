// Keeps the user's own input of "Why hard?" for the next visit, and whichever input is open for a reload.

import { onLeaving } from "../../state/leaving";
import { notice } from "../../state/notice";
import { readAfterReload, writeSession } from "../../state/session";
import { hasStorage, readStored, writeStored } from "../../state/storage";
import { embedded } from "../../state/view";
import { FAULTS } from "../../state/wording";
import { checkPuzzle, FIRST_EXAMPLE, ownPuzzles, type Puzzle } from "./state";
import { skipBuildUp } from "./tour";

/** Format version 1: `{"version": 1, "partition": {"lists": [[NUMBER, …], …], "sum": NUMBER}, "arrangement": […]}`. */
const KEY = "relayline.puzzle";

/** What is damaged is passed over. */
function checked(puzzle: Partial<Puzzle> | undefined): Puzzle | undefined {
  try {
    if (puzzle) checkPuzzle(puzzle as Puzzle);
    return puzzle as Puzzle | undefined;
  } catch {
    return undefined;
  }
}

function readKept(): Puzzle | undefined {
  const { version, partition, arrangement } = readStored<Puzzle & { version: 1 }>(KEY) ?? {};
  return version === 1 ? checked({ partition, arrangement, isOwn: true }) : undefined;
}

/** Gives the user the input that was open before a reload, or else the kept one. A link may then bring another. */
export function loadPuzzle(): void {
  const last = checked(readAfterReload<Puzzle>("puzzle"));
  const puzzle = embedded.value ? undefined : (last ?? readKept());
  if (!puzzle) return;
  ownPuzzles.reset(puzzle);
  skipBuildUp();
}

export function startKeepingPuzzle(): void {
  let last = ownPuzzles.present.value;
  ownPuzzles.present.subscribe((puzzle) => {
    const { partition, arrangement, isOwn } = puzzle;
    const isDue = isOwn && puzzle !== last && !embedded.value;
    last = puzzle;
    if (isDue && !writeStored(KEY, { version: 1, partition, arrangement }) && hasStorage())
      notice.value = FAULTS.puzzleNotKept;
  });
  onLeaving("note", () => writeSession("puzzle", last === FIRST_EXAMPLE ? undefined : last));
}
