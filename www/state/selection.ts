// Which agents are selected.

import { batch, computed, signal } from "@preact/signals";
import type { Handle } from "../model/instance";
import { type Instance, indexOf } from "../model/instance";
import type { Box } from "../stage/scene";
import type { End } from "../wasm/relayline";

/** `ids` end with the agent that was selected last. A selection that is held does not follow the focus. */
const state = signal<{ ids: readonly number[]; isHeld: boolean }>({ ids: [], isHeld: false });

export const selection = computed((): ReadonlySet<number> => new Set(state.value.ids));
/** The id of the agent that was selected last. Its handles stand for all the others. */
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

export function hold(ids: Iterable<number>): void {
  const all = [...new Set(ids)];
  state.value = { ids: all, isHeld: all.length > 0 };
}

const without = (id: number): number[] => state.value.ids.filter((other) => other !== id);

export const toggle = (id: number): void => hold(selection.value.has(id) ? without(id) : [...selection.value, id]);

/** As `toggle`, except that an agent which the focus merely passed is let go. */
export const mark = (id: number): void => (isHeld.value ? toggle(id) : hold([id]));

/** For a drag: a selected agent takes the others along, and any other is selected alone. */
export function grab(id: number): void {
  if (isHeld.value && selection.value.has(id)) hold([...without(id), id]);
  else select(id);
}

export function selectFocused(id: number | undefined): void {
  if (!isHeld.value) select(id);
}

export function attend(handle: Handle): void {
  batch(() => {
    selectFocused("id" in handle ? handle.id : undefined);
    if (!("id" in handle)) selectedEnd.value = handle.kind;
  });
}

/** Lets go of agents that are gone, because a new agent may get the id of one. */
export function keepSelectionWithin(instance: Instance): void {
  const ids = state.value.ids.filter((id) => indexOf(instance, id) !== undefined);
  if (ids.length < state.value.ids.length) hold(ids);
}
