// Changing a deck: adding, moving and removing scenes, and their titles and notes.

import { batch, signal } from "@preact/signals";
import { at, clamp } from "../../model/numbers";
import { notice } from "../../state/notice";
import { linkTo, place } from "../../state/place";
import { screen } from "../../state/screen";
import { setTalk, talk } from "../../state/situation";
import { dialog, hasLine, subjectTitle, view } from "../../state/view";
import { type Deck, type DeckScene, MOST_SCENES, tidied } from "./format";
import { type OpenDeck, ownDeck } from "./state";
import { DECK, DECK_FAULTS } from "./wording";

/** The deck that the dialog lists. */
export const editedDeck = signal(ownDeck.peek());

export function editDeck(deck: OpenDeck): void {
  batch(() => {
    editedDeck.value = deck;
    dialog.value = "deck";
  });
}

/** The index of the deck's scene that is being shown, if the talk is of this deck. */
export const sceneShownOf = ({ id }: OpenDeck): number | undefined =>
  talk.value?.deck === id ? talk.value.scene : undefined;

/** Keeps a changed deck. `follow` says to which index a scene has moved, so that a talk stays at its scene. */
function keepChange(deck: OpenDeck, follow = (index: number): number => index): void {
  const index = sceneShownOf(deck);
  const last = deck.scenes.length - 1;
  if (index !== undefined) setTalk(last < 0 ? undefined : { deck: deck.id, scene: clamp(follow(index), 0, last) });
  deck.keep();
}

function change(deck: OpenDeck, next: Deck, follow?: (index: number) => number): void {
  batch(() => {
    deck.versions.push(next);
    keepChange(deck, follow);
  });
}

export function undoChange(deck: OpenDeck): void {
  batch(() => {
    deck.versions.undo();
    keepChange(deck);
  });
}

const linkHere = (): string => `#${linkTo(place.value)}`;

/** Adds the page as it stands, after the scene that is being shown or else at the end. The talk is then at that scene. */
export function addScene(deck: OpenDeck): void {
  if (deck.scenes.length >= MOST_SCENES) {
    notice.value = DECK_FAULTS.tooLong(MOST_SCENES);
    return;
  }
  const index = (sceneShownOf(deck) ?? deck.scenes.length - 1) + 1;
  const name = screen.value.title ?? view.value.title;
  const title = hasLine(view.value) ? DECK.titleOf(name, subjectTitle.value) : name;
  batch(() => {
    change(deck, deck.scenes.toSpliced(index, 0, { title, link: linkHere() }));
    setTalk({ deck: deck.id, scene: index });
  });
}

export const amendScene = (deck: OpenDeck, index: number, fields: Partial<DeckScene>): void =>
  change(deck, deck.scenes.with(index, tidied({ ...at(deck.scenes, index), ...fields })));

export const retitle = (deck: OpenDeck, index: number, title: string): void =>
  amendScene(deck, index, { title: title.trim() || DECK.untitled(index + 1) });

/** The scene becomes what the page now shows. */
export const replaceScene = (deck: OpenDeck, index: number): void => amendScene(deck, index, { link: linkHere() });

export function moveScene(deck: OpenDeck, from: number, to: number): void {
  if (!deck.scenes[to]) return;
  const next = deck.scenes.toSpliced(from, 1).toSpliced(to, 0, at(deck.scenes, from));
  change(deck, next, (index) => (index === from ? to : index === to ? from : index));
}

export const removeScene = (deck: OpenDeck, gone: number): void =>
  change(deck, deck.scenes.toSpliced(gone, 1), (index) => index - Number(gone < index));
