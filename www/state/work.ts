// The instance being edited, with its history.

import { batch, computed, signal } from "@preact/signals";
import { EMPTY, type Instance } from "../model/instance";
import type { Level } from "../wasm/relayline";
import type { OpenedFile } from "./file";
import { History } from "./history";
import { notice } from "./notice";
import { keepSelectionWithin, select } from "./selection";
import { TITLES } from "./wording";

interface Version {
  instance: Instance;
  /** The example or link that it stems from. Versions of one piece of work share this object. */
  origin: Origin;
}

export interface Origin {
  title: string;
  instance: Instance;
  /** Names the work in the browser's storage. It changes if another tab has written there. */
  id: string;
  /** Whether it is kept even before any edit. An example or a link can be opened again. */
  isOwn: boolean;
  /** The name of the chart that it was picked from. */
  chart?: string;
  /** What it was made from, if it is a generated exercise. */
  exercise?: { level: Level; seed: number };
  /** What it was read from, if that is a file or pasted cells. */
  file?: OpenedFile;
}

export const titleOf = ({ title, instance }: Origin, now: Instance): string =>
  now === instance ? title : TITLES.edited(title);

export const newId = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;

const blank: Version = { instance: EMPTY, origin: { title: "", instance: EMPTY, id: "", isOwn: false } };
const history = new History(blank);

/** A drag under way. It enters the history as one step, or not at all. `lanes` keeps the bands in place. */
export const gesture = signal<{ now: Instance; lanes: Instance } | undefined>(undefined);

/** As the last edit left it. A drag under way is not in it yet. */
export const pieceInstance = computed(() => history.present.value.instance);
export const origin = computed(() => history.present.value.origin);

function travel(move: () => void): void {
  batch(() => {
    const before = origin.value;
    move();
    if (origin.value === before) keepSelectionWithin(pieceInstance.value);
    else select();
    gesture.value = notice.value = undefined;
  });
}

/** Opens other work. Undo brings back the present one, unless the new work `replaces` that in the history. */
export function open(
  title: string,
  instance: Instance,
  { replaces = false, ...options }: Partial<Omit<Origin, "title" | "instance">> & { replaces?: boolean } = {},
): void {
  const version = { instance, origin: { title, instance, id: newId(), isOwn: false, ...options } };
  travel(() => {
    if (history.present.value === blank) history.reset(version);
    else if (replaces) history.amend(version);
    else history.push(version);
  });
}

/** The result brings back the work and its history as they are now. */
export function rememberWork(): () => void {
  const restore = history.remember();
  return () => travel(restore);
}

/** Makes one undo step, or with `amend` extends the last one. Any drag under way is dropped. */
export function edit(change: (instance: Instance) => Instance, amend = false): void {
  const version = { instance: change(pieceInstance.value), origin: origin.value };
  if (version.instance === pieceInstance.value) cancelGesture();
  else travel(() => (amend && edits.canUndo.value ? history.amend(version) : history.push(version)));
}

export function commitGesture(): void {
  edit((unchanged) => gesture.value?.now ?? unchanged);
}

export function cancelGesture(): void {
  gesture.value = undefined;
}

export const edits = {
  canUndo: history.canUndo,
  canRedo: history.canRedo,
  /** During a drag, the step to undo is that drag. */
  undo: (): void => (gesture.value || !edits.canUndo.value ? cancelGesture() : travel(() => history.undo())),
  redo: (): void => (edits.canRedo.value ? travel(() => history.redo()) : undefined),
};
