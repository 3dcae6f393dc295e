// Decks in the browser's storage: one key each, so that opening a deck never replaces another.

import { readSession, writeSession } from "../../state/session";
import { attempt } from "../../state/storage";
import type { Deck, DeckScene } from "./format";

const PREFIX = "relayline.deck.";

/** Format version 1: a deck's file, with the time in milliseconds since 1970. */
export interface KeptDeck {
  id: string;
  saved: number;
  deck: Deck;
}

function read(id: string): KeptDeck | undefined {
  const { version, saved, deck } = attempt((storage) => JSON.parse(storage.getItem(PREFIX + id) ?? "")) ?? {};
  const isScene = (scene?: Partial<DeckScene>): boolean =>
    typeof scene?.title === "string" && typeof scene.link === "string";
  return version === 1 && Array.isArray(deck) && deck.every(isScene) ? { id, saved, deck } : undefined;
}

/** Newest first. */
export function readDecks(): KeptDeck[] {
  const keys = (attempt(Object.keys) ?? []).filter((key) => key.startsWith(PREFIX));
  return keys.flatMap((key) => read(key.slice(PREFIX.length)) ?? []).sort((a, b) => b.saved - a.saved);
}

/** Tells whether there was room. */
export function writeDeck(id: string, deck: Deck): boolean {
  const write = (storage: Storage): boolean => {
    if (deck.length === 0) storage.removeItem(PREFIX + id);
    else storage.setItem(PREFIX + id, JSON.stringify({ version: 1, saved: Date.now(), deck }));
    return true;
  };
  return attempt(write) ?? false;
}

/** Where this tab is in which deck, for a reload. The built-in lecture has no id. */
interface Shown {
  id: string | undefined;
  index: number;
}

export const readShown = (): Shown | undefined => readSession("scene");
export const writeShown = (shown: Shown | undefined): void => writeSession("scene", shown);
