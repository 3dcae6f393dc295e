// Lemma 1: why the sets stay small.

import { drawBareLine } from "../../../stage/bare";
import type { Screen } from "../../../state/screen";
import { movePoint, pointScript } from "../why/state";
import { Intervals } from "./Intervals";
import { drawLemma } from "./scene";
import { lemmaAt, nextPart, part } from "./state";
import { KEYS, narrateLemma } from "./wording";

export const LEMMA_MODE: Omit<Screen, "Panel"> = {
  name: "lemma",
  layout: ["panel-first", "asks"],
  draw: (frame) => (lemmaAt.value ? drawLemma(frame, lemmaAt.value) : drawBareLine(frame)),
  narrate: () => lemmaAt.value && narrateLemma(lemmaAt.value),
  legend: () => KEYS[part.value],
  script: () => pointScript.value,
  advance: nextPart,
  AsText: Intervals,
  movePoint,
};
