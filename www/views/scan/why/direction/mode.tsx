// Why the scan runs backward.

import { drawBareLine } from "../../../../stage/bare";
import type { Screen } from "../../../../state/interfaces";
import { movePoint, POINT_FIELD, pointScript } from "../state";
import { TITLES } from "../wording";
import { Counts } from "./Counts";
import { drawDirection } from "./scene";
import { directionAt, toWorstPoint } from "./state";
import { KEYS, narrateDirection } from "./wording";

export const DIRECTION_MODE: Screen = {
  name: "direction",
  title: TITLES.direction,
  layout: ["panel-first", "asks"],
  draw: (frame) => (directionAt.value ? drawDirection(frame, directionAt.value) : drawBareLine(frame)),
  narrate: () => directionAt.value && narrateDirection(directionAt.value),
  legend: () => KEYS,
  steps: { script: () => pointScript.value },
  advance: toWorstPoint,
  asText: { Tables: Counts },
  pointer: { movePoint },
  link: [POINT_FIELD],
};
