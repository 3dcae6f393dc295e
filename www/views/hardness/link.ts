// The input of the reductions as the fields of a link.

import { computed } from "@preact/signals";
import { isOn, type LinkField, switched } from "../../state/fields";
import { notice, refusal } from "../../state/notice";
import { isOpen } from "../../state/screen";
import { view } from "../../state/view";
import { FAULTS } from "../../state/wording";
import type { Place } from "../../wasm/relayline";
import {
  arrangement,
  checkPuzzle,
  FIRST_EXAMPLE,
  listsOf,
  openPuzzle,
  type Puzzle,
  proof,
  puzzles,
  SETS_EXAMPLE,
  splitList,
} from "./state";
import { openStage, skipBuildUp } from "./tour";

const PUZZLE_KEYS = ["items", "sets", "sum", "groups"];

/** `solved` is for Back and a reload alone. Rust leaves it out of a link. */
const puzzleFields = computed((): Place => {
  const { lists, sum } = listsOf(proof.value.reduction);
  const groups = arrangement.value.map((item) => item + 1).join();
  const solved = switched(puzzles.value.present.value.isSolved ?? false);
  return { groups, sum, [lists.length > 1 ? "sets" : "items"]: lists.join(";"), solved };
});

function follow(place: Place): void {
  const puzzle = puzzleOf(place);
  if (puzzle || view.value.name === "hardness") skipBuildUp();
  if (puzzle) {
    const isOpenAlready = [...PUZZLE_KEYS, "solved"].every((key) => place[key] === puzzleFields.value[key]);
    const reason = isOpenAlready ? undefined : refusal(() => openPuzzle(puzzle));
    if (reason && view.value.name === "hardness") notice.value = FAULTS.link(reason);
  }
  // The first example has no sets to show.
  else if (isOpen("sets") && puzzles.value.present.value === FIRST_EXAMPLE) openPuzzle(SETS_EXAMPLE);
}

function puzzleOf({ items, sets, sum, groups, solved }: Place): Puzzle | undefined {
  if ((items ?? sets ?? sum) === undefined) return undefined;
  return {
    partition: { lists: (sets?.split(";") ?? [items ?? ""]).map(splitList), sum: sum ?? "" },
    // Rust refuses whatever is no item's number.
    arrangement: groups?.split(",").map((text) => (/^\d{1,3}$/.test(text) ? Number(text) - 1 : -1)),
    isSolved: isOn(solved),
  };
}

export const PUZZLE_FIELDS: LinkField = {
  keys: PUZZLE_KEYS,
  write: () => (openStage.value ? puzzleFields.value : {}),
  follow,
  check(place) {
    const puzzle = puzzleOf(place);
    if (puzzle) checkPuzzle(puzzle);
  },
};
