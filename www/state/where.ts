// Where the user is, as one value, and every way to get somewhere else.

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { fromRust } from "../model/instance";
import type { Instance, Place } from "../wasm/relayline";
import { stopOpening } from "./busy";
import { Piece, type PieceOptions } from "./piece";
import { followLink, place, restorePlace } from "./place";
import { screen } from "./screen";
import { type Detour, detour, piece, type Sheet, situation, type Talk, talk, type Where } from "./situation";
import { welcoming } from "./welcome";
import { putOnStage } from "./work";

export const here = computed((): Where => ({ ...situation.value, place: place.value }));

/** Returns to a value of `here`. Its piece comes as it is now, with any edits made since. */
export function go({ place, ...rest }: Where): void {
  batch(() => {
    stopOpening();
    putOnStage(rest);
    restorePlace(place);
  });
}

/** Where the user was before the detours of these kinds, or before all of them if none is named. It has no sheet. */
export function outside(...kinds: Detour["kind"][]): Where {
  let found = here.value;
  for (let step = detour.value; step; step = step.back.detour)
    if (kinds.length === 0 || kinds.includes(step.kind)) found = step.back;
  return { ...found, sheet: undefined };
}

interface Loan extends Pick<PieceOptions, "exercise"> {
  /** Without a line of its own, the detour gets a copy of the piece on the stage. */
  line?: { title: string; instance: Instance };
  /** The screen to open, as a link names it. */
  place: Place;
  /** Where the way back leads, if not to `here`. */
  back?: Where;
  /** Without this, a deck that is being shown goes on. */
  talk?: Talk | undefined;
}

/** Starts a detour. It gets a new piece, so the one on the stage stays as it is. */
export function borrow(kind: Detour["kind"], { line, place, exercise, back = here.value, ...rest }: Loan): void {
  const borrowed = line
    ? new Piece(line.title, fromRust(line.instance), { isAside: true, exercise })
    : piece.value.copy();
  // Whoever comes back has seen enough to get all the controls.
  const wayBack = { ...back, sheet: undefined, place: { ...back.place, welcome: undefined } };
  batch(() => {
    stopOpening();
    welcoming.value = false;
    putOnStage({ piece: borrowed, detour: { kind, back: wayBack }, talk: talk.value, ...rest });
    followLink(place, line !== undefined);
  });
}

export function goBack(): void {
  if (detour.value) go(detour.value.back);
}

/** Ends all detours, and stays on this screen. The borrowed piece becomes the user's own, unless it is a mere copy. */
export function stayHere(): void {
  const own = outside();
  const isCopy = !piece.value.isEdited && piece.value.instance === own.piece.instance;
  go({ piece: isCopy ? own.piece : piece.value, talk: own.talk, place: place.value });
}

/** A mode with `returnsTo` changes the line for ends of its own. However it was opened, it gets a copy to change. */
export function lendToModes(): void {
  effect(() => {
    const mode = screen.value.returnsTo;
    if (mode === undefined || detour.value) return;
    untracked(() => {
      const { hide: _, ...asked } = place.value;
      borrow("mode", { place: asked, back: { ...here.value, place: { ...asked, mode, with: undefined } } });
    });
  });
}

export function showSheet(sheet: Sheet | undefined): void {
  situation.value = { ...situation.value, sheet };
}

/** While the page roams, where the user really is. */
const parked = signal<Where | undefined>(undefined);

/** As `here`, but it holds still while the page roams. The address follows this. */
export const userWhere = computed(() => parked.value ?? here.value);

/** Lets `visit` open other screens unseen, as the handout does to draw them, and then returns. */
export async function roam<T>(visit: () => Promise<T>): Promise<T> {
  const start = here.value;
  parked.value = start;
  try {
    return await visit();
  } finally {
    if (parked.value === start)
      batch(() => {
        go(start);
        stopRoaming();
      });
  }
}

/** For a user who has gone elsewhere meanwhile. The page then does not return. */
export function stopRoaming(): void {
  parked.value = undefined;
}
