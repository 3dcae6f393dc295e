// The scan, step by step. Its modes build on this.

import { at } from "../../model/numbers";
import { drawBareLine } from "../../stage/bare";
import { partOf } from "../../stage/scene";
import { relay, verdict } from "../../state/answers";
import { viewport } from "../../state/camera";
import { VERDICT } from "../../state/hiding";
import { progress, step } from "../../state/playback";
import type { Screen, Still } from "../../state/screen";
import { dialog } from "../../state/view";
import { Choice } from "../../ui/Choice";
import { LEGS } from "../../ui/wording";
import { Entries } from "./Entries";
import { ScanPanel } from "./ScanPanel";
import { drawScan } from "./scene";
import {
  isWithheld,
  openColumn,
  PACES,
  pace,
  previewed,
  scan,
  scanSchedule,
  shownStep,
  sparse,
  watched,
} from "./state";
import { NARROWEST_LIST } from "./table";
import { KEYS, SCAN, WITHHELD } from "./wording/panel";
import { narrateScan } from "./wording/steps";

export function scanAtStep(step: number): Still | undefined {
  const [scan, schedule] = [watched.value, scanSchedule.value];
  return (
    scan && {
      draw: (frame) => drawScan(frame, scan, { step, progress: 1, schedule }),
      narration: narrateScan(scan, step, schedule, relay.value?.legs),
    }
  );
}

export const WATCH: Screen = {
  name: "scan",
  layout: ["pins-sentence", "panel-first"],
  Panel: ScanPanel,
  draw(frame) {
    const now = {
      step: shownStep.value,
      progress: isWithheld.value ? 1 : progress.value,
      previewed: previewed.value,
      schedule: scanSchedule.value,
    };
    if (watched.value) drawScan(frame, watched.value, now);
    else drawBareLine(frame);
  },
  narrate: () =>
    isWithheld.value
      ? WITHHELD
      : watched.value && narrateScan(watched.value, step.value, scanSchedule.value, relay.value?.legs),
  legend: (scale = viewport.value.scale) =>
    KEYS[!scan.value ? "bars" : scan.value.trace ? "sparse" : scale < NARROWEST_LIST ? "counts" : "lists"],
  // The scan finds the schedule by itself.
  secrets: [VERDICT],
  script: () => watched.value,
  TransportOptions: () =>
    sparse.value ? null : (
      <Choice {...SCAN.pace} chosen={PACES.indexOf(pace.value)} onChoose={(index) => (pace.value = at(PACES, index))} />
    ),
  AsText: Entries,
  legs: () => verdict.value && scanSchedule.value && { caption: LEGS.schedule, legs: scanSchedule.value },
  hover: (hit) => (previewed.value = partOf(hit, "entry")),
  click(hit) {
    [previewed.value, openColumn.value] = [partOf(hit, "entry"), partOf(hit, "column")];
    if (partOf(hit, "more") !== undefined) dialog.value = "text";
    return hit?.kind === "part";
  },
};
