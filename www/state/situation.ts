// The type `Where`, which says where the user is, and the part of it that is not the screen's.
// `where.ts` has the whole value and the ways to change it. This file is apart so that all state can import it.

import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { EMPTY } from "../model/instance";
import type { Place } from "../wasm/relayline";
import { History } from "./history";
import { Piece } from "./piece";

/** Where the user is. The address, Back, a reload, a way back and the handout all save and restore this one value. */
export interface Where extends Situation {
  /** The screen with its step, its choices and the answer given on it, as the fields of a link. */
  readonly place: Place;
}

export interface Situation {
  /** The piece of work on the stage. */
  readonly piece: Piece;
  readonly detour?: Detour;
  readonly talk?: Talk;
  readonly sheet?: Sheet;
}

/** A detour borrows the stage for a piece of its own, so that nothing done there touches the user's work. */
export interface Detour {
  readonly kind: "lesson" | "scene" | "exercise" | "example" | "mode";
  /** Where the user came from, and returns to. That may be on a detour too. */
  readonly back: Where;
}

/** A deck that is being shown: its id, and the index of its scene. */
export interface Talk {
  readonly deck: string;
  readonly scene: number;
  /** The scene's title and the start of its link. They find it again if the deck's order has changed since. */
  readonly title: string;
  readonly linkStart: string;
}

/** Pages for the printer, which cover the screen. `about` is plain data, from which they can be made again. */
export interface Sheet {
  readonly kind: "handout" | "worksheet";
  readonly about: unknown;
}

/** The page starts on a blank piece, until it has read its address. Only `putOnStage` brings another piece. */
export const situation = signal<Situation>({ piece: new Piece("", EMPTY) });

export const piece = computed(() => situation.value.piece);
export const detour = computed(() => situation.value.detour);
export const talk = computed(() => situation.value.talk);

export function setTalk(talk: Talk | undefined): void {
  situation.value = { ...situation.value, talk };
}

/**
 * For work of the user's that is no piece, such as the input of "Why hard?". Gives the history to use now: `own`, or
 * on a detour a fresh one that begins at the same value.
 */
export function borrowable<T>(own: History<T>): ReadonlySignal<History<T>> {
  const lent = new WeakMap<Detour, History<T>>();
  return computed(() => {
    if (!detour.value) return own;
    const history = lent.get(detour.value) ?? new History(own.present.peek());
    lent.set(detour.value, history);
    return history;
  });
}
