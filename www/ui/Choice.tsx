import type { Signal } from "@preact/signals";
import type { JSX } from "preact";

interface Options {
  label: string;
  class?: string;
  options: readonly string[];
}

/** One of a few named ways, by its index. */
export function Choice({
  label,
  options,
  class: className = "",
  chosen,
  onChoose,
}: Options & { chosen: number; onChoose: (index: number) => void }): JSX.Element {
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

/** A choice between the words for false and for true. */
export function Switch({ value, ...options }: Options & { value: Signal<boolean> }): JSX.Element {
  return <Choice {...options} chosen={Number(value.value)} onChoose={(index) => (value.value = index === 1)} />;
}
