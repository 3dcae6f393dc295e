// What the user is pointing at or has opened. None of it outlasts a step.

import { effect, signal } from "@preact/signals";
import { step } from "./playback";
import { script } from "./scripts";
import { screen } from "./view";

/** The id of the agent under the pointer. */
export const hovered = signal<number | undefined>(undefined);
/** The table entry whose route is previewed. */
export const previewed = signal<number | undefined>(undefined);
/** The column whose entries are all listed. */
export const openColumn = signal<number | undefined>(undefined);

export function clearPointing(): void {
  previewed.value = openColumn.value = undefined;
}

export function startPointing(): void {
  screen.subscribe(() => (hovered.value = undefined));
  effect(() => {
    void [step.value, script.value];
    clearPointing();
  });
}
