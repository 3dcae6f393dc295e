// The open deck, and which of its scenes is shown.

import { batch, computed, effect, signal } from "@preact/signals";
import { at, clamp } from "../../model/numbers";
import { History } from "../../state/history";
import { notice, orNotice, refusal } from "../../state/notice";
import { openNow } from "../../state/opening";
import { goTo, linkTo, place } from "../../state/place";
import { screen } from "../../state/screen";
import { hasStorage } from "../../state/storage";
import { embedded, subjectTitle, view } from "../../state/view";
import { welcoming } from "../../state/welcome";
import { newId, returnFromLesson } from "../../state/work";
import { readLink } from "../../wasm/relayline";
import { openLinkedLesson } from "../lesson/state";
import { type Deck, MOST_SCENES, type Scene } from "./format";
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
    orNotice(() => {
      const { instance, place } = readLink(next.link);
      if (place.lesson !== undefined && !instance) return openLinkedLesson(place.lesson);
      if (instance) openNow(next.title, instance);
      else returnFromLesson();
      goTo(place);
    });
  });
}

/** The step with which the scene opens. A clicker leaves the scene there, going back. */
export const firstStep = computed(() => {
  let step = 0;
  refusal(() => (step = scene.value ? Number(readLink(scene.value.link).place.step ?? 0) : 0));
  return step;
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
  const title = DECK.titleOf(screen.value.title ?? view.value.title, subjectTitle.value);
  batch(() => {
    change(deck.value.toSpliced(index, 0, { title, link: linkHere() }));
    position.value = index;
  });
}

const amend = (index: number, fields: Partial<Scene>): void =>
  change(deck.value.with(index, { ...at(deck.value, index), ...fields }));

export const retitle = (index: number, title: string): void =>
  amend(index, { title: title.trim() || DECK.untitled(index + 1) });

/** The scene becomes what the page now shows. */
export const replaceScene = (index: number): void => amend(index, { link: linkHere() });

export function moveScene(from: number, to: number): void {
  if (!deck.value[to]) return;
  const next = deck.value.toSpliced(from, 1).toSpliced(to, 0, at(deck.value, from));
  change(next, (index) => (index === from ? to : index === to ? from : index));
}

export const removeScene = (gone: number): void =>
  change(deck.value.toSpliced(gone, 1), (index) => index - Number(gone < index));

/** A reload goes on with the deck and the scene of this tab. A new visit has the latest deck at hand. */
export function startDecks(): void {
  if (embedded.value) return;
  if (position.value === undefined) {
    const [shown, decks] = [readShown(), readDecks()];
    const resumed = shown && (shown.id === undefined ? LECTURE : decks.find(({ id }) => id === shown.id)?.deck);
    loadDeck(resumed ?? decks[0]?.deck ?? []);
    if (resumed?.[shown?.index ?? -1]) position.value = shown?.index;
  }
  effect(() => writeShown(position.value === undefined ? undefined : { id: kept.value.id, index: position.value }));
}
