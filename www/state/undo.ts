// Undo belongs to what the open view lets the user change.

import { computed } from "@preact/signals";
import { puzzles } from "../hardness/state";
import { turns } from "../try/state";
import { view } from "./view";
import { edits } from "./work";

export const undoable = computed(() =>
  view.value === "try" ? turns : view.value === "hardness" ? puzzles.value : edits,
);
