// The input of the reductions as the fields of a link.

import { computed } from "@preact/signals";
import { notice, refusal } from "../../state/notice";
import { FAULTS } from "../../state/wording";
import type { Place } from "../../wasm/relayline";
import { arrangement, FIRST_EXAMPLE, listsOf, openPuzzle, proof, puzzles, splitList } from "./state";

export const puzzleFields = computed((): Partial<Place> => {
  const { lists, sum } = listsOf(proof.value.reduction);
  const groups = arrangement.value.map((item) => item + 1).join();
  return { groups, sum, [lists.length > 1 ? "sets" : "items"]: lists.join(";") };
});

/** The address keeps an input of the user's own through the other views too, so that a reload loses nothing. */
export const ownPuzzleFields = computed(() =>
  puzzles.value.present.value === FIRST_EXAMPLE ? {} : puzzleFields.value,
);

export function openLinkedPuzzle({ view, items, sets, sum, groups }: Place): void {
  if ((items ?? sets ?? sum) === undefined) return;
  const partition = { lists: (sets?.split(";") ?? [items ?? ""]).map(splitList), sum: sum ?? "" };
  // Rust refuses whatever is no item's number.
  const arrangement = groups?.split(",").map((text) => (/^\d{1,3}$/.test(text) ? Number(text) - 1 : -1));
  const reason = refusal(() => openPuzzle({ partition, arrangement }));
  if (reason && view === "hardness") notice.value = FAULTS.link(reason);
}
