// Showing a deck. Each scene is a detour, so a talk leaves the user's work as it was.

import { batch, computed } from "@preact/signals";
import { isSameLine } from "../../model/instance";
import { orNotice, refusal } from "../../state/notice";
import { newId } from "../../state/piece";
import { viewOf } from "../../state/place";
import { sceneSteps } from "../../state/playback";
import { isOpen } from "../../state/screen";
import { detour, piece, type Talk, talk } from "../../state/situation";
import { showsPiece } from "../../state/view";
import { borrow, go, outside } from "../../state/where";
import { type Link, readLink } from "../../wasm/relayline";
import { findScene, talkAt } from "./finding";
import type { Deck, DeckScene } from "./format";
import { deckWithId, findDeck, LECTURE_ID, OpenDeck, ownDeck, shownDeck } from "./state";

/** The index of the scene that the talk has got to. It is `undefined` without a talk, or if that scene is gone. */
export const sceneIndex = computed(() => talk.value && findScene(shownDeck.value?.scenes ?? [], talk.value));
export const scene = computed(() => shownDeck.value?.scenes[sceneIndex.value ?? -1]);

/** The link of a talk's scene, if its deck still has that. */
export function linkOfScene(talk: Talk): string | undefined {
  const scenes = deckWithId(talk.deck)?.scenes ?? [];
  return scenes[findScene(scenes, talk) ?? -1]?.link;
}

/** Whether the user has gone from the talk on a further detour, such as "Explore this". */
export const isOffScene = computed(() => !!talk.value && !!detour.value && detour.value.kind !== "scene");

/** A scene with both an instance and a topic shows the instance. */
function readScene({ link }: DeckScene): Link {
  const read = readLink(link);
  return read.instance ? { ...read, place: { ...read.place, lesson: undefined } } : read;
}

/** Returns whether the deck has such a scene. */
export function showScene(deck: OpenDeck, index: number): boolean {
  const next = deck.scenes[index];
  if (next)
    orNotice(() => {
      const { instance, place } = readScene(next);
      const line = instance && { title: next.title, instance };
      borrow("scene", { line, place, back: outside("lesson", "scene"), talk: talkAt(deck.id, index, next) });
    });
  return next !== undefined;
}

/** Shows the scene that lies so far from the present one. Returns whether there is one. */
export const turnScene = (by: number): boolean =>
  sceneIndex.value !== undefined && !!shownDeck.value && showScene(shownDeck.value, sceneIndex.value + by);

/** Shows a deck from its first scene. Unless it is the lecture, it is kept and becomes the user's own. */
export function openDeck(scenes: Deck): void {
  const known = findDeck(scenes);
  const deck = known ?? new OpenDeck(newId(), scenes);
  batch(() => {
    showScene(deck, 0);
    // Keeping comes last, because a new scene clears the notice that storage is full.
    if (!known) deck.keep();
    else if (deck.id !== LECTURE_ID) ownDeck.value = deck;
  });
}

/** Leaves the talk or the lesson, and returns to where the user was before. */
export function leaveClass(): void {
  const back = outside("lesson", "scene");
  go({ ...back, talk: talk.value ? undefined : back.talk });
}

const sceneLink = computed(() => {
  let link: Link | undefined;
  refusal(() => (link = scene.value && readScene(scene.value)));
  return link;
});

/** Whether the stage has the scene's line. While the scene is being shown, the class may also have edited that line. */
const hasLineOfScene = computed(() => {
  const instance = sceneLink.value?.instance;
  const isShown = detour.value?.kind === "scene";
  if (!instance) return isShown || !showsPiece.value;
  return isSameLine(instance, piece.value.instance) || (isShown && isSameLine(instance, piece.value.first));
});

/** The scene, while the page shows its line on its screen. Its caption and its last step fit nothing else. */
export const sceneOnScreen = computed(() => {
  const place = sceneLink.value?.place;
  const isOnScreen = place && isOpen(place.mode?.toLowerCase() ?? viewOf(place).name);
  return isOnScreen && !isOffScene.value && hasLineOfScene.value ? scene.value : undefined;
});

/** Tells the clock the steps at which the scene on the screen begins and ends. */
export function startTalks(): void {
  sceneSteps.value = () =>
    sceneOnScreen.value ? { first: Number(sceneLink.value?.place.step ?? 0), last: sceneOnScreen.value.until } : {};
}
