import type { JSX } from "preact";

interface SliderProps {
  label: string;
  /** From 0 to `most`. */
  value: number;
  most: number;
  /** The value as a screen reader says it. */
  text?: string;
  onSlide: (value: number) => void;
}

/** The page would take these keys for its steps. */
function keepKeys(event: KeyboardEvent): void {
  if (/^(Arrow|Home|End)/.test(event.key)) event.stopPropagation();
}

export function Slider({ label, value, most, text, onSlide }: SliderProps): JSX.Element {
  return (
    <input
      type="range"
      aria-label={label}
      aria-valuetext={text}
      min={0}
      max={most}
      value={value}
      onInput={(event) => onSlide(event.currentTarget.valueAsNumber)}
      onKeyDown={keepKeys}
    />
  );
}
