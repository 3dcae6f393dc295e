// The open deck, and which of its scenes is shown.

import { batch, computed, effect, signal } from "@preact/signals";
import { at, clamp } from "../../model/numbers";
import { isAskedFor } from "../../state/hiding";
import { History } from "../../state/history";
import { lesson } from "../../state/lesson";
import { notice, orNotice, refusal } from "../../state/notice";
import { openNow } from "../../state/opening";
import { EXERCISE, goTo, linkTo, place } from "../../state/place";
import { stepLimit } from "../../state/playback";
import { isOpen, screen } from "../../state/screen";
import { hasStorage } from "../../state/storage";
import { embedded, home, subjectTitle, view } from "../../state/view";
import { welcoming } from "../../state/welcome";
import { newId } from "../../state/work";
import type { Place } from "../../wasm/relayline";
import { readLink } from "../../wasm/relayline";
import { detour, openLinkedLesson, page } from "../course/state";
import { type Deck, type DeckScene, MOST_SCENES, tidied } from "./format";
import { LECTURE } from "./lecture";
import { readDecks, readShown, writeDeck, writeShown } from "./storage";
import { DECK, DECK_FAULTS } from "./wording";

/** The built-in lecture has no id until it is changed, which makes it a deck of the user's. */
const kept = signal<{ id?: string; stored?: Deck }>({});
export const versions = new History<Deck>([]);
export const deck = versions.present;

/** The index of the scene, while the deck is being shown. */
export const position = signal<number | undefined>(undefined);
export const scene = computed(() => deck.value[position.value ?? -1]);

const isSame = (a: Deck | undefined, b: Deck): boolean => JSON.stringify(a) === JSON.stringify(b);

function store(): void {
  const { id, stored } = kept.value;
  const there = readDecks().find((each) => each.id === id)?.deck;
  // If another tab has changed the deck, both versions are kept.
  const own = id === undefined || (there && !isSame(stored, there)) ? newId() : id;
  kept.value = { id: own, stored: deck.value };
  if (!writeDeck(own, deck.value) && hasStorage()) notice.value = DECK_FAULTS.storageFull;
}

/** Makes a deck the open one. A deck that is kept already is not kept twice. */
export function loadDeck(next: Deck): void {
  batch(() => {
    versions.reset(next);
    position.value = undefined;
    kept.value = { id: readDecks().find((each) => isSame(each.deck, next))?.id, stored: next };
    if (kept.value.id === undefined && next !== LECTURE && next.length > 0) store();
  });
}

export function openDeck(next: Deck): void {
  loadDeck(next);
  showScene(0);
}

export function showScene(index: number): void {
  const next = deck.value[index];
  if (!next) return;
  batch(() => {
    position.value = index;
    welcoming.value = false;
    detour.value = undefined;
    orNotice(() => {
      const { instance, place } = readLink(next.link);
      if (place.lesson !== undefined && !instance) return openLinkedLesson(place);
      if (instance) openNow(next.title, instance);
      goTo(place);
    });
  });
}

const placeOfScene = computed(() => {
  let place: Place = {};
  refusal(() => (place = scene.value ? readLink(scene.value.link).place : {}));
  return place;
});

/** The step with which the scene opens. A clicker leaves the scene there, going back. */
export const firstStep = computed(() => Number(placeOfScene.value.step ?? 0));

/** The scene, while the page shows the screen that it is about. Its caption and last step fit no other. */
export const sceneOnScreen = computed(() => {
  const { mode, view, exercise, lesson: topic } = placeOfScene.value;
  const name = mode ?? view ?? (isAskedFor(exercise) ? EXERCISE.view : home.value.name);
  return (topic ? lesson.value : isOpen(`${name}`.toLowerCase())) ? scene.value : undefined;
});

/** `follow` says where a scene of the old deck has gone. */
function change(next: Deck, follow = (index: number): number => index): void {
  batch(() => {
    const index = position.value;
    versions.push(next);
    position.value = index === undefined || next.length === 0 ? undefined : clamp(follow(index), 0, next.length - 1);
    store();
  });
}

export function undoChange(): void {
  batch(() => {
    versions.undo();
    if (!scene.value) position.value = undefined;
    store();
  });
}

const linkHere = (): string => `#${linkTo({ ...place.value, embed: undefined, present: undefined })}`;

/** After the scene that is shown, or else at the end. */
export function addScene(): void {
  if (deck.value.length >= MOST_SCENES) {
    notice.value = DECK_FAULTS.tooLong(MOST_SCENES);
    return;
  }
  const index = (position.value ?? deck.value.length - 1) + 1;
  const title = page.value?.topic.title ?? DECK.titleOf(screen.value.title ?? view.value.title, subjectTitle.value);
  batch(() => {
    change(deck.value.toSpliced(index, 0, { title, link: linkHere() }));
    position.value = index;
  });
}

export const amendScene = (index: number, fields: Partial<DeckScene>): void =>
  change(deck.value.with(index, tidied({ ...at(deck.value, index), ...fields })));

export const retitle = (index: number, title: string): void =>
  amendScene(index, { title: title.trim() || DECK.untitled(index + 1) });

/** The scene becomes what the page now shows. */
export const replaceScene = (index: number): void => amendScene(index, { link: linkHere() });

export function moveScene(from: number, to: number): void {
  if (!deck.value[to]) return;
  const next = deck.value.toSpliced(from, 1).toSpliced(to, 0, at(deck.value, from));
  change(next, (index) => (index === from ? to : index === to ? from : index));
}

export const removeScene = (gone: number): void =>
  change(deck.value.toSpliced(gone, 1), (index) => index - Number(gone < index));

/** A reload goes on with the deck and the scene of this tab. A new visit has the latest deck at hand. */
export function startDecks(): void {
  effect(() => {
    stepLimit.value = sceneOnScreen.value?.until ?? Number.POSITIVE_INFINITY;
  });
  if (embedded.value) return;
  if (position.value === undefined) {
    const [shown, decks] = [readShown(), readDecks()];
    const resumed = shown && (shown.id === undefined ? LECTURE : decks.find(({ id }) => id === shown.id)?.deck);
    loadDeck(resumed ?? decks[0]?.deck ?? []);
    // The lecture goes on only where the address is still in it.
    if (resumed?.[shown?.index ?? -1] && (resumed !== LECTURE || lesson.value)) position.value = shown?.index;
  }
  effect(() => writeShown(position.value === undefined ? undefined : { id: kept.value.id, index: position.value }));
}
