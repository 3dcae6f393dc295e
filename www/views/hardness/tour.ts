// The way through "Why hard?": three parts with small numbers, the full picture, and its other two stages.

import { batch, computed } from "@preact/signals";
import { lastStep, seek } from "../../state/playback";
import { isOpen } from "../../state/screen";
import { mode, view } from "../../state/view";
import { GADGETS } from "./gadgets/state";

/** In the order of the reduction. The middle one is the view as it opens without a mode. */
export const STAGE_SCREENS = ["sets", "hardness", "agents"] as const;
export const openStage = computed(() => STAGE_SCREENS.find(isOpen));

/** The puzzle comes first, then why the line is as hard as it is, and last why the puzzle is hard. */
const TOUR = [...GADGETS, "hardness", "agents", "sets"] as const;

export function visit(name: (typeof TOUR)[number]): void {
  batch(() => {
    mode.value = name === "hardness" ? undefined : name;
    seek(0);
  });
}

/** Goes to the start of the next screen, or to the end of the one before. Tells whether there is one. */
export function runOn(direction: 1 | -1): boolean {
  const next = TOUR[TOUR.findIndex(isOpen) + direction];
  if (!next) return false;
  visit(next);
  if (direction < 0) seek(lastStep.value);
  return true;
}

let isNewcomer = true;

/** For whoever comes by a link or a file, which says what to show. */
export function skipBuildUp(): void {
  isNewcomer = false;
}

export function beginWithBuildUp(): void {
  view.subscribe(({ name }) => {
    if (name !== "hardness" || !isNewcomer) return;
    isNewcomer = false;
    visit("double");
  });
}
