// The view and step, as a link carries them.

import { batch, computed } from "@preact/signals";
import { type Place, writeLink } from "../wasm/relayline";
import { notice } from "./notice";
import { bookmark, bookmarkStep, step } from "./playback";
import { embedded, exerciseView, home, mode, screen, showView, unanswered, view, views } from "./view";
import { FAULTS } from "./wording";
import { committed, origin } from "./work";

/** A larger instance stays out of the address bar, and comes back from storage. */
export const MOST_AGENTS_IN_ADDRESS = 500;

export const NOWHERE: Place = { step: 0, embed: false, sparse: false, allAtOnce: false, exercise: false };

export const place = computed((): Place => {
  const { lesson } = origin.value;
  if (lesson !== undefined) return { ...NOWHERE, embed: embedded.value, lesson };
  const common: Place = {
    ...NOWHERE,
    view: view.value.name,
    mode: screen.value === view.value ? undefined : screen.value.name,
    step: !view.value.hasSteps ? 0 : bookmark.value?.isBare ? bookmark.value.step : step.value,
    embed: embedded.value,
    exercise: unanswered.value === origin.value,
  };
  return Object.assign(common, ...views.value.map((each) => each.linkFields?.()));
});

/** What follows `#` in a link to a place. A step of the lesson brings its own instance. */
export const linkTo = (place: Place): string => writeLink(place.lesson ? undefined : committed.peek(), place);

export function goTo(place: Place): void {
  const named = views.value.find(({ name }) => name === place.view);
  const withMode = views.value.find(({ modes }) => modes?.some(({ name }) => name === place.mode));
  if (place.view !== undefined && !named) notice.value = FAULTS.linkView(place.view);
  else if (place.mode && !withMode) notice.value = FAULTS.linkParts([`mode=${place.mode.slice(0, 20)}`]);
  batch(() => {
    embedded.value = place.embed;
    showView((place.view !== undefined ? named : place.exercise ? exerciseView.value : withMode) ?? home.value);
    mode.value = place.mode;
    if (place.exercise) unanswered.value = origin.value;
    bookmarkStep(place.step);
    for (const each of views.value) each.follow?.(place);
  });
}
