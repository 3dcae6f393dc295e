// Lemma 1: why the sets stay small.

import { drawBareLine } from "../../../stage/bare";
import { choiceAmong } from "../../../state/choice";
import type { Screen } from "../../../state/screen";
import { movePoint, pointScript } from "../why/state";
import { TITLES } from "../why/wording";
import { Intervals } from "./Intervals";
import { PARTS } from "./parts";
import { drawLemma } from "./scene";
import { lemmaAt, nextPart, part } from "./state";
import { KEYS, narrateLemma } from "./wording";

export const LEMMA_MODE: Omit<Screen, "Panel"> = {
  name: "lemma",
  title: TITLES.lemma,
  choice: choiceAmong(part, PARTS),
  layout: ["panel-first", "asks"],
  draw: (frame) => (lemmaAt.value ? drawLemma(frame, lemmaAt.value) : drawBareLine(frame)),
  narrate: () => lemmaAt.value && narrateLemma(lemmaAt.value),
  legend: () => KEYS[part.value],
  script: () => pointScript.value,
  advance: nextPart,
  AsText: Intervals,
  movePoint,
};
