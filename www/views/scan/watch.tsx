// The scan, step by step. Its modes build on this.

import { drawBareLine } from "../../stage/bare";
import { partOf } from "../../stage/scene";
import { viewport } from "../../state/camera";
import { progress, step } from "../../state/playback";
import type { Screen } from "../../state/screen";
import { Switch } from "../../ui/Choice";
import { LEGS } from "../../ui/wording";
import { Entries } from "./Entries";
import { ScanPanel } from "./ScanPanel";
import { drawScan } from "./scene";
import { byColumn, openColumn, previewed, scan, scanSchedule } from "./state";
import { tableLook } from "./table";
import { KEYS, SCAN } from "./wording/panel";
import { narrateScan } from "./wording/steps";

export const WATCH: Screen = {
  name: "scan",
  layout: ["pins-sentence", "fills-slide"],
  Panel: ScanPanel,
  draw(frame) {
    const now = {
      step: step.value,
      progress: progress.value,
      previewed: previewed.value,
      schedule: scanSchedule.value,
    };
    if (scan.value) drawScan(frame, scan.value, now);
    else drawBareLine(frame);
  },
  narrate: () => scan.value && narrateScan(scan.value, step.value, scanSchedule.value),
  legend: () => KEYS[scan.value?.trace ? "sparse" : tableLook(viewport.value.scale)],
  script: () => scan.value,
  stopsAt: (step) => !byColumn.value || (scan.value?.endsColumn(step) ?? true),
  TransportOptions: () => <Switch {...SCAN.stride} value={byColumn} />,
  AsText: Entries,
  legs: () => scanSchedule.value && { caption: LEGS.schedule, legs: scanSchedule.value },
  hover: (hit) => (previewed.value = partOf(hit, "entry")),
  click(hit) {
    [previewed.value, openColumn.value] = [partOf(hit, "entry"), partOf(hit, "column")];
    return hit?.kind === "part";
  },
};
