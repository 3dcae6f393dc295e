// The view and step, as a link carries them.

import { batch, computed } from "@preact/signals";
import type * as Rust from "../wasm/relayline";
import { type Place, writeLink } from "../wasm/relayline";
import { hideAs, hideField } from "./hiding";
import { presenting } from "./look";
import { notice, refusal } from "./notice";
import { bookmark, bookmarkStep, lastStep, step } from "./playback";
import type { View } from "./screen";
import { embedded, exerciseView, home, mode, screen, showView, unanswered, view, views } from "./view";
import { FAULTS } from "./wording";
import { committed, origin } from "./work";

/** A larger instance stays out of the address bar, and comes back from storage. */
export const MOST_AGENTS_IN_ADDRESS = 500;

/** Some chat and mail programs cut longer links. */
export const SAFE_LINK_LENGTH = 2000;

export const NOWHERE: Place = {
  step: 0,
  embed: false,
  sparse: false,
  allAtOnce: false,
  exercise: false,
  present: false,
};

/** The steps may be missing for now, because the answers are still to come or are hidden. */
function stepField(): number {
  const isAwaited = bookmark.value?.isBare || (lastStep.value === 0 && hideField.value !== undefined);
  return isAwaited ? (bookmark.value?.step ?? 0) : step.value;
}

export const place = computed((): Place => {
  const { lesson } = origin.value;
  if (lesson !== undefined) return { ...NOWHERE, embed: embedded.value, lesson };
  const common: Place = {
    ...NOWHERE,
    view: view.value.name,
    mode: screen.value === view.value ? undefined : screen.value.name,
    with: screen.value.choice?.get(),
    step: view.value.hasSteps ? stepField() : 0,
    embed: embedded.value,
    exercise: unanswered.value === origin.value,
    hide: hideField.value,
    present: presenting.value,
  };
  return Object.assign(common, ...views.value.map((each) => each.linkFields?.()));
});

/** What follows `#` in a link to a place. A step of the lesson brings its own instance, and a survey has none. */
export const linkTo = (place: Place): string =>
  writeLink(place.lesson || viewNamed(place.view)?.survey ? undefined : committed.peek(), place);

const viewNamed = (wanted: string | undefined): View | undefined => views.value.find(({ name }) => name === wanted);
const viewWith = (wanted: string | undefined): View | undefined =>
  views.value.find(({ modes }) => modes?.some(({ name }) => name === wanted));

function faultOfNames({ view, mode }: Place): string | undefined {
  if (view !== undefined && !viewNamed(view)) return FAULTS.linkView(view);
  return mode && !viewWith(mode) ? FAULTS.linkParts([`mode=${mode.slice(0, 20)}`]) : undefined;
}

/** Why a link would not open as it asks, found without opening it. */
export function faultOfPlace(place: Place, instance: Rust.Instance | undefined): string | undefined {
  return (
    faultOfNames(place) ??
    refusal(() => {
      for (const each of views.value) each.check?.(place, instance);
    })
  );
}

export function goTo(place: Place): void {
  const [named, withMode, fault] = [viewNamed(place.view), viewWith(place.mode), faultOfNames(place)];
  if (fault) notice.value = fault;
  batch(() => {
    embedded.value = place.embed;
    showView((place.view !== undefined ? named : place.exercise ? exerciseView.value : withMode) ?? home.value);
    mode.value = place.mode;
    if (place.exercise) unanswered.value = origin.value;
    // Only a press may start full screen, so the page just fills its window.
    if (place.present) presenting.value = true;
    hideAs(place.hide);
    bookmarkStep(place.step);
    for (const each of views.value) each.follow?.(place);
    const isTaken = screen.value.choice?.set(place.with) ?? place.with === undefined;
    if (!isTaken) notice.value = FAULTS.linkParts([`with=${place.with?.slice(0, 20)}`]);
  });
}

export const addressOf = (link: string): string => `${location.href.split("#")[0]}#${link}`;
