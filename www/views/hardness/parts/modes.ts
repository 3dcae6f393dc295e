// The three parts that build up to the full picture, as modes of the view.

import type { ReadonlySignal } from "@preact/signals";
import { plainScript } from "../../../model/script";
import { progress, step } from "../../../state/playback";
import type { Screen } from "../../../state/screen";
import { LEGS } from "../../../ui/wording";
import { TOUR } from "../wording";
import { choiceOf } from "./choice";
import type { SmallLine } from "./lines";
import { DoublingPanel, GatePanel, WeightsPanel } from "./Panels";
import { drawDoubling, drawPassage, drawWeights } from "./scenes";
import { doubling, GATE_CASES, gate, PARTS, type Part, weights } from "./state";
import { narrateDoubling, narrateGate, narrateWeights, WALK_KEYS, WEIGHT_KEYS } from "./wording";

const part = (
  name: Part,
  small: ReadonlySignal<SmallLine>,
  steps: number,
): Pick<Screen, "name" | "title" | "choice" | "layout" | "script" | "legs" | "secrets"> => ({
  name,
  title: TOUR.parts.options[PARTS.indexOf(name)],
  choice: choiceOf(name),
  layout: ["panel-first"],
  secrets: [],
  script: () => plainScript(steps + 1, { move: 1.2, rest: 5 }),
  legs: () => ({ caption: LEGS.shown, legs: small.value.legs }),
});

export const PART_MODES: readonly Screen[] = [
  {
    ...part("double", doubling, 2),
    Panel: DoublingPanel,
    draw: (frame) => drawDoubling(frame, doubling.value, step.value, progress.value),
    narrate: () => narrateDoubling(doubling.value, step.value),
    legend: () => WALK_KEYS,
  },
  {
    ...part("weights", weights, 4),
    Panel: WeightsPanel,
    draw: (frame) => drawWeights(frame, weights.value, step.value, progress.value),
    narrate: () => narrateWeights(weights.value, step.value),
    legend: () => WEIGHT_KEYS,
  },
  {
    ...part("gate", gate, GATE_CASES.length),
    Panel: GatePanel,
    draw: (frame) => drawPassage(frame, gate.value, step.value === 0 ? 1 : progress.value),
    narrate: () => narrateGate(gate.value),
    legend: () => WALK_KEYS,
  },
];
