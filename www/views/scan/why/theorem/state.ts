// The instance with digits appended, and the part of Theorem 1's story that is told.
//
// The parts are the mode's steps, so a link names them: 0 gives the time, 1 its name, 2 the NP-hardness, and 3 what
// is open.

import { computed, signal } from "@preact/signals";
import { plainScript, type Script } from "../../../../model/script";
import { shown } from "../../../../state/answers";
import { bookmark, seek, step } from "../../../../state/playback";
import { bounds } from "../state";
import { lengthen } from "./lengthened";

const PARTS = 4;
const DIGITS_PART = 1;

/** How many zeros are appended to every number. The user's instance stays as it is. */
export const digits = signal(0);

export const lengthened = computed(() => lengthen(shown.value, bounds.value, digits.value));

export const PARTS_SCRIPT: Script = {
  ...plainScript(PARTS, { move: 0, rest: 15 }),
  // The point p is kept for the other modes.
  bookmark: (step) => ({ step, column: bookmark.peek()?.column }),
};

/** Whether the learner has appended digits. */
const isExplored = computed(() => digits.value > 0);

function explore(): void {
  digits.value = 3;
}

/** A clicker cannot move the slider, so it appends the digits before it leaves the part about them. */
export function nextPoint(direction: 1 | -1): boolean {
  const isForward = direction > 0;
  if (step.value === DIGITS_PART && isExplored.value !== isForward) {
    if (isForward) explore();
    else digits.value = 0;
    return true;
  }
  const next = step.value + direction;
  if (next >= 0 && next < PARTS) seek(next);
  return step.value === next;
}
