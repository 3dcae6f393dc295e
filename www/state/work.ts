// The instance being edited, with its history and selection.

import { batch, computed, signal } from "@preact/signals";
import { EMPTY, type Instance } from "../model/instance";
import { notice } from "./notice";

const UNDO_STEPS = 200;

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
}

export const titleOf = ({ title, instance }: Origin, now: Instance): string =>
  now === instance || title.endsWith(", edited") ? title : `${title}, edited`;

export const newId = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;

interface History {
  past: readonly Version[];
  present: Version;
  future: readonly Version[];
}

const blank: Version = { instance: EMPTY, origin: { title: "", instance: EMPTY, id: "", isOwn: false } };
const history = signal<History>({ past: [], present: blank, future: [] });

/** A drag under way. It enters the history as one step, or not at all. `lanes` keeps the bands in place. */
export const gesture = signal<{ now: Instance; lanes: Instance } | undefined>(undefined);

export const committed = computed(() => history.value.present.instance);
export const instance = computed(() => gesture.value?.now ?? committed.value);
export const origin = computed(() => history.value.present.origin);
export const canUndo = computed(() => history.value.past.length > 0);
export const canRedo = computed(() => history.value.future.length > 0);

/** The id of the selected agent. */
export const selected = signal<number | undefined>(undefined);

function setHistory(next: History): void {
  batch(() => {
    if (next.present.origin !== origin.value) selected.value = undefined;
    gesture.value = notice.value = undefined;
    history.value = next;
  });
}

function push(version: Version): void {
  const { past, present } = history.value;
  setHistory({ past: present === blank ? [] : [...past.slice(1 - UNDO_STEPS), present], present: version, future: [] });
}

/** Replaces the work. Undo brings it back. */
export function open(title: string, instance: Instance, { id = newId(), isOwn = false } = {}): void {
  push({ instance, origin: { title, instance, id, isOwn } });
}

/** Makes one undo step, or with `amend` extends the last one. Any drag under way is dropped. */
export function edit(change: (instance: Instance) => Instance, amend = false): void {
  const version = { instance: change(committed.value), origin: origin.value };
  if (version.instance === committed.value) cancelGesture();
  else if (amend && canUndo.value) setHistory({ ...history.value, present: version, future: [] });
  else push(version);
}

export function commitGesture(): void {
  edit((unchanged) => gesture.value?.now ?? unchanged);
}

export function cancelGesture(): void {
  gesture.value = undefined;
}

/** During a drag, the step to undo is that drag. */
export function undo(): void {
  const { past, present, future } = history.value;
  const previous = past.at(-1);
  if (gesture.value || !previous) cancelGesture();
  else setHistory({ past: past.slice(0, -1), present: previous, future: [present, ...future] });
}

export function redo(): void {
  const { past, present, future } = history.value;
  const [next, ...rest] = future;
  if (next) setHistory({ past: [...past, present], present: next, future: rest });
}
