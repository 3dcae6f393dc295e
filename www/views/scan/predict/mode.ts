// Predict: the scan goes from question to question, and waits at each.

import { choiceAmong } from "../../../state/choice";
import { step } from "../../../state/playback";
import type { Screen } from "../../../state/screen";
import { scan } from "../state";
import { WATCH } from "../watch";
import { drawQuestion } from "./scene";
import { answerOrStep, asksColumn, pickAgent, posed, prediction } from "./state";
import { PREDICT } from "./wording";

export const PREDICT_MODE: Screen = {
  ...WATCH,
  name: "predict",
  title: PREDICT.title,
  choice: choiceAmong(asksColumn, [false, true], (isColumn) => (isColumn ? "sets" : "crossing")),
  layout: ["panel-first", "asks"],
  draw: (frame) => (posed.value ? drawQuestion(frame, posed.value, step.value) : WATCH.draw(frame)),
  narrate: () => prediction.value ?? WATCH.narrate(),
  stopsAt: (step) => scan.value?.endsColumn(step) ?? true,
  waits: true,
  advance: answerOrStep,
  TransportOptions: undefined,
  pickAgent,
};
