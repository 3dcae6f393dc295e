// "Why hard?": the paper's NP-hardness proof, on a line of its own.

import { computed } from "@preact/signals";
import { at } from "../../model/numbers";
import { plainScript } from "../../model/script";
import { agentOf } from "../../stage/scene";
import { VERDICT } from "../../state/hiding";
import type { Screen, View } from "../../state/interfaces";
import { progress, step } from "../../state/playback";
import { hovered } from "../../state/pointing";
import { showView } from "../../state/view";
import { LEGS } from "../../ui/wording";
import { Above } from "./Above";
import { openPuzzleFile, startHardness } from "./actions";
import { ARGUMENTS } from "./argument-wording";
import { GateTable } from "./GateTable";
import { GADGET_MODES } from "./gadgets/modes";
import { changes, gadgetLine, openGadget } from "./gadgets/state";
import { GADGET } from "./gadgets/wording";
import { HardnessPanel } from "./HardnessPanel";
import { loadPuzzle } from "./keeping";
import { PUZZLE_FIELDS } from "./link";
import { narrateProof } from "./narration";
import { drawProof } from "./scene";
import { held, hidesShortfall, hold, line, missed, proof, puzzles, SHORTFALL } from "./state";
import { runOn, visit } from "./tour";
import { HARDNESS, KEYS } from "./wording";

const FULL_PICTURE: Screen = {
  name: "hardness",
  layout: ["pins-sentence"],
  Panel: HardnessPanel,
  draw: (frame) => drawProof(frame, proof.value, step.value, progress.value, hidesShortfall.value),
  narrate: narrateProof,
  secrets: [SHORTFALL, VERDICT],
  legend: () => KEYS,
  steps: { script: () => plainScript(proof.value.play.legs.length + 1, { move: 0.7, rest: 2.2 }) },
  asText: {
    label: () => HARDNESS.picture,
    Tables: GateTable,
    legs: () => ({ caption: LEGS.shown, legs: hidesShortfall.value ? [] : proof.value.play.legs }),
  },
  pointer: {
    click(hit) {
      if (hit?.kind !== "step") hovered.value = agentOf(hit);
      return false;
    },
  },
};

/** The full picture at rest, while the steps go through the argument for one stage. */
const stageMode = (name: keyof typeof ARGUMENTS): Screen => ({
  ...FULL_PICTURE,
  name,
  draw: (frame) => drawProof(frame, proof.value, 0, 1, hidesShortfall.value),
  narrate: () => at(ARGUMENTS[name], step.value),
  steps: { script: () => plainScript(ARGUMENTS[name].length, { move: 0, rest: 10 }) },
  pointer: {
    click(hit) {
      hovered.value = agentOf(hit);
      return true;
    },
  },
});

export const HARDNESS_VIEW: View = {
  ...FULL_PICTURE,
  title: HARDNESS.title,
  modes: [...GADGET_MODES, stageMode("sets"), stageMode("agents")],
  kind: "ownLine",
  line: computed(() => gadgetLine.value ?? line.value),
  lineTitle: () =>
    openGadget.value ? GADGET.titles[openGadget.value] : HARDNESS.lineTitle(proof.value.play.groups.length),
  load: loadPuzzle,
  start: startHardness,
  history: () => (openGadget.value ? changes : puzzles).value,
  stage: { Above },
  verdict: {
    words({ kind }) {
      if (openGadget.value || kind === "unknown") return undefined;
      return HARDNESS.verdicts(missed(proof.value))[kind];
    },
  },
  keys: {
    runOn,
    dismiss() {
      const isHolding = held.value !== undefined;
      hold(undefined);
      return isHolding;
    },
  },
  files: {
    open(fileName, partition) {
      const receipt = openPuzzleFile(fileName, partition);
      showView("hardness");
      visit("hardness");
      return receipt;
    },
  },
  link: [PUZZLE_FIELDS],
};
