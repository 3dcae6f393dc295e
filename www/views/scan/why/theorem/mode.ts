// Theorem 1: how fast the scan is, and why the problem is NP-hard all the same.

import { choiceField } from "../../../../state/fields";
import { VERDICT } from "../../../../state/hiding";
import type { Screen } from "../../../../state/interfaces";
import { step } from "../../../../state/playback";
import { TITLES } from "../wording";
import { MOST_DIGITS } from "./lengthened";
import { drawTheorem } from "./scene";
import { digits, lengthened, nextPoint, PARTS_SCRIPT } from "./state";
import { KEYS, narrateTheorem } from "./wording";

export const THEOREM_MODE: Screen = {
  name: "theorem",
  title: TITLES.theorem,
  link: [choiceField("with", digits, [...Array(MOST_DIGITS + 1).keys()])],
  layout: ["steps-first"],
  draw: (frame) => drawTheorem(frame, lengthened.value),
  narrate: () => narrateTheorem(step.value),
  legend: () => KEYS,
  secrets: [VERDICT],
  advance: nextPoint,
  steps: { script: () => PARTS_SCRIPT },
};
