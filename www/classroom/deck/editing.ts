// Changing a deck: adding, moving and removing scenes, and their titles and notes.

import { batch, signal } from "@preact/signals";
import { at } from "../../model/numbers";
import { notice } from "../../state/notice";
import { linkTo, place } from "../../state/place";
import { screen } from "../../state/screen";
import { detour, setTalk, talk } from "../../state/situation";
import { dialog, hasLine, subjectTitle, view } from "../../state/view";
import { talkAt } from "./finding";
import { type Deck, type DeckScene, MOST_SCENES, tidied } from "./format";
import { type OpenDeck, ownDeck } from "./state";
import { sceneIndex, showScene } from "./talk";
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
  talk.value?.deck === id ? sceneIndex.value : undefined;

/** Puts the talk at this scene, or ends it if the deck has no such scene. The stage stays as it is. */
function placeTalk(deck: OpenDeck, index: number): void {
  const scene = deck.scenes[index];
  setTalk(scene && talkAt(deck.id, index, scene));
}

/** Changes a deck, and keeps it. `follow` says to which index a scene has moved, so that a talk stays at its scene. */
function change(deck: OpenDeck, next: Deck, follow = (index: number): number => index): void {
  const index = sceneShownOf(deck);
  batch(() => {
    deck.versions.push(next);
    if (index !== undefined) placeTalk(deck, follow(index));
    deck.keep();
  });
}

export function undoChange(deck: OpenDeck): void {
  batch(() => {
    deck.versions.undo();
    deck.keep();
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
    placeTalk(deck, index);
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

/** If the scene is the one being shown, the talk goes on to a neighbour. */
export function removeScene(deck: OpenDeck, gone: number): void {
  const rest = deck.scenes.toSpliced(gone, 1);
  const neighbour = deck.scenes[gone + 1] ? gone + 1 : gone - 1;
  batch(() => {
    if (sceneShownOf(deck) === gone && detour.value?.kind === "scene") showScene(deck, neighbour);
    change(deck, rest, (index) => Math.min(index - Number(gone < index), rest.length - 1));
  });
}
