// Which view is open, and what that allows.

import { computed, signal } from "@preact/signals";
import { at } from "../model/numbers";
import type { Screen, Undoable, View } from "./screen";
import { edits, type Origin, origin } from "./work";

/** In the order of their tabs. The page sets them once, as it starts. */
export const views = signal<readonly View[]>([]);

export const tabs = computed(() => views.value.filter(({ survey }) => !survey));

const chosen = signal<string | undefined>(undefined);
/** The name of the mode that was last asked for. It waits while another view is open. */
export const mode = signal<string | undefined>(undefined);

export const embedded = signal(false);
export const dialog = signal<"help" | "notation" | "share" | "figure" | "text" | "exercises" | "deck" | undefined>(
  undefined,
);

/** The view that the page opens with. */
export const home = computed(() => at(views.value, 0));
export const exerciseView = computed(() => views.value.find((each) => each.takesAnswers) ?? home.value);
export const view = computed(() => views.value.find(({ name }) => name === chosen.value) ?? home.value);

export function showView({ name }: View): void {
  chosen.value = name;
}

/** The work that was handed out as an exercise, until the student answers. */
export const unanswered = signal<Origin | undefined>(undefined);
export const concealed = computed(() => unanswered.value === origin.value && !view.value.own);

export function revealVerdict(): void {
  if (concealed.value) unanswered.value = undefined;
}

export const screen = computed(
  (): Screen => (!concealed.value && view.value.modes?.find(({ name }) => name === mode.value)) || view.value,
);

/** For a view's own state, which rests while the view or mode of this name is not shown. */
export const isOpen = (name: string): boolean => screen.value.name === name;

export const editable = computed(() => !view.value.isLocked);
export const canZoom = computed(() => !view.value.hasFixedAxis);
export const undoable = computed((): Undoable => view.value.history?.() ?? edits);
