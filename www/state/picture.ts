// The picture on the stage, as a pure function of the rest of the state.

import { computed, signal } from "@preact/signals";
import { Frame, type Setting } from "../stage/frame";
import { drawOverview } from "../stage/overview";
import type { Measure } from "../stage/scene";
import { drawMarquee } from "../stage/selection";
import { toX } from "../stage/viewport";
import { shown } from "./answers";
import { size, viewport } from "./camera";
import { theme } from "./look";
import { script, step } from "./playback";
import { hovered } from "./pointing";
import { screen } from "./screen";
import { marquee, selected, selection } from "./selection";
import { editable, view } from "./view";
import { gesture } from "./work";

/** Measures the width of text. `shell/device.ts` sets it once there is a canvas, and again once the font has loaded. */
export const measure = signal<Measure>(() => 0);

const laneBasis = computed(() => gesture.value?.lanes ?? shown.value);

/** All that a drawing depends on, but for the pointer and the selection. Exported figures start from this too. */
export const setting = computed(
  (): Setting => ({
    ...size.value,
    instance: shown.value,
    laneBasis: laneBasis.value,
    viewport: viewport.value,
    theme: theme.value,
    measure: measure.value,
    isLocked: !editable.value,
    hasTable: view.value.layout?.includes("table"),
  }),
);

function draw(frame: Frame): Frame {
  screen.value.draw?.(frame);
  return frame;
}

/** Whether to draw a small overview of the whole line. A close-up needs one if s or t is out of view. */
const hasOverview = computed(() => {
  const { source, target } = shown.value;
  const isCut = [source, target].some((end) => {
    const x = toX(viewport.value, end);
    return x < 0 || x > size.value.width;
  });
  return script.value.closeUp !== undefined && source !== target && isCut;
});

export const picture = computed(() => {
  const marks = {
    ...(editable.value && { selected: selected.value, selection: selection.value }),
    hovered: hovered.value,
  };
  const frame = draw(new Frame({ ...setting.value, ...marks, hasOverview: hasOverview.value }));
  if (hasOverview.value) drawOverview(frame, script.value.focus(step.value));
  if (marquee.value) drawMarquee(frame, marquee.value);
  return frame;
});
