// The decks that the page has open, and their keeping. `talk.ts` shows one, and `editing.ts` changes one.

import { computed, signal } from "@preact/signals";
import { History } from "../../state/history";
import { notice } from "../../state/notice";
import { newId } from "../../state/piece";
import { setTalk, talk } from "../../state/situation";
import { hasStorage } from "../../state/storage";
import { embedded } from "../../state/view";
import type { Deck } from "./format";
import { LECTURE } from "./lecture";
import { readDeck, readDecks, readUnkept, writeDeck } from "./storage";
import { DECK_FAULTS } from "./wording";

/** The built-in lecture is not in storage. Once it is changed, the copy gets an id like any other deck. */
export const LECTURE_ID = "lecture";

const isSame = (a: Deck | undefined, b: Deck): boolean => JSON.stringify(a) === JSON.stringify(b);

const decks = new Map<string, OpenDeck>();

/** A deck with its history. */
export class OpenDeck {
  readonly versions;

  constructor(
    public id: string,
    scenes: Deck,
    /** The scenes as this tab last read them from storage, or wrote them there. */
    private stored?: Deck,
  ) {
    this.versions = new History(scenes);
    decks.set(id, this);
  }

  get scenes(): Deck {
    return this.versions.present.value;
  }

  /** Writes the deck to storage, which makes it the user's own. */
  keep(): void {
    const there = readDeck(this.id)?.deck;
    // The lecture must stay whole. And if another tab has changed the deck, both versions are kept.
    if (this.id === LECTURE_ID || (there && !isSame(this.stored, there))) this.takeNewId();
    ownDeck.value = this;
    if (embedded.value) return;
    if (writeDeck(this.id, this.scenes)) this.stored = this.scenes;
    else if (hasStorage()) notice.value = DECK_FAULTS.storageFull;
  }

  private takeNewId(): void {
    const old = this.id;
    this.id = newId();
    decks.delete(old);
    decks.set(this.id, this);
    if (talk.value?.deck === old) setTalk({ ...talk.value, deck: this.id });
  }
}

export const newDeck = (): OpenDeck => new OpenDeck(newId(), []);

/** The deck with this id, unless it is gone from storage. */
export function deckWithId(id: string): OpenDeck | undefined {
  const open = decks.get(id);
  if (open) return open;
  const stored = readDeck(id)?.deck;
  const unkept = readUnkept();
  const scenes = id === LECTURE_ID ? LECTURE : unkept?.id === id ? unkept.deck : stored;
  return scenes && new OpenDeck(id, scenes, stored);
}

/** The lecture or the kept deck that has exactly these scenes, so that no deck is kept twice. */
export function findDeck(scenes: Deck): OpenDeck | undefined {
  const id = scenes === LECTURE ? LECTURE_ID : readDecks().find(({ deck }) => isSame(deck, scenes))?.id;
  const found = id === undefined ? undefined : deckWithId(id);
  // Another tab has changed it since this one read it.
  return found && id && !isSame(found.scenes, scenes) ? new OpenDeck(id, scenes, scenes) : found;
}

/** "Your deck": the one that the user last opened or changed. Giving the lecture leaves it alone. */
export const ownDeck = signal(newDeck());
/** The deck of the talk, while one is being shown. */
export const shownDeck = computed(() => talk.value && deckWithId(talk.value.deck));

/** Sets "Your deck" as the page starts: the deck that is being shown after a reload, or else the latest. */
export function loadOwnDeck(): void {
  if (embedded.value) return;
  const shown = shownDeck.value?.id === LECTURE_ID ? undefined : shownDeck.value;
  const latest = readUnkept() ?? readDecks()[0];
  ownDeck.value = shown ?? (latest && deckWithId(latest.id)) ?? ownDeck.value;
}
