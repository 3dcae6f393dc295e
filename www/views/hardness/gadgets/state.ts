// Which part of the build-up is open, and the numbers that the learner has set.

import { batch, computed, effect, signal } from "@preact/signals";
import { History } from "../../../state/history";
import { seek, step } from "../../../state/playback";
import { isOpen } from "../../../state/screen";
import { borrowable } from "../../../state/situation";
import { doublingLine, FIRST_NUMBERS, gateLine, type Numbers, weightsLine } from "./lines";

export const GADGETS = ["double", "weights", "gate"] as const;
export type Gadget = (typeof GADGETS)[number];

export const openGadget = computed(() => GADGETS.find(isOpen));

export const changes = borrowable(new History(FIRST_NUMBERS));
const chosen = computed(() => changes.value.present.value);

/** A clicker cannot move a slider, so the gate's steps show one arrival of each kind. */
export const GATE_CASES = [0, 3, -2];

/** Not computed from the step, because the step is itself computed from the line on the stage. */
const gateCase = signal<number | undefined>(undefined);

export function followGateCases(): void {
  effect(() => {
    gateCase.value = isOpen("gate") ? GATE_CASES[step.value - 1] : undefined;
  });
}

export const numbers = computed((): Numbers => {
  const surplus = gateCase.value;
  return surplus === undefined ? chosen.value : { ...chosen.value, surplus };
});

export const doubling = computed(() => doublingLine(numbers.value));
export const weights = computed(() => weightsLine(numbers.value));
export const gate = computed(() => gateLine(numbers.value));

export const gadgetLine = computed(
  () => openGadget.value && { double: doubling, weights, gate }[openGadget.value].value.line,
);

/** Step 0 shows the whole of a part, and so all that a change does. */
export function change(changed: Partial<Numbers>): void {
  batch(() => {
    changes.value.push({ ...chosen.value, ...changed });
    seek(0);
  });
}
