// The picture on the stage, as a pure function of the rest of the state.

import { computed, signal } from "@preact/signals";
import { drawDelivery } from "../deliver/scene";
import { drawEdit } from "../edit/scene";
import { drawBareScan, drawScan } from "../scan/scene";
import { Frame, type Setting } from "../stage/frame";
import { createMeasure } from "../stage/paint";
import { shown } from "./answers";
import { size, viewport } from "./camera";
import { progress, step } from "./playback";
import { hovered, previewed } from "./pointing";
import { delivery, relay, scan, scanSchedule } from "./scripts";
import { theme, view } from "./view";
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
  }),
);

export function draw(frame: Frame): Frame {
  if (view.value === "scan" && scan.value) {
    drawScan(frame, scan.value, {
      step: step.value,
      progress: progress.value,
      previewed: previewed.value,
      schedule: scanSchedule.value,
    });
  } else if (view.value === "scan") drawBareScan(frame);
  else if (moment.value && delivery.value) drawDelivery(frame, delivery.value, moment.value);
  else drawEdit(frame, relay.value);
  return frame;
}

export const picture = computed(() =>
  draw(new Frame({ ...setting.value, selected: selected.value, hovered: hovered.value })),
);
