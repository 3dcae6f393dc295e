// The first visit, which shows few controls until the visitor does something.

import { effect, signal } from "@preact/signals";
import { home, screen } from "./view";
import { committed } from "./work";

export const welcoming = signal(false);

export function welcome(): void {
  const first = committed.value;
  welcoming.value = true;
  const stop = effect(() => {
    if (committed.value === first && screen.value === home.value) return;
    welcoming.value = false;
    stop();
  });
}
