// Lemma 1: why the sets stay small.

import { drawBareLine } from "../../../../stage/bare";
import { choiceField } from "../../../../state/fields";
import type { Screen } from "../../../../state/interfaces";
import { movePoint, POINT_FIELD, pointScript } from "../state";
import { TITLES } from "../wording";
import { CLAIMS } from "./argument";
import { Intervals } from "./Intervals";
import { drawLemma } from "./scene";
import { lemmaAt, nextPart, part } from "./state";
import { KEYS, narrateLemma } from "./wording";

export const LEMMA_MODE: Screen = {
  name: "lemma",
  title: TITLES.lemma,
  link: [choiceField("with", part, CLAIMS), POINT_FIELD],
  layout: ["panel-first", "asks"],
  draw: (frame) => (lemmaAt.value ? drawLemma(frame, lemmaAt.value) : drawBareLine(frame)),
  narrate: () => lemmaAt.value && narrateLemma(lemmaAt.value),
  legend: () => KEYS[part.value],
  steps: { script: () => pointScript.value },
  advance: nextPart,
  asText: { Tables: Intervals },
  pointer: { movePoint },
};
