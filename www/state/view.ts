// Which view is open, and what that allows.

import { computed, signal } from "@preact/signals";
import { at } from "../model/numbers";
import type { Screen, Undoable, View } from "./interfaces";
import { edits, origin, pieceInstance, titleOf } from "./work";

/** In the order of their tabs. The page sets them once, as it starts. */
export const views = signal<readonly View[]>([]);
export const tabs = computed(() => views.value.filter(({ kind }) => kind !== "chart"));

const chosen = signal<string | undefined>(undefined);
/** The name of the mode that was last asked for. It waits while another view is open. */
export const mode = signal<string | undefined>(undefined);
export const embedded = signal(false);
export const dialog = signal<
  "help" | "notation" | "share" | "figure" | "text" | "exercises" | "deck" | "contents" | "notes" | undefined
>(undefined);

/** The view that the page opens with. */
export const home = computed(() => at(views.value, 0));
export const view = computed(() => views.value.find(({ name }) => name === chosen.value) ?? home.value);
export const askedScreen = computed(
  (): Screen => view.value.modes?.find(({ name }) => name === mode.value) ?? view.value,
);

/** By its name in links. */
export function showView(name: string): void {
  chosen.value = name;
}

export const editable = computed(() => view.value.kind === "editor");
/** Any other view draws an axis of its own, which cannot be zoomed. */
export const showsPiece = computed(() => editable.value || view.value.kind === "viewer");
export const isChart = computed(() => view.value.kind === "chart");
export const undoable = computed((): Undoable => view.value.history?.() ?? edits);

/** What the open view is showing. */
export const subjectTitle = computed(() => {
  const open = view.value;
  if (open.kind === "ownLine") return open.lineTitle();
  return open.kind === "chart" ? open.title : titleOf(origin.value, pieceInstance.value);
});
