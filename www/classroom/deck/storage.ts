// Decks in the browser's storage: one key each, so that opening a deck never replaces another.

import { readSession, writeSession } from "../../state/session";
import { readStored, storedIds, writeStored } from "../../state/storage";
import type { Deck, DeckScene } from "./format";

const PREFIX = "relayline.deck.";

/** Format version 1: a deck's file, with the time in milliseconds since 1970. */
export interface KeptDeck {
  id: string;
  saved: number;
  deck: Deck;
}

export function readDeck(id: string): KeptDeck | undefined {
  const { version, saved = 0, deck } = readStored<KeptDeck & { version: 1 }>(PREFIX + id) ?? {};
  const isScene = (scene?: Partial<DeckScene>): boolean =>
    typeof scene?.title === "string" && typeof scene.link === "string";
  return version === 1 && Array.isArray(deck) && deck.every(isScene) ? { id, saved, deck } : undefined;
}

/** Newest first. */
export const readDecks = (): KeptDeck[] =>
  storedIds(PREFIX)
    .flatMap((id) => readDeck(id) ?? [])
    .sort((a, b) => b.saved - a.saved);

/** Returns whether there was room. If not, the tab holds on to the deck, so that a reload does not end the talk. */
export function writeDeck(id: string, deck: Deck): boolean {
  const isKept = writeStored(PREFIX + id, deck.length === 0 ? undefined : { version: 1, saved: Date.now(), deck });
  if (!isKept || readUnkept()?.id === id) writeSession("deck", isKept ? undefined : { id, deck });
  return isKept;
}

/** The last deck of this tab for which storage had no room. */
export const readUnkept = (): Omit<KeptDeck, "saved"> | undefined => readSession("deck");
