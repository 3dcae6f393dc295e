// The picture on the stage, as a pure function of the rest of the state.

import { computed, signal } from "@preact/signals";
import { drawDelivery } from "../deliver/scene";
import { drawEdit } from "../edit/scene";
import { drawComparison } from "../explain/scene";
import { comparison } from "../explain/state";
import { drawProof } from "../hardness/scene";
import { proof } from "../hardness/state";
import { drawLemma } from "../lemma/scene";
import { lemmaAt } from "../lemma/state";
import { drawQuestion } from "../predict/scene";
import { posed } from "../predict/state";
import { drawScan } from "../scan/scene";
import { drawBareLine } from "../stage/bare";
import { Frame, type Setting } from "../stage/frame";
import { createMeasure } from "../stage/paint";
import { review } from "../try/review";
import { drawTrial } from "../try/scene";
import { trial } from "../try/state";
import { shown } from "./answers";
import { size, viewport } from "./camera";
import { theme } from "./look";
import { progress, step } from "./playback";
import { hovered, previewed } from "./pointing";
import { delivery, relay, scan, scanSchedule } from "./scripts";
import { editable, type Screen, screen, view } from "./view";
import { gesture, selected } from "./work";

const measure = signal(createMeasure());
document.fonts.addEventListener("loadingdone", () => {
  measure.value = createMeasure();
});

const laneBasis = computed(() => gesture.value?.lanes ?? shown.value);

export const moment = computed(() =>
  view.value === "deliver" ? delivery.value?.moment(step.value, progress.value) : undefined,
);

/** What the stage shows, without the marks of the pointer and the selection. */
export const setting = computed(
  (): Setting => ({
    ...size.value,
    instance: shown.value,
    laneBasis: laneBasis.value,
    viewport: viewport.value,
    theme: theme.value,
    measure: measure.value,
    isLocked: !editable.value,
    hasTable: view.value === "scan",
  }),
);

function drawScanStep(frame: Frame): void {
  const now = { step: step.value, progress: progress.value, previewed: previewed.value, schedule: scanSchedule.value };
  if (scan.value) drawScan(frame, scan.value, now);
  else drawBareLine(frame);
}

const DRAWINGS: Record<Screen, (frame: Frame) => void> = {
  edit: (frame) => drawEdit(frame, relay.value),
  explain: (frame) => drawComparison(frame, comparison.value),
  scan: drawScanStep,
  predict: (frame) => (posed.value ? drawQuestion(frame, posed.value, step.value) : drawScanStep(frame)),
  lemma: (frame) => (lemmaAt.value ? drawLemma(frame, lemmaAt.value) : drawBareLine(frame)),
  deliver: (frame) =>
    moment.value && delivery.value ? drawDelivery(frame, delivery.value, moment.value) : drawEdit(frame, relay.value),
  try: (frame) =>
    drawTrial(frame, trial.value, review.value?.kind === "known" ? review.value.value : undefined, progress.value),
  hardness: (frame) => drawProof(frame, proof.value, step.value, progress.value),
};

export function draw(frame: Frame): Frame {
  DRAWINGS[screen.value](frame);
  return frame;
}

export const picture = computed(() =>
  draw(new Frame({ ...setting.value, selected: editable.value ? selected.value : undefined, hovered: hovered.value })),
);
