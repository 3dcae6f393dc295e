// What is chosen on a screen, as the field `with` of a link.

import type { Signal } from "@preact/signals";

export interface Choice {
  /** Nothing for the usual choice. */
  get(): string | undefined;
  /** Tells whether the text is understood. Without any, the choice is the usual one. */
  set(text: string | undefined): boolean;
}

/** The first of the options is the usual one. */
export function choiceAmong<T>(
  chosen: Signal<T>,
  options: readonly [T, ...T[]],
  nameOf: (option: T) => string = String,
): Choice {
  return {
    get: () => (chosen.value === options[0] ? undefined : nameOf(chosen.value)),
    set(text) {
      const index = options.findIndex((option) => nameOf(option).toLowerCase() === text?.toLowerCase());
      chosen.value = options[index] ?? options[0];
      return text === undefined || index >= 0;
    },
  };
}
