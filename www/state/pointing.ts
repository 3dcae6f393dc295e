// The agent that the user is pointing at.

import { signal } from "@preact/signals";
import { screen } from "./screen";

/** The id of the agent under the pointer, in the picture or in a sentence. It lights up in both. */
export const hovered = signal<number | undefined>(undefined);

export function startPointing(): void {
  screen.subscribe(() => (hovered.value = undefined));
}
