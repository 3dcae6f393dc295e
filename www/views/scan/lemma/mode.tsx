// Lemma 1: why the sets stay small.

import { format } from "../../../model/instance";
import { clamp, max, min } from "../../../model/numbers";
import { drawBareLine } from "../../../stage/bare";
import { orNotice } from "../../../state/notice";
import { bookmark, goToBookmark } from "../../../state/playback";
import type { Screen } from "../../../state/screen";
import { isOpen } from "../../../state/view";
import { committed } from "../../../state/work";
import type { Place } from "../../../wasm/relayline";
import { Entries } from "../Entries";
import { WATCH } from "../watch";
import { Intervals } from "./Intervals";
import { bookmarkAt, readPoint } from "./point";
import { drawLemma } from "./scene";
import { lemmaAt, lemmaScript, movePoint } from "./state";
import { KEYS, narrateLemma } from "./wording";
import "./styles.css";

export const LEMMA_MODE: Omit<Screen, "Panel"> = {
  name: "lemma",
  layout: ["panel-first", "tall"],
  draw: (frame) => (lemmaAt.value ? drawLemma(frame, lemmaAt.value) : drawBareLine(frame)),
  narrate: () => lemmaAt.value && narrateLemma(lemmaAt.value),
  legend: () => KEYS,
  script: () => lemmaScript.value,
  AsText: () => (
    <>
      <Entries />
      <Intervals />
    </>
  ),
  legs: WATCH.legs,
  movePoint,
};

/** A point that the user chose stands in a link in place of the step. */
export function pointFields(): Partial<Place> {
  const chosen = isOpen(LEMMA_MODE.name) ? bookmark.value?.column?.p : undefined;
  if (chosen === undefined) return {};
  const { source, target } = committed.value;
  // An edit may have moved an end of the line past it.
  return { step: 0, p: format(committed.value, clamp(chosen, min(source, target), max(source, target))) };
}

export function followPoint({ mode, p }: Place): void {
  if (mode === LEMMA_MODE.name && p !== undefined)
    orNotice(() => goToBookmark(bookmarkAt(readPoint(p, committed.value))));
}
