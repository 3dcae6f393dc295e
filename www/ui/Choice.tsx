import type { Signal } from "@preact/signals";
import type { JSX } from "preact";

interface Options {
  label: string;
  class?: string;
  options: readonly string[];
  chosen: number;
  onChoose: (index: number) => void;
}

/** One of a few named ways, by its index. */
export function Choice({ label, options, class: className = "", chosen, onChoose }: Options): JSX.Element {
  return (
    <fieldset class={`segments ${className}`} aria-label={label}>
      {options.map((text, index) => (
        <button key={text} type="button" aria-pressed={index === chosen} onClick={() => onChoose(index)}>
          {text}
        </button>
      ))}
    </fieldset>
  );
}

/** The same as a menu, for a screen that has its two rows of tabs already. */
export function Dropdown({ label, options, chosen, onChoose }: Options): JSX.Element {
  return (
    <select
      class="dropdown"
      aria-label={label}
      value={`${chosen}`}
      onChange={(event) => onChoose(Number(event.currentTarget.value))}
    >
      {options.map((text, index) => (
        <option key={text} value={index}>
          {text}
        </option>
      ))}
    </select>
  );
}

/** A menu of the words for false and for true. */
export function Switch({
  value,
  ...words
}: Pick<Options, "label" | "options"> & { value: Signal<boolean> }): JSX.Element {
  return <Dropdown {...words} chosen={Number(value.value)} onChoose={(index) => (value.value = index === 1)} />;
}
