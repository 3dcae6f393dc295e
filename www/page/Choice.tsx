import type { Signal } from "@preact/signals";
import type { JSX } from "preact";

interface ChoiceProps {
  label: string;
  value: Signal<boolean>;
  /** The words for false and for true. */
  options: readonly [string, string];
}

/** A switch between two named ways. */
export function Choice({ label, value, options }: ChoiceProps): JSX.Element {
  return (
    <fieldset class="segments" aria-label={label}>
      {options.map((text, index) => (
        <button
          key={text}
          type="button"
          aria-pressed={value.value === (index === 1)}
          onClick={() => (value.value = index === 1)}
        >
          {text}
        </button>
      ))}
    </fieldset>
  );
}
