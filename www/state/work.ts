// Editing the piece of work on the stage, with Undo and Redo.

import { batch, computed, signal } from "@preact/signals";
import type { Instance } from "../model/instance";
import { History } from "./history";
import { notice } from "./notice";
import type { Piece } from "./piece";
import { keepSelectionWithin, select } from "./selection";
import { type Detour, piece, type Situation, situation } from "./situation";

/**
 * A drag under way, which becomes one edit when it ends. `now` is the instance as it is dragged. `lanes` is the one by
 * which the bands are stacked, so that they do not jump from row to row.
 */
export const gesture = signal<{ now: Instance; lanes: Instance } | undefined>(undefined);

/** The instance of the piece on the stage, as the last edit left it. A drag under way is not in it yet. */
export const pieceInstance = computed(() => piece.value.instance);

const NO_DETOUR = {};
const trails = new WeakMap<Detour | typeof NO_DETOUR, History<Piece>>();

/** The pieces that were opened one after another. A detour has a trail of its own, so Undo never leads out of it. */
function trailOf({ piece, detour }: Situation): History<Piece> {
  const trail = trails.get(detour ?? NO_DETOUR) ?? new History(piece, (old) => old.bytes);
  trails.set(detour ?? NO_DETOUR, trail);
  return trail;
}

/** Runs a change of the instance or the piece, and drops what it outdates: a drag, a notice, selected agents. */
function changeStage(change: () => void): void {
  batch(() => {
    const before = piece.value;
    change();
    if (piece.value === before) keepSelectionWithin(pieceInstance.value);
    else select();
    gesture.value = notice.value = undefined;
  });
}

/** Shows another piece, or another detour. Undo brings back the piece before, unless the new one `replaces` it. */
export function putOnStage(next: Situation, replaces = false): void {
  changeStage(() => {
    const trail = trailOf(next);
    if (trail.present.value !== next.piece) {
      // After an Undo, Redo must lead to the new piece again. So the old piece's undone edits are dropped.
      trail.present.value.edits.dropFuture();
      trail[replaces ? "amend" : "push"](next.piece);
    }
    // Outside a detour, any piece is the user's own, even one that was made on a detour.
    if (!next.detour) next.piece.isAside.value = false;
    situation.value = next;
  });
}

/** Makes one step for Undo, or with `amend` extends the last one. Any drag under way is dropped. */
export function edit(change: (instance: Instance) => Instance, amend = false): void {
  const history = piece.value.edits;
  const instance = change(pieceInstance.value);
  if (instance === pieceInstance.value) cancelGesture();
  else
    changeStage(() => {
      history[amend && history.canUndo.value ? "amend" : "push"](instance);
      // After an edit there is nothing to redo, so Redo must not lead to a later piece either.
      trailOf(situation.value).dropFuture();
    });
}

export function commitGesture(): void {
  edit((unchanged) => gesture.value?.now ?? unchanged);
}

export function cancelGesture(): void {
  batch(() => {
    gesture.value = undefined;
    // The drag may have added an agent and selected it.
    keepSelectionWithin(pieceInstance.value);
  });
}

/** Undoes or redoes an edit of the piece. If none is left, it moves to the piece before or after on the trail. */
function move(direction: "undo" | "redo"): void {
  const can = direction === "undo" ? "canUndo" : "canRedo";
  const trail = trailOf(situation.value);
  if (piece.value.edits[can].value) changeStage(() => piece.value.edits[direction]());
  else if (trail[can].value)
    batch(() => {
      trail[direction]();
      putOnStage({ ...situation.value, piece: trail.present.value });
    });
}

/** Undo and Redo for the views that show the piece. */
export const edits = {
  canUndo: computed(() => piece.value.edits.canUndo.value || trailOf(situation.value).canUndo.value),
  canRedo: computed(() => piece.value.edits.canRedo.value || trailOf(situation.value).canRedo.value),
  /** During a drag, the step to undo is that drag. */
  undo: (): void => (gesture.value ? cancelGesture() : move("undo")),
  redo: (): void => move("redo"),
};
