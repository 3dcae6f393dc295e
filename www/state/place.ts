// The view and step, as a link carries them.

import { batch, computed } from "@preact/signals";
import { type Instance, type Place, writeLink } from "../wasm/relayline";
import { checkSwitch, isOn, notUnderstood, switched } from "./fields";
import { hideAs, hidingFields, isAskedFor } from "./hiding";
import type { View } from "./interfaces";
import { lesson } from "./lesson";
import { presenting } from "./look";
import { orNotice, refusal } from "./notice";
import { bookmark, bookmarkStep, lastStep, step } from "./playback";
import { hasTransport, screen } from "./screen";
import { embedded, home, mode, showView, view, views } from "./view";
import { FAULTS } from "./wording";
import { pieceInstance } from "./work";

/** A larger instance stays out of the address bar, and comes back from storage. */
export const MOST_AGENTS_IN_ADDRESS = 500;
/** Some chat and mail programs cut longer links. */
export const SAFE_LINK_LENGTH = 2000;

/** Where an exercise is handed out. */
export const EXERCISE: Place = { view: "try", exercise: "1" };

const viewFields = computed(() => views.value.flatMap(({ link }) => link ?? []));
const modeFields = computed(() => (screen.value === view.value ? [] : (screen.value.link ?? [])));

/** The steps may be missing for now, because the answers are still to come or are hidden. */
function stepField(): string | undefined {
  const isAwaited = bookmark.value?.isBare || (lastStep.value === 0 && hidingFields.value.hide !== undefined);
  const number = isAwaited ? bookmark.value?.step : step.value;
  return hasTransport.value && number ? `${number}` : undefined;
}

function placeFor(isAddress: boolean): Place {
  const frame = { embed: switched(embedded.value), present: switched(presenting.value) };
  if (lesson.value)
    return { lesson: lesson.value.topic, step: lesson.value.step ? `${lesson.value.step}` : undefined, ...frame };
  const common: Place = {
    view: view.value.name,
    mode: screen.value === view.value ? undefined : screen.value.name,
    step: stepField(),
    ...frame,
    ...hidingFields.value,
  };
  return Object.assign(common, ...[...viewFields.value, ...modeFields.value].map((field) => field.write(isAddress)));
}

export const place = computed(() => placeFor(false));
export const placeInAddress = computed(() => placeFor(true));

const viewNamed = (wanted: string | undefined): View | undefined =>
  views.value.find(({ name }) => name === wanted?.toLowerCase());
const viewWith = (wanted: string | undefined): View | undefined =>
  views.value.find(({ modes }) => modes?.some(({ name }) => name === wanted?.toLowerCase()));

/** What follows `#` in a link to a place. The lesson brings its own instance, and a chart has none. */
export const linkTo = (place: Place): string =>
  writeLink(place.lesson || viewNamed(place.view)?.kind === "chart" ? undefined : pieceInstance.peek(), place);

function checkCommonFields(place: Place): void {
  if (place.view !== undefined && !viewNamed(place.view)) throw new RangeError(FAULTS.linkView(place.view));
  if (place.mode && !viewWith(place.mode)) notUnderstood("mode", place);
  for (const key of ["embed", "present", "exercise"]) checkSwitch(key, place);
}

/** Why a link would not open as it asks, found without opening it. */
export const faultOfPlace = (place: Place, instance: Instance | undefined): string | undefined =>
  refusal(() => {
    checkCommonFields(place);
    for (const field of viewFields.value) field.check?.(place, instance);
  });

/** Whether the page is embedded is for its address alone to say, so `embed` is not followed here. */
export function goTo(place: Place): void {
  const name = place.view ?? (isAskedFor(place.exercise) ? EXERCISE.view : viewWith(place.mode)?.name);
  batch(() => {
    orNotice(() => checkCommonFields(place));
    showView((viewNamed(name) ?? home.value).name);
    lesson.value = undefined;
    mode.value = place.mode?.toLowerCase();
    // Only a press may start full screen, so the page just fills its window.
    if (isOn(place.present)) presenting.value = true;
    hideAs(place);
    bookmarkStep(Math.min(Number(place.step ?? 0), Number.MAX_SAFE_INTEGER));
    // What a link shows must not depend on what was chosen before it.
    for (const { link = [] } of views.value.flatMap(({ modes }) => modes ?? []))
      for (const field of link) if (!modeFields.value.includes(field)) field.follow({});
    for (const field of [...viewFields.value, ...modeFields.value]) orNotice(() => field.follow(place));
    if (place.with !== undefined && !modeFields.value.some(({ keys }) => keys.includes("with")))
      orNotice(() => notUnderstood("with", place));
  });
}

export const addressOf = (link: string): string => `${location.href.split("#")[0]}#${link}`;
