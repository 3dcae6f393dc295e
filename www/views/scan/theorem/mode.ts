// Theorem 1: how fast the scan is, and why the problem is NP-hard all the same.

import { VERDICT } from "../../../state/hiding";
import { step } from "../../../state/playback";
import type { Screen } from "../../../state/screen";
import { drawTheorem } from "./scene";
import { lengthened, nextPoint, PARTS_SCRIPT } from "./state";
import { KEYS, narrateTheorem } from "./wording";

export const THEOREM_MODE: Omit<Screen, "Panel"> = {
  name: "theorem",
  layout: ["panel-first", "asks"],
  draw: (frame) => drawTheorem(frame, lengthened.value),
  narrate: () => narrateTheorem(step.value),
  legend: () => KEYS,
  secrets: [VERDICT],
  advance: nextPoint,
  script: () => PARTS_SCRIPT,
};
