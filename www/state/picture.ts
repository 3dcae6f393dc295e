// The picture on the stage, as a pure function of the rest of the state.

import { computed, signal } from "@preact/signals";
import { Frame, type Setting } from "../stage/frame";
import { createMeasure } from "../stage/painters/canvas";
import { shown } from "./answers";
import { size, viewport } from "./camera";
import { theme } from "./look";
import { hovered } from "./pointing";
import { editable, screen, view } from "./view";
import { gesture, selected } from "./work";

const measure = signal(createMeasure());
document.fonts.addEventListener("loadingdone", () => {
  measure.value = createMeasure();
});

const laneBasis = computed(() => gesture.value?.lanes ?? shown.value);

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
    hasTable: view.value.hasTable,
  }),
);

export function draw(frame: Frame): Frame {
  screen.value.draw(frame);
  return frame;
}

export const picture = computed(() =>
  draw(new Frame({ ...setting.value, selected: editable.value ? selected.value : undefined, hovered: hovered.value })),
);
