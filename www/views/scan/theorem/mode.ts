// Theorem 1: how fast the scan is, and why the problem is NP-hard all the same.

import { choiceAmong } from "../../../state/choice";
import { VERDICT } from "../../../state/hiding";
import { step } from "../../../state/playback";
import type { Screen } from "../../../state/screen";
import { TITLES } from "../why/wording";
import { MOST_DIGITS } from "./lengthened";
import { drawTheorem } from "./scene";
import { digits, lengthened, nextPoint, PARTS_SCRIPT } from "./state";
import { KEYS, narrateTheorem } from "./wording";

export const THEOREM_MODE: Omit<Screen, "Panel"> = {
  name: "theorem",
  title: TITLES.theorem,
  choice: choiceAmong(digits, [0, ...Array.from({ length: MOST_DIGITS }, (_, index) => index + 1)]),
  layout: ["panel-first", "asks"],
  draw: (frame) => drawTheorem(frame, lengthened.value),
  narrate: () => narrateTheorem(step.value),
  legend: () => KEYS,
  secrets: [VERDICT],
  advance: nextPoint,
  script: () => PARTS_SCRIPT,
};
