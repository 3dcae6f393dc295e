// The first visit, which shows few controls until the visitor does something.

import { effect, signal } from "@preact/signals";
import { screen } from "./screen";
import { home } from "./view";
import { userInstance } from "./work";

export const welcoming = signal(false);

export function welcome(): void {
  const first = userInstance.value;
  welcoming.value = true;
  const stop = effect(() => {
    if (userInstance.value === first && screen.value === home.value) return;
    welcoming.value = false;
    stop();
  });
}
