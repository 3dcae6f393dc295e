// The screen that is open: a view, or one of its modes.

import { computed } from "@preact/signals";
import { isExercise } from "./hiding";
import type { Screen } from "./interfaces";
import { askedScreen, view } from "./view";

/** Modes explain the answer, so they wait until an exercise is answered. */
export const screen = computed((): Screen => (isExercise.value ? view.value : askedScreen.value));

/** For a view's own state, which rests while the view or mode of this name is not shown. */
export const isOpen = (name: string): boolean => screen.value.name === name;

/** Whether the user can step through the screen. */
export const hasTransport = computed(() => screen.value.steps !== undefined && !screen.value.steps.areAutomatic);
export const neededResults = computed(() => screen.value.needs?.results?.() ?? ["verdict" as const]);
/** The form of the scan that the screen shows, if any. */
export const neededScan = computed(() => neededResults.value.find((name) => name !== "verdict"));
