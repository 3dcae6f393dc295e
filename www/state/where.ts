// Where the user is, as one value: `here`. `go` returns to such a value, and `borrow` starts a detour from it.
// A detour borrows the stage, which is the picture with its panel, and puts a new piece there.

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { fromRust } from "../model/instance";
import type { Instance, Place } from "../wasm/relayline";
import { stopOpening } from "./busy";
import { Piece, type PieceOptions } from "./piece";
import { followLink, place, restorePlace } from "./place";
import { type Detour, detour, piece, type Sheet, situation, type Talk, talk, type Where } from "./situation";
import { askedScreen } from "./view";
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

/**
 * Where the user was before the outermost detour of these kinds, or before all detours if no kind is named. Without
 * such a detour it is `here`. It never has a sheet.
 */
export function outside(...kinds: Detour["kind"][]): Where {
  let found = here.value;
  for (let each = detour.value; each; each = each.back.detour)
    if (kinds.length === 0 || kinds.includes(each.kind)) found = each.back;
  return { ...found, sheet: undefined };
}

interface DetourStart extends Pick<PieceOptions, "exercise"> {
  /** The instance to show, and the title for its piece. Without it, the detour gets a copy of the piece on the stage. */
  line?: { title: string; instance: Instance };
  /** The screen to open, as a link names it. */
  place: Place;
  /** Where the way back leads, if not to `here`. */
  back?: Where;
  /** The deck and scene to show. Left out, a running talk goes on. An explicit `undefined` ends it. */
  talk?: Talk | undefined;
}

/** Starts a detour. It gets a new piece, so the one on the stage stays as it is. */
export function borrow(kind: Detour["kind"], { line, place, exercise, back = here.value, ...rest }: DetourStart): void {
  const borrowed = line
    ? new Piece(line.title, fromRust(line.instance), { isAside: true, exercise, scene: rest.talk })
    : piece.value.copy();
  // The way back never leads to the reduced page of a first visit, since the user is no newcomer by then.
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

/**
 * Ends all detours, and stays on this screen. The piece on the stage becomes the user's own. If it is only an untouched
 * copy of the user's piece, that piece takes its place.
 */
export function stayHere(): void {
  const own = outside();
  const isUntouchedCopy = !piece.value.isEdited && piece.value.instance === own.piece.instance;
  go({ piece: isUntouchedCopy ? own.piece : piece.value, talk: own.talk, place: place.value });
}

/**
 * A mode with `returnsTo`, such as the challenge, replaces the instance as it goes, so it must never run on the user's
 * own piece. A link can open it there all the same. This then starts a detour with a copy.
 */
export function startModeDetours(): void {
  effect(() => {
    const { name, returnsTo } = askedScreen.value;
    if (returnsTo === undefined || detour.value) return;
    untracked(() => {
      // `hide` is not needed, because the copy gets the piece's hidden answers.
      const asked = { ...place.value, mode: name, hide: undefined };
      // `with` holds this mode's choice, such as the challenge's rule. The mode on the way back would misread it.
      const wayBack = { ...asked, mode: returnsTo, with: undefined };
      borrow("mode", { place: asked, back: { ...here.value, place: wayBack } });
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

/** Ends `roam` without its return to the start. That is needed when the user presses Back or follows a link meanwhile. */
export function stopRoaming(): void {
  parked.value = undefined;
}
