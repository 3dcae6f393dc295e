// "Why hard?": the paper's NP-hardness proof, on a line of its own.

import { computed } from "@preact/signals";
import { at } from "../../model/numbers";
import { plainScript } from "../../model/script";
import { agentOf } from "../../stage/scene";
import { VERDICT } from "../../state/hiding";
import { progress, step } from "../../state/playback";
import { hovered } from "../../state/pointing";
import type { Screen, View } from "../../state/screen";
import { showView } from "../../state/view";
import { LEGS } from "../../ui/wording";
import { Above } from "./Above";
import { openPuzzleFile, startHardness } from "./actions";
import { ARGUMENTS } from "./argument-wording";
import { GateTable } from "./GateTable";
import { HardnessPanel } from "./HardnessPanel";
import { checkLink, followLink, ownPuzzleFields, puzzleFields } from "./link";
import { narrateProof } from "./narration";
import { PART_MODES } from "./parts/modes";
import { changes, openPart, partLine } from "./parts/state";
import { PART } from "./parts/wording";
import { drawProof } from "./scene";
import { held, hidesShortfall, hold, line, missed, proof, puzzles, SHORTFALL } from "./state";
import { openStage, runOn, visit } from "./tour";
import { HARDNESS, KEYS } from "./wording";
import "./styles.css";

const FULL_PICTURE: Screen = {
  name: "hardness",
  layout: ["pins-sentence"],
  Panel: HardnessPanel,
  draw: (frame) => drawProof(frame, proof.value, step.value, progress.value, hidesShortfall.value),
  narrate: narrateProof,
  secrets: [SHORTFALL, VERDICT],
  legend: () => KEYS,
  script: () => plainScript(proof.value.play.legs.length + 1, { move: 0.7, rest: 2.2 }),
  AsText: GateTable,
  legs: () => ({ caption: LEGS.shown, legs: hidesShortfall.value ? [] : proof.value.play.legs }),
  click(hit) {
    if (hit?.kind !== "step") hovered.value = agentOf(hit);
    return false;
  },
};

/** The full picture at rest, while the steps go through the argument for one stage. */
const stageMode = (name: keyof typeof ARGUMENTS): Screen => ({
  ...FULL_PICTURE,
  name,
  draw: (frame) => drawProof(frame, proof.value, 0, 1, hidesShortfall.value),
  narrate: () => at(ARGUMENTS[name], step.value),
  script: () => plainScript(ARGUMENTS[name].length, { move: 0, rest: 10 }),
  click(hit) {
    hovered.value = agentOf(hit);
    return true;
  },
});

export const HARDNESS_VIEW: View = {
  ...FULL_PICTURE,
  title: HARDNESS.title,
  modes: [...PART_MODES, stageMode("sets"), stageMode("agents")],
  hasSteps: true,
  isLocked: true,
  hasFixedAxis: true,
  own: {
    line: computed(() => partLine.value ?? line.value),
    title: () => (openPart.value ? PART.titles[openPart.value] : HARDNESS.lineTitle(proof.value.play.groups.length)),
    picture: () => (openPart.value ? PART.picture : HARDNESS.picture),
    verdicts: () => (openPart.value ? undefined : HARDNESS.verdicts(missed(proof.value))),
  },
  start: startHardness,
  history: () => (openPart.value ? changes.value : puzzles.value),
  runOn,
  Above,
  dismiss() {
    const isHolding = held.value !== undefined;
    hold(undefined);
    return isHolding;
  },
  linkFields: () => (openStage.value ? puzzleFields.value : {}),
  addressFields: () => ownPuzzleFields.value,
  follow: followLink,
  check: checkLink,
  open(fileName, partition) {
    const receipt = openPuzzleFile(fileName, partition);
    showView(HARDNESS_VIEW);
    visit("hardness");
    return receipt;
  },
};
