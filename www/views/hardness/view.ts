// "Why hard?": the paper's NP-hardness proof, on a line of its own.

import { plainScript } from "../../model/script";
import { agentOf } from "../../stage/scene";
import { progress, step } from "../../state/playback";
import { hovered } from "../../state/pointing";
import type { View } from "../../state/screen";
import { isOpen } from "../../state/view";
import { LEGS } from "../../ui/wording";
import { openPuzzleFile, startHardness } from "./actions";
import { GateTable } from "./GateTable";
import { HardnessPanel } from "./HardnessPanel";
import { openLinkedPuzzle, ownPuzzleFields, puzzleFields } from "./link";
import { narrateProof } from "./narration";
import { Stages } from "./Stages";
import { drawProof } from "./scene";
import { held, hold, line, proof, puzzles } from "./state";
import { HARDNESS, KEYS } from "./wording";
import "./styles.css";

export const HARDNESS_VIEW: View = {
  name: "hardness",
  title: HARDNESS.title,
  hasSteps: true,
  isLocked: true,
  hasFixedAxis: true,
  layout: ["pins-sentence"],
  own: {
    line,
    title: () => HARDNESS.lineTitle(proof.value.play.groups.length),
    picture: HARDNESS.picture,
    verdicts: HARDNESS.verdicts,
  },
  start: startHardness,
  history: () => puzzles.value,
  Above: Stages,
  Panel: HardnessPanel,
  draw: (frame) => drawProof(frame, proof.value, step.value, progress.value),
  narrate: narrateProof,
  legend: () => KEYS,
  script: () => plainScript(proof.value.play.legs.length + 1, { move: 0.7, rest: 2.2 }),
  AsText: GateTable,
  legs: () => ({ caption: LEGS.shown, legs: proof.value.play.legs }),
  click(hit) {
    if (hit?.kind !== "step") hovered.value = agentOf(hit);
    return false;
  },
  dismiss() {
    const isHolding = held.value !== undefined;
    hold(undefined);
    return isHolding;
  },
  linkFields: () => (isOpen("hardness") ? puzzleFields.value : {}),
  addressFields: () => ownPuzzleFields.value,
  follow: openLinkedPuzzle,
  open: (fileName, { partition }) => partition && openPuzzleFile(fileName, partition),
};
