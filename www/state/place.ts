// The view and step, as a link carries them.

import { batch, computed } from "@preact/signals";
import { openLinkedPuzzle, puzzleFields } from "../hardness/link";
import { bookmarkAt, readPoint } from "../lemma/point";
import { format } from "../model/instance";
import { clamp, max, min } from "../model/numbers";
import { type Place, writeLink } from "../wasm/relayline";
import { FAULTS } from "../wording/faults";
import { VIEWS } from "../wording/page";
import { notice, orNotice } from "./notice";
import { bookmarkStep, bookmarks, goToBookmark, step } from "./playback";
import { allAtOnce, embedded, MODES, type Mode, mode, screen, sparse, unanswered, type View, view } from "./view";
import { committed, origin } from "./work";

/** A larger instance stays out of the address bar, and comes back from storage. */
export const MOST_AGENTS_IN_ADDRESS = 500;

export const NOWHERE: Place = { step: 0, embed: false, sparse: false, allAtOnce: false, exercise: false };

export const place = computed((): Place => {
  const [bookmark, { lesson }] = [bookmarks.value[view.value], origin.value];
  if (lesson !== undefined) return { ...NOWHERE, embed: embedded.value, lesson: `${lesson + 1}` };
  const { source, target } = committed.value;
  const chosen = screen.value === "lemma" ? bookmark?.column?.p : undefined;
  // An edit may have moved an end of the line past it.
  const p = chosen === undefined ? undefined : clamp(chosen, min(source, target), max(source, target));
  const hasStep = view.value !== "edit" && view.value !== "try" && p === undefined;
  return {
    view: view.value,
    p: p === undefined ? undefined : format(committed.value, p),
    mode: screen.value === view.value ? undefined : screen.value,
    step: !hasStep ? 0 : bookmark?.isBare ? bookmark.step : step.value,
    embed: embedded.value,
    sparse: sparse.value,
    allAtOnce: allAtOnce.value,
    exercise: unanswered.value === origin.value,
    ...(view.value === "hardness" && puzzleFields.value),
  };
});

/** What follows `#` in a link to a place. A step of the lesson brings its own instance. */
export const linkTo = (place: Place): string => writeLink(place.lesson ? undefined : committed.peek(), place);

const isView = (name: string): name is View => Object.hasOwn(VIEWS, name);
const isMode = (name: string | undefined): name is Mode => Object.hasOwn(MODES, name ?? "");

export function goTo(place: Place): void {
  const depth = isMode(place.mode) ? place.mode : undefined;
  const name = place.view ?? (place.exercise ? "try" : depth ? MODES[depth] : "edit");
  if (!isView(name)) notice.value = FAULTS.linkView(name);
  else if (place.mode && !depth) notice.value = FAULTS.linkParts([`mode=${place.mode.slice(0, 20)}`]);
  batch(() => {
    embedded.value = place.embed;
    sparse.value = place.sparse;
    allAtOnce.value = place.allAtOnce;
    view.value = isView(name) ? name : "edit";
    mode.value = depth;
    if (place.exercise) unanswered.value = origin.value;
    openLinkedPuzzle(place);
  });
  bookmarkStep(view.value, place.step);
  const { p } = place;
  if (depth === "lemma" && p !== undefined) orNotice(() => goToBookmark(bookmarkAt(readPoint(p, committed.value))));
}
