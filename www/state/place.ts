// The view and step, as a link carries them.

import { batch, computed } from "@preact/signals";
import type { Place } from "../wasm/relayline";
import { notice } from "./notice";
import { bookmarkStep, bookmarks, step } from "./playback";
import { allAtOnce, embedded, sparse, VIEWS, type View, view } from "./view";

/** A larger instance stays out of the address bar, and comes back from storage. */
export const MOST_AGENTS_IN_ADDRESS = 500;

export const NOWHERE: Place = { view: undefined, step: 0, embed: false, sparse: false, allAtOnce: false };

export const place = computed((): Place => {
  const bookmark = bookmarks.value[view.value];
  return {
    view: view.value,
    step: view.value === "edit" ? 0 : bookmark?.isBare ? bookmark.step : step.value,
    embed: embedded.value,
    sparse: sparse.value,
    allAtOnce: allAtOnce.value,
  };
});

const isView = (name: string): name is View => Object.hasOwn(VIEWS, name);

export function goTo(place: Place): void {
  const name = place.view ?? "edit";
  if (!isView(name)) notice.value = `The link asks for the view “${name}”, which this page does not have.`;
  batch(() => {
    embedded.value = place.embed;
    sparse.value = place.sparse;
    allAtOnce.value = place.allAtOnce;
    view.value = isView(name) ? name : "edit";
  });
  bookmarkStep(view.value, place.step);
}
