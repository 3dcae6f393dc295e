// Lemma 1: why the sets stay small.

import { at } from "../../../../model/numbers";
import { drawBareLine } from "../../../../stage/bare";
import type { LinkField } from "../../../../state/fields";
import { choiceField } from "../../../../state/fields";
import type { Screen } from "../../../../state/interfaces";
import { bookmark } from "../../../../state/playback";
import { movePoint, POINT_FIELD } from "../state";
import { TITLES } from "../wording";
import { CLAIMS } from "./argument";
import { Intervals } from "./Intervals";
import { drawLemma } from "./scene";
import { claimScript, lemmaAt, part } from "./state";
import { keysOf, narrateLemma } from "./wording";

/** The claim is in `with`. A link's `step` counts points from t here, so only one that came with the link is kept. */
const NO_STEP: LinkField = {
  keys: ["step"],
  write: () => (bookmark.value?.isBare && bookmark.value.step > 0 ? {} : { step: undefined }),
  follow() {},
};

export const LEMMA_MODE: Screen = {
  name: "lemma",
  title: TITLES.lemma,
  link: [choiceField("with", part, CLAIMS), NO_STEP, POINT_FIELD],
  layout: ["steps-first"],
  draw: (frame) => (lemmaAt.value ? drawLemma(frame, lemmaAt.value) : drawBareLine(frame)),
  narrate: () => lemmaAt.value && narrateLemma(lemmaAt.value),
  legend: () => (lemmaAt.value ? keysOf(lemmaAt.value) : []),
  steps: { script: () => claimScript.value, goTo: (step) => (part.value = at(CLAIMS, step)) },
  asText: { Tables: Intervals },
  pointer: { movePoint },
};
