// The scan, step by step. Its modes build on this.

import { at } from "../../../model/numbers";
import { drawBareLine } from "../../../stage/bare";
import { partOf } from "../../../stage/scene";
import { relay, verdict } from "../../../state/answers";
import { viewport } from "../../../state/camera";
import { VERDICT } from "../../../state/hiding";
import type { Screen, Still } from "../../../state/interfaces";
import { progress, step } from "../../../state/playback";
import { dialog } from "../../../state/view";
import { Dropdown } from "../../../ui/Choice";
import { LEGS } from "../../../ui/wording";
import { NARROWEST_LIST } from "./columns/scene";
import { Entries } from "./Entries";
import { drawScan } from "./scene";
import {
  columnScript,
  openColumn,
  PACES,
  pace,
  previewed,
  scanForm,
  scanSchedule,
  scanScript,
  shownStep,
  sparse,
} from "./state";
import { HIDDEN_END, KEYS, SCAN } from "./wording/panel";
import { narrateScan } from "./wording/steps";

function still(step: number): Still | undefined {
  const scan = scanScript.value;
  const schedule = scanSchedule.value;
  return (
    scan && {
      draw: (frame) => drawScan(frame, scan, { step, progress: 1, schedule }),
      narration: narrateScan(scan, step, schedule, relay.value?.legs),
    }
  );
}

export const WATCH: Screen = {
  name: "scan",
  draw(frame) {
    const now = {
      step: shownStep.value,
      progress: shownStep.value < step.value ? 1 : progress.value,
      previewed: previewed.value,
      schedule: scanSchedule.value,
    };
    if (scanScript.value) drawScan(frame, scanScript.value, now);
    else drawBareLine(frame);
  },
  narrate: () =>
    shownStep.value < step.value
      ? HIDDEN_END
      : scanScript.value && narrateScan(scanScript.value, step.value, scanSchedule.value, relay.value?.legs),
  legend: (scale = viewport.value.scale) =>
    KEYS[
      !columnScript.value ? "bars" : columnScript.value.trace ? "sparse" : scale < NARROWEST_LIST ? "counts" : "lists"
    ],
  // The scan finds the schedule by itself.
  secrets: [VERDICT],
  needs: { results: () => ["verdict", scanForm.value] },
  steps: {
    script: () => scanScript.value,
    still,
    Options: () =>
      sparse.value ? null : (
        <Dropdown
          {...SCAN.pace}
          chosen={PACES.indexOf(pace.value)}
          onChoose={(index) => (pace.value = at(PACES, index))}
        />
      ),
  },
  asText: {
    Tables: Entries,
    legs: () => verdict.value && scanSchedule.value && { caption: LEGS.schedule, legs: scanSchedule.value },
  },
  pointer: {
    hover: (hit) => (previewed.value = partOf(hit, "entry")),
    click(hit) {
      [previewed.value, openColumn.value] = [partOf(hit, "entry"), partOf(hit, "column")];
      if (partOf(hit, "more") !== undefined) dialog.value = "text";
      return hit?.kind === "part";
    },
  },
};
