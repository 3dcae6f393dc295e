// The three parts that build up to the full picture, as modes of the view.

import type { ReadonlySignal } from "@preact/signals";
import { plainScript } from "../../../model/script";
import type { Screen } from "../../../state/interfaces";
import { progress, step } from "../../../state/playback";
import { LEGS } from "../../../ui/wording";
import { TOUR } from "../wording";
import type { SmallLine } from "./lines";
import { slidersField } from "./link";
import { DoublingPanel, GatePanel, WeightsPanel } from "./Panels";
import { drawDoubling, drawPassage, drawWeights } from "./scenes";
import { doubling, GADGETS, GATE_CASES, type Gadget, gate, weights } from "./state";
import { GADGET, narrateDoubling, narrateGate, narrateWeights, WALK_KEYS, WEIGHT_KEYS } from "./wording";

const gadget = (name: Gadget, small: ReadonlySignal<SmallLine>, steps: number): Omit<Screen, "draw" | "narrate"> => ({
  name,
  title: TOUR.parts.options[GADGETS.indexOf(name)],
  link: [slidersField(name)],
  layout: ["panel-first"],
  secrets: [],
  needs: { results: () => [] },
  steps: { script: () => plainScript(steps + 1, { move: 1.2, rest: 5 }) },
  asText: { label: () => GADGET.picture, legs: () => ({ caption: LEGS.shown, legs: small.value.legs }) },
});

export const GADGET_MODES: readonly Screen[] = [
  {
    ...gadget("double", doubling, 2),
    Panel: DoublingPanel,
    draw: (frame) => drawDoubling(frame, doubling.value, step.value, progress.value),
    narrate: () => narrateDoubling(doubling.value, step.value),
    legend: () => WALK_KEYS,
  },
  {
    ...gadget("weights", weights, 4),
    Panel: WeightsPanel,
    draw: (frame) => drawWeights(frame, weights.value, step.value, progress.value),
    narrate: () => narrateWeights(weights.value, step.value),
    legend: () => WEIGHT_KEYS,
  },
  {
    ...gadget("gate", gate, GATE_CASES.length),
    Panel: GatePanel,
    draw: (frame) => drawPassage(frame, gate.value, step.value === 0 ? 1 : progress.value),
    narrate: () => narrateGate(gate.value),
    legend: () => WALK_KEYS,
  },
];
