// Edits that need the selection or the viewport. Buttons, keys and the pointer all call these.

import { addAgent, deleteAgent, moveHandle } from "../model/edits";
import { type Agent, findAgent, type Handle, handleValue, type Instance } from "../model/instance";
import { abs, max, roundTo } from "../model/numbers";
import { toLength, toValue } from "../stage/viewport";
import { isInView, pan, reveal, size, snappedAt, snapStep, viewport, zoom, zoomOn } from "./camera";
import { orNotice } from "./notice";
import { editable } from "./view";
import { committed, edit, selected } from "./work";

export const ZOOM_FACTOR = 2;

function addAndSelect(change: (instance: Instance) => Instance): void {
  if (!editable.value) return;
  orNotice(() => {
    edit(change);
    selected.value = committed.value.agents.at(-1)?.id;
  });
}

/** The instance with a new agent at a point of the stage. Its band is wide enough to grab. */
export function withAgentAt(instance: Instance, x: number): Instance {
  const range = max(2n, roundTo(toLength(viewport.value, size.value.width / 8), snapStep.value));
  return addAgent(instance, snappedAt(x), range);
}

export function addAgentAt(x = size.value.width / 2): void {
  addAndSelect((instance) => withAgentAt(instance, x));
}

export function duplicate(id = selected.value): void {
  const agent = findAgent(committed.value, id);
  if (agent) addAndSelect((instance) => addAgent(instance, agent.position, agent.range));
}

export function remove(id = selected.value): void {
  if (id === undefined || !editable.value) return;
  edit((instance) => deleteAgent(instance, id));
  if (selected.value === id) selected.value = undefined;
}

export function selectNearest(x: number): void {
  const value = toValue(viewport.value, x);
  const distance = (agent: Agent): bigint => abs(agent.position - value);
  const [first, ...others] = committed.value.agents;
  if (first)
    selected.value = others.reduce((best, agent) => (distance(agent) < distance(best) ? agent : best), first).id;
}

/** Pans to a handle that is out of view. */
export function revealHandle(handle: Handle): void {
  const value = handleValue(committed.value, "id" in handle ? { ...handle, kind: "position" } : handle);
  if (value !== undefined) reveal(value);
}

/** Moves a handle by grid steps. A key that is held down makes one undo step. */
export function nudge(handle: Handle, steps: number, held: boolean): void {
  const value = handleValue(committed.value, handle);
  if (value === undefined) return;
  edit((instance) => moveHandle(instance, handle, value + BigInt(steps) * snapStep.value), held);
  revealHandle(handle);
}

export const panStep = (direction: number): void => pan((-direction * size.value.width) / 4);

/** Zooms on the selected agent if it is in view, and otherwise on the middle. */
export function zoomBy(factor: number): void {
  const agent = findAgent(committed.value, selected.value);
  if (agent && isInView(agent.position)) zoomOn(factor, agent.position);
  else zoom(factor, size.value.width / 2);
}
