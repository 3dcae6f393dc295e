// The agent that the user is pointing at.

import { signal } from "@preact/signals";
import { screen } from "./screen";

/** Its id. */
export const hovered = signal<number | undefined>(undefined);

export function startPointing(): void {
  screen.subscribe(() => (hovered.value = undefined));
}
