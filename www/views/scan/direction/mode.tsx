// Why the scan runs backward.

import { drawBareLine } from "../../../stage/bare";
import type { Screen } from "../../../state/screen";
import { movePoint, pointScript } from "../why/state";
import { TITLES } from "../why/wording";
import { Counts } from "./Counts";
import { drawDirection } from "./scene";
import { directionAt, toWorstPoint } from "./state";
import { KEYS, narrateDirection } from "./wording";

export const DIRECTION_MODE: Omit<Screen, "Panel"> = {
  name: "direction",
  title: TITLES.direction,
  layout: ["panel-first", "asks"],
  draw: (frame) => (directionAt.value ? drawDirection(frame, directionAt.value) : drawBareLine(frame)),
  narrate: () => directionAt.value && narrateDirection(directionAt.value),
  legend: () => KEYS,
  script: () => pointScript.value,
  advance: toWorstPoint,
  AsText: Counts,
  movePoint,
};
