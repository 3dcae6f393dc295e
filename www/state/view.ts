// Which view is open, and what that allows. A view is one way to look at the work, such as Edit or Scan.

import { computed, signal } from "@preact/signals";
import { at } from "../model/numbers";
import type { Screen, Undoable, View } from "./interfaces";
import { piece } from "./situation";
import { edits } from "./work";

/** Whether a view shows one line with its verdict. Those are the views that have a tab. */
export const hasLine = ({ kind }: View): boolean => kind !== "chart" && kind !== "slides";

/** All views, in the order of their tabs. The page sets them once, as it starts. */
export const views = signal<readonly View[]>([]);
export const tabs = computed(() => views.value.filter(hasLine));

const chosen = signal<string | undefined>(undefined);
/** The name of the mode that was last asked for. It takes effect whenever the view that has it is open. */
export const mode = signal<string | undefined>(undefined);
/** Whether the page stands in another page's frame, by `embed=1`. It then has no header, and keeps nothing. */
export const embedded = signal(false);
export const dialog = signal<
  "help" | "notation" | "share" | "figure" | "text" | "exercises" | "deck" | "contents" | "notes" | undefined
>(undefined);

/** The view that the page opens with. */
export const home = computed(() => at(views.value, 0));
export const view = computed(() => views.value.find(({ name }) => name === chosen.value) ?? home.value);
/** The view or mode that was asked for. `screen` is the one that is shown, which differs in an exercise. */
export const askedScreen = computed(
  (): Screen => view.value.modes?.find(({ name }) => name === mode.value) ?? view.value,
);

/** Opens the view that has this name in links. */
export function showView(name: string): void {
  chosen.value = name;
}

export const editable = computed(() => view.value.kind === "editor");
/** Whether the view shows the piece's instance. Any other view draws an axis of its own, which cannot be zoomed. */
export const showsPiece = computed(() => editable.value || view.value.kind === "viewer");
export const isChart = computed(() => view.value.kind === "chart");
/** What the header's Undo and Redo act on. */
export const undoable = computed((): Undoable => view.value.history?.() ?? edits);

/** The title of what the open view is showing. */
export const subjectTitle = computed(() => {
  const open = view.value;
  if (open.kind === "ownLine") return open.lineTitle();
  return open.kind === "chart" ? open.title : piece.value.title;
});
