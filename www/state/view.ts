// Which view is open, and what it shows.

import { computed, signal } from "@preact/signals";
import { VIEWS } from "../wording/page";
import { type Origin, origin } from "./work";

export type View = keyof typeof VIEWS;
export const VIEW_ORDER = Object.keys(VIEWS) as readonly View[];

/** The depth that a view shows on request, and the view that has it. */
export const MODES = { explain: "edit", predict: "scan", lemma: "scan" } as const;
export type Mode = keyof typeof MODES;

export const view = signal<View>("edit");
export const mode = signal<Mode | undefined>(undefined);
export const embedded = signal(false);
export const dialog = signal<"help" | "share" | "text" | "exercises" | undefined>(undefined);

/** The work that was handed out as an exercise, until the student answers. */
export const unanswered = signal<Origin | undefined>(undefined);
export const concealed = computed(() => unanswered.value === origin.value && view.value !== "hardness");

export type Screen = View | Mode;

export const screen = computed(
  (): Screen => (mode.value && MODES[mode.value] === view.value && !concealed.value ? mode.value : view.value),
);

/** Whether the instance can be changed in the open view. */
export const editable = computed(() => view.value !== "try" && view.value !== "hardness");

/** Scan: whether a step is a whole column. */
export const byColumn = signal(false);
/** Scan: whether the user asked for the sparse scan. */
export const sparse = signal(false);
/** Deliver: whether every agent sets off at time zero. */
export const allAtOnce = signal(false);
