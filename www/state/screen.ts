// The screen that is open: a view, or one of its modes.

import { computed } from "@preact/signals";
import { isUnansweredExercise } from "./hiding";
import type { Screen } from "./interfaces";
import { askedScreen, view } from "./view";

/** The screen that is shown. A mode would give the answer away, so an unanswered exercise shows the plain view. */
export const screen = computed((): Screen => (isUnansweredExercise.value ? view.value : askedScreen.value));

/** Whether the view or mode of this name is the one shown. A view's own state uses this to rest meanwhile. */
export const isOpen = (name: string): boolean => screen.value.name === name;

/** Whether the user can step through the screen. */
export const hasTransport = computed(() => screen.value.steps !== undefined && !screen.value.steps.areAutomatic);
export const neededResults = computed(() => screen.value.needs?.results?.() ?? ["verdict" as const]);
/** The form of the scan that the screen needs from the solver, if any: the table, its bars or the sparse scan. */
export const neededScan = computed(() => neededResults.value.find((name) => name !== "verdict"));
