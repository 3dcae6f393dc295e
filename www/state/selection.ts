// Which agents are selected.
// A plain selection is one agent, and follows the keyboard's focus. A held selection was made on purpose, with Shift, a
// box or the Select tool. It may have several agents, and stays when the focus moves.

import { batch, computed, signal } from "@preact/signals";
import type { Handle } from "../model/instance";
import { type Instance, indexOf } from "../model/instance";
import type { Box } from "../stage/scene";
import type { End } from "../wasm/relayline";

/** `ids` end with the agent that was selected last. */
const state = signal<{ ids: readonly number[]; isHeld: boolean }>({ ids: [], isHeld: false });

export const selection = computed((): ReadonlySet<number> => new Set(state.value.ids));
/** The id of the agent that was selected last. Moving it moves all selected agents. */
export const selected = computed(() => state.value.ids.at(-1));
export const isHeld = computed(() => state.value.isHeld);

/** The end of the line that has the focus, or was dragged last. */
export const selectedEnd = signal<End | undefined>(undefined);

/** Whether the Select tool is on. It does for a finger what Shift does for a mouse. */
export const selecting = signal(false);
/** The box that is being drawn on the stage. */
export const marquee = signal<Box | undefined>(undefined);

/** Selects one agent, or none. */
export function select(id?: number): void {
  selectedEnd.value = undefined;
  if (id !== selected.value || isHeld.value) state.value = { ids: id === undefined ? [] : [id], isHeld: false };
}

/** Selects these agents, as a held selection. */
export function hold(ids: Iterable<number>): void {
  const all = [...new Set(ids)];
  state.value = { ids: all, isHeld: all.length > 0 };
}

const without = (id: number): number[] => state.value.ids.filter((other) => other !== id);

/** Adds an agent to the selection or takes it out, and holds the result. */
export const toggle = (id: number): void => hold(selection.value.has(id) ? without(id) : [...selection.value, id]);

/**
 * For Enter on an agent. As `toggle`, except that a plain selection is dropped first, since the focus merely passed it.
 */
export const mark = (id: number): void => (isHeld.value ? toggle(id) : hold([id]));

/**
 * For the start of a drag. An agent of a held selection takes the others along, and any other agent is selected alone.
 */
export function grab(id: number): void {
  if (isHeld.value && selection.value.has(id)) hold([...without(id), id]);
  else select(id);
}

/** Selects the agent that has got the focus, unless a selection is held. */
export function selectFocused(id: number | undefined): void {
  if (!isHeld.value) select(id);
}

/** As `selectFocused`, for any handle: that of an agent, or of s or t. */
export function attend(handle: Handle): void {
  batch(() => {
    selectFocused("id" in handle ? handle.id : undefined);
    if (!("id" in handle)) selectedEnd.value = handle.kind;
  });
}

/** Drops deleted agents from the selection, because a new agent may get the id of one. */
export function keepSelectionWithin(instance: Instance): void {
  const ids = state.value.ids.filter((id) => indexOf(instance, id) !== undefined);
  if (ids.length < state.value.ids.length) hold(ids);
}
