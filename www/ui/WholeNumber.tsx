import { type Signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { clamp } from "../model/numbers";
import { refusal } from "../state/notice";
import { readNumber } from "../wasm/relayline";
import { COMMON } from "./wording";

const STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };

interface WholeNumberProps {
  label: string;
  /** The last valid number. While the text is anything else, its form is refused. */
  value: Signal<number>;
  min?: number;
  max: number;
}

/** A field for text, because one for numbers drops the digits of other scripts before Rust could read them. */
export function WholeNumber({ label, value, min = 0, max }: WholeNumberProps): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const text = useSignal(`${value.peek()}`);
  const number = readWhole(text.value, min, max);
  const fault = number === undefined ? COMMON.wholeNumber(min, max) : "";
  useLayoutEffect(() => field.current?.setCustomValidity(fault), [fault]);

  function type(typed: string): void {
    text.value = typed;
    value.value = readWhole(typed, min, max) ?? value.value;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    type(`${clamp(value.value + step, min, max)}`);
  }

  return (
    <label>
      {label}
      <input
        ref={field}
        type="text"
        role="spinbutton"
        inputMode="numeric"
        autocomplete="off"
        aria-valuemin={min}
        aria-valuemax={max}
        aria-valuenow={number}
        aria-invalid={number === undefined}
        value={text.value}
        onInput={(event) => type(event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
    </label>
  );
}

function readWhole(text: string, min: number, max: number): number | undefined {
  let whole: number | undefined;
  refusal(() => {
    const { units, decimals } = readNumber(text, { kind: "point" }, { units: 0n, decimals: 0 });
    if (decimals === 0 && units >= min && units <= max) whole = Number(units);
  });
  return whole;
}
