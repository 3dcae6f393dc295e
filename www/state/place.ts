// The place: which screen is open, with its step and what is chosen on it, as the fields of a link.
// Each screen declares its own fields. This file gathers them, and hands them back.

import { batch, computed } from "@preact/signals";
import { type Instance, type Place, writeLink } from "../wasm/relayline";
import { checkSwitch, isOn, type LinkField, notUnderstood, switched } from "./fields";
import { hideAs, hidingFields, isAskedFor } from "./hiding";
import type { View } from "./interfaces";
import { presenting } from "./look";
import { orNotice, refusal } from "./notice";
import { bookmark, bookmarkStep, lastStep, step } from "./playback";
import { hasTransport, screen } from "./screen";
import { hasLine, home, mode, showView, view, views } from "./view";
import { welcome, welcoming } from "./welcome";
import { FAULTS } from "./wording";
import { pieceInstance } from "./work";

/** A larger instance stays out of the address bar, and comes back from storage. */
export const MOST_AGENTS_IN_ADDRESS = 500;
/** Some chat and mail programs cut longer links. */
export const SAFE_LINK_LENGTH = 2000;

/** The place at which an exercise is handed out. */
export const EXERCISE: Place = { view: "try", exercise: "1" };

/**
 * A place has the fields of closed views too, so that a choice in Scan outlasts a visit to Edit. But a place in the
 * course has only the course's fields, and no other place has those.
 */
const viewFields = computed(() =>
  views.value.flatMap((each) => ((each.kind === "slides") === (view.value.kind === "slides") && each.link) || []),
);
const modeFields = computed(() => (screen.value === view.value ? [] : (screen.value.link ?? [])));
export const openFields = computed((): LinkField[] => [...viewFields.value, ...modeFields.value]);

/** While the answers are hidden or still to come, the screen has no steps. The step that was asked for is kept. */
function stepField(): string | undefined {
  const isAwaited = bookmark.value?.isBare || (lastStep.value === 0 && hidingFields.value.hide !== undefined);
  const number = isAwaited ? bookmark.value?.step : step.value;
  return hasTransport.value && number ? `${number}` : undefined;
}

export const place = computed((): Place => {
  const common: Place =
    view.value.kind === "slides"
      ? { step: stepField() }
      : {
          view: view.value.name,
          mode: screen.value === view.value ? undefined : screen.value.name,
          step: stepField(),
          welcome: switched(welcoming.value),
          ...hidingFields.value,
        };
  return Object.assign(common, ...openFields.value.map((field) => field.write()));
});

const viewNamed = (wanted: string | undefined): View | undefined =>
  views.value.find(({ name, kind }) => kind !== "slides" && name === wanted?.toLowerCase());
const viewWith = (wanted: string | undefined): View | undefined =>
  views.value.find(({ modes }) => modes?.some(({ name }) => name === wanted?.toLowerCase()));

/** The view that a place opens. Slides have no `view`, but a field of their own name, as in `lesson=table`. */
export function viewOf(place: Place): View {
  const slides = views.value.find(({ name, kind }) => kind === "slides" && place[name] !== undefined);
  const name = place.view ?? (isAskedFor(place.exercise) ? EXERCISE.view : viewWith(place.mode)?.name);
  return slides ?? viewNamed(name) ?? home.value;
}

/** What follows `#` in a link to a place. It has no instance if the view there shows none. */
export const linkTo = (place: Place, instance: Instance = pieceInstance.peek()): string =>
  writeLink(hasLine(viewOf(place)) ? instance : undefined, place);

export const addressOf = (link: string): string => `${location.href.split("#")[0]}#${link}`;

function checkCommonFields(place: Place): void {
  if (place.view !== undefined && !viewNamed(place.view)) throw new RangeError(FAULTS.linkView(place.view));
  if (place.mode && !viewWith(place.mode)) notUnderstood("mode", place);
  for (const key of ["embed", "present", "exercise"]) checkSwitch(key, place);
}

/** What is wrong with a link's fields, found without opening it. A mode's own fields are checked only when it opens. */
export const faultOfPlace = (place: Place, instance: Instance | undefined): string | undefined =>
  refusal(() => {
    checkCommonFields(place);
    for (const { link = [] } of views.value) for (const field of link) field.check?.(place, instance);
  });

function openScreen(place: Place): void {
  showView(viewOf(place).name);
  mode.value = place.mode?.toLowerCase();
}

function setFields(place: Place, fields: readonly LinkField[]): void {
  bookmarkStep(Math.min(Number(place.step ?? 0), Number.MAX_SAFE_INTEGER));
  for (const field of fields) orNotice(() => field.follow(place));
}

/** Returns to a place where the user has been. The piece still has its hidden answers and orders, and keeps them. */
export function restorePlace(place: Place): void {
  batch(() => {
    openScreen(place);
    setFields(
      place,
      openFields.value.filter(({ isOfPiece }) => !isOfPiece),
    );
    if (isOn(place.welcome)) welcome();
    else welcoming.value = false;
  });
}

/**
 * Does what the fields of a link ask, and reports any that it cannot follow. `bringsLine` says whether the piece on the
 * stage came with this link. `embed` is left to the address, so that a scene or a file cannot hide the header.
 */
export function followLink(place: Place, bringsLine: boolean): void {
  batch(() => {
    orNotice(() => checkCommonFields(place));
    openScreen(place);
    // Browsers start full screen only on a press by the user. So from a link, Present just fills the window.
    if (isOn(place.present)) presenting.value = true;
    hideAs(place, bringsLine);
    // The fields of all other modes are reset, so that what a link shows never depends on what was chosen before.
    for (const { link = [] } of views.value.flatMap(({ modes }) => modes ?? []))
      for (const field of link) if (!modeFields.value.includes(field)) field.follow({});
    setFields(place, openFields.value);
    if (place.with !== undefined && !modeFields.value.some(({ keys }) => keys.includes("with")))
      orNotice(() => notUnderstood("with", place));
  });
}
