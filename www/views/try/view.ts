// Try it: the student picks the order.

import { plainScript } from "../../model/script";
import { VERDICT } from "../../state/hiding";
import type { View } from "../../state/interfaces";
import { turns } from "../../state/order";
import { progress } from "../../state/playback";
import { LEGS } from "../../ui/wording";
import { advance, pick } from "./actions";
import { FIELDS } from "./link";
import { narrateTrial } from "./narration";
import { questions, review } from "./review";
import { drawTrial } from "./scene";
import { trial } from "./state";
import { TryPanel } from "./TryPanel";
import { KEYS, TRY } from "./wording";

export const TRY_VIEW: View = {
  name: "try",
  title: TRY.title,
  kind: "viewer",
  layout: ["panel-first", "asks"],
  history: () => turns,
  Panel: TryPanel,
  draw: (frame) =>
    drawTrial(frame, trial.value, review.value?.kind === "known" ? review.value.value : undefined, progress.value),
  narrate: narrateTrial,
  legend: () => KEYS,
  steps: {
    areAutomatic: true,
    script() {
      // Only the newest turn is ever shown, and the clock walks it.
      const { length } = trial.value.run.legs;
      return { ...plainScript(length + 1, { move: 0.9, rest: 0 }), locate: () => length };
    },
  },
  pointer: { pickAgent: pick },
  advance,
  asText: { legs: () => ({ caption: LEGS.shown, legs: trial.value.run.legs }) },
  needs: { questions },
  secrets: [VERDICT],
  link: FIELDS,
};
