// Which part of the build-up is open, and the numbers that the learner has set.

import { batch, computed, effect, signal } from "@preact/signals";
import { at } from "../../../model/numbers";
import { History } from "../../../state/history";
import { seek, step } from "../../../state/playback";
import { isOpen } from "../../../state/screen";
import { origin } from "../../../state/work";
import { doublingLine, FIRST_NUMBERS, gateLine, type Numbers, weightsLine } from "./lines";

export const GADGETS = ["double", "weights", "gate"] as const;
export type Gadget = (typeof GADGETS)[number];

export const openGadget = computed(() => GADGETS.find(isOpen));

const own = new History(FIRST_NUMBERS);
/** Each step of the lesson begins afresh. */
export const changes = computed(() => (origin.value.lesson === undefined ? own : new History(FIRST_NUMBERS)));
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

/** For each part, the change that makes its point. */
const POINTS: Record<Gadget, { isMade: (now: Numbers) => boolean; example: Partial<Numbers> }> = {
  double: { isMade: ({ x, e }) => x !== FIRST_NUMBERS.x || e !== FIRST_NUMBERS.e, example: { x: 6 } },
  weights: {
    isMade: ({ items }) => items.some((item, turn) => item !== at(FIRST_NUMBERS.items, turn)),
    example: { items: FIRST_NUMBERS.items.with(0, 5) },
  },
  gate: { isMade: ({ surplus }) => surplus < 0, example: { surplus: -2 } },
};

export const isExplored = computed(
  () => openGadget.value !== undefined && POINTS[openGadget.value].isMade(numbers.value),
);

export function explore(): void {
  if (openGadget.value) change(POINTS[openGadget.value].example);
}
