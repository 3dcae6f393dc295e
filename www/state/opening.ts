// Putting a new piece on the stage: an example, a random line, an exercise, or a line that a view has made.

import { batch } from "@preact/signals";
import { fromRust } from "../model/instance";
import { runAlone } from "../solver/driver";
import { exercise, type Family, type Instance, type Level, readLink } from "../wasm/relayline";
import { stopOpening, whileBusy } from "./busy";
import { Piece } from "./piece";
import { EXERCISE, followLink } from "./place";
import { detour, situation, talk } from "./situation";
import { dialog, home, showsPiece, showView } from "./view";
import { borrow, outside } from "./where";
import { BUSY, TITLES } from "./wording";
import { putOnStage } from "./work";

export const LAST_SEED = 2 ** 32 - 1;

function showPiece(): void {
  stopOpening();
  if (!showsPiece.value) showView(home.value.name);
}

/** Opens work that the user has chosen. That ends any detour, but a deck that is being shown goes on. */
export function openPiece(piece: Piece, replaces = false): void {
  batch(() => {
    // Undo must lead to the user's last piece, even if a reload has left that off the stage until now.
    if (detour.value) putOnStage({ piece: outside().piece, talk: talk.value });
    putOnStage({ piece, talk: talk.value }, replaces);
    showPiece();
  });
}

/** Opens a line that the view has made from the one on the stage. On a detour, the way back stays. */
export function openDerived(title: string, instance: Instance): void {
  batch(() => {
    putOnStage({ ...situation.value, piece: new Piece(title, fromRust(instance), { isAside: true }) });
    showPiece();
  });
}

export function openExample({ title, link }: { title: string; link: string }): void {
  const { instance, place } = readLink(link);
  batch(() => {
    if (instance) openPiece(new Piece(title, fromRust(instance)));
    if (place.view ?? place.mode) followLink(place, true);
  });
}

/** Shows a link on a detour, with a way back to this screen. */
export function visitExample(title: string, link: string): void {
  const { instance, place } = readLink(link);
  borrow("example", { line: instance && { title, instance }, place });
}

export const openRandom = (family: Family, agents: number, seed: number): Promise<void> =>
  whileBusy({ text: BUSY.generating, opens: true }, async (signal) => {
    const instance = await runAlone({ kind: "generate", family, agents, seed }, signal);
    openPiece(new Piece(TITLES.random(family, seed), fromRust(instance)));
  });

/** One exercise takes the place of another, so the way back leads to where the student was before the first. */
export function openExercise(level: Level, seed: number): void {
  const line = { title: TITLES.exercise(level, seed), instance: exercise(level, seed) };
  batch(() => {
    borrow("exercise", { line, place: EXERCISE, exercise: { level, seed }, back: outside("exercise") });
    dialog.value = undefined;
  });
}
