// Try it: the student picks the order.

import { plainScript } from "../../model/script";
import { VERDICT } from "../../state/hiding";
import { turns } from "../../state/order";
import { progress } from "../../state/playback";
import type { View } from "../../state/screen";
import { LEGS } from "../../ui/wording";
import { advance, followLink, pick, startTrying } from "./actions";
import { narrateTrial } from "./narration";
import { review } from "./review";
import { drawTrial } from "./scene";
import { trial } from "./state";
import { TryPanel } from "./TryPanel";
import { KEYS, TRY } from "./wording";
import "./styles.css";

export const TRY_VIEW: View = {
  name: "try",
  title: TRY.title,
  takesAnswers: true,
  isLocked: true,
  layout: ["panel-first", "asks"],
  start: startTrying,
  history: () => turns,
  Panel: TryPanel,
  draw: (frame) =>
    drawTrial(frame, trial.value, review.value?.kind === "known" ? review.value.value : undefined, progress.value),
  narrate: narrateTrial,
  legend: () => KEYS,
  script() {
    // Only the newest turn is ever shown, and the clock walks it.
    const { length } = trial.value.run.legs;
    return { ...plainScript(length + 1, { move: 0.9, rest: 0 }), locate: () => length };
  },
  legs: () => ({ caption: LEGS.shown, legs: trial.value.run.legs }),
  pickAgent: pick,
  advance,
  secrets: [VERDICT],
  follow: followLink,
};
