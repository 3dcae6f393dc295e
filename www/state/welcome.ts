// The first visit shows few controls and an invitation to the lesson, until the visitor does something.

import { effect, signal } from "@preact/signals";
import { screen } from "./screen";
import { home } from "./view";
import { pieceInstance } from "./work";

export const welcoming = signal(false);

/** Starts the welcome. It ends with the first edit, or when another screen opens. */
export function welcome(): void {
  const first = pieceInstance.value;
  welcoming.value = true;
  const stop = effect(() => {
    if (pieceInstance.value === first && screen.value === home.value) return;
    welcoming.value = false;
    stop();
  });
}
