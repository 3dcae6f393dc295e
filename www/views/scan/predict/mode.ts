// Predict: the scan goes from question to question, and waits at each.

import { choiceField } from "../../../state/fields";
import type { Screen } from "../../../state/interfaces";
import { step } from "../../../state/playback";
import { WATCH } from "../watch/screen";
import { columnScript, scanScript } from "../watch/state";
import { drawQuestion } from "./scene";
import { answerOrStep, asksColumn, pickAgent, posed, prediction, QUIZ_FIELD } from "./state";
import { PREDICT } from "./wording";

export const PREDICT_MODE: Screen = {
  ...WATCH,
  name: "predict",
  title: PREDICT.title,
  link: [choiceField("with", asksColumn, [false, true], (isColumn) => (isColumn ? "sets" : "crossing")), QUIZ_FIELD],
  layout: ["panel-first", "asks"],
  draw: (frame) => (posed.value ? drawQuestion(frame, posed.value, step.value) : WATCH.draw?.(frame)),
  narrate: () => prediction.value ?? WATCH.narrate?.(),
  steps: { script: () => scanScript.value, stopsAt: (step) => columnScript.value?.endsColumn(step) ?? true },
  pointer: { ...WATCH.pointer, pickAgent },
  advance: answerOrStep,
};
