// Which view is open, and how the page looks.

import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { DARK, LIGHT } from "../stage/theme";

export const VIEWS = { edit: "Edit", scan: "Scan", deliver: "Deliver" } as const;
export type View = keyof typeof VIEWS;

export const VIEW_ORDER = Object.keys(VIEWS) as readonly View[];

export const view = signal<View>("edit");
export const embedded = signal(false);
export const dialog = signal<"help" | "share" | undefined>(undefined);

/** Scan: whether a step is a whole column. */
export const byColumn = signal(false);
/** Scan: whether the user asked for the sparse scan. */
export const sparse = signal(false);
/** Deliver: whether every agent sets off at time zero. */
export const allAtOnce = signal(false);

function media(query: string): ReadonlySignal<boolean> {
  const list = matchMedia(query);
  const matches = signal(list.matches);
  list.addEventListener("change", () => {
    matches.value = list.matches;
  });
  return matches;
}

export const reducedMotion = media("(prefers-reduced-motion: reduce)");

const systemIsDark = media("(prefers-color-scheme: dark)");
const choseDark = signal<boolean | undefined>(undefined);
export const theme = computed(() => ((choseDark.value ?? systemIsDark.value) ? DARK : LIGHT));

export function toggleTheme(): void {
  choseDark.value = theme.value !== DARK;
}
