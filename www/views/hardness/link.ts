// The input of the reductions as the fields of a link.

import { computed } from "@preact/signals";
import type { LinkField } from "../../state/fields";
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

const puzzleFields = computed((): Place => {
  const { lists, sum } = listsOf(proof.value.reduction);
  const groups = arrangement.value.map((item) => item + 1).join();
  return { groups, sum, [lists.length > 1 ? "sets" : "items"]: lists.join(";") };
});

function follow(place: Place): void {
  const puzzle = puzzleOf(place);
  if (puzzle || view.value.name === "hardness") skipBuildUp();
  if (puzzle) {
    const reason = refusal(() => openPuzzle(puzzle));
    if (reason && view.value.name === "hardness") notice.value = FAULTS.link(reason);
  }
  // The first example has no sets to show.
  else if (isOpen("sets") && puzzles.present.value === FIRST_EXAMPLE) openPuzzle(SETS_EXAMPLE);
}

function puzzleOf({ items, sets, sum, groups }: Place): Puzzle | undefined {
  if ((items ?? sets ?? sum) === undefined) return undefined;
  return {
    partition: { lists: (sets?.split(";") ?? [items ?? ""]).map(splitList), sum: sum ?? "" },
    // Rust refuses whatever is no item's number.
    arrangement: groups?.split(",").map((text) => (/^\d{1,3}$/.test(text) ? Number(text) - 1 : -1)),
  };
}

export const PUZZLE_FIELDS: LinkField = {
  keys: ["items", "sets", "sum", "groups"],
  // The address keeps an input of the user's own through the other views too.
  write: (isAddress) =>
    openStage.value || (isAddress && puzzles.present.value !== FIRST_EXAMPLE) ? puzzleFields.value : {},
  follow,
  check(place) {
    const puzzle = puzzleOf(place);
    if (puzzle) checkPuzzle(puzzle);
  },
};
