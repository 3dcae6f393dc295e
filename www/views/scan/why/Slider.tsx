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
    />
  );
}
