// Edits and moves of the camera that depend on the selection or the viewport. Buttons, keys and the pointer all call
// these.

import { addAgent, deleteAgents, duplicateAgents, moveTogether } from "../model/edits";
import { type Agent, findAgent, type Handle, handleValue, type Instance } from "../model/instance";
import { abs, max, min, roundTo } from "../model/numbers";
import { toLength, toValue } from "../stage/viewport";
import { follow, isInView, pan, reveal, size, snappedAt, snapStep, viewport, zoom, zoomOn } from "./camera";
import { edgesOf } from "./leeway";
import { notice, orNotice, refusal } from "./notice";
import { hold, select, selected, selection } from "./selection";
import { editable } from "./view";
import { FAULTS } from "./wording";
import { edit, pieceInstance } from "./work";

export const ZOOM_FACTOR = 2;

function addAndSelect(change: (instance: Instance) => Instance): void {
  if (!editable.value) return;
  orNotice(() => {
    const count = pieceInstance.value.agents.length;
    edit(change);
    const added = pieceInstance.value.agents.slice(count).map(({ id }) => id);
    if (added.length > 1) hold(added);
    else select(added[0]);
  });
}

/**
 * Returns the instance with a new agent at pixel `x` of the stage. Its range is an eighth of the stage, so that its
 * band is easy to grab.
 */
export function withAgentAt(instance: Instance, x: number): Instance {
  const range = max(2n, roundTo(toLength(viewport.value, size.value.width / 8), snapStep.value));
  return addAgent(instance, snappedAt(x), range);
}

export function addAgentAt(x = size.value.width / 2): void {
  addAndSelect((instance) => withAgentAt(instance, x));
}

export function duplicate(ids = selection.value): void {
  addAndSelect((instance) => duplicateAgents(instance, ids));
}

export function remove(ids = selection.value): void {
  if (editable.value) edit((instance) => deleteAgents(instance, ids));
}

/** Applies a change to the whole instance, such as a mirror, and fits the picture to the result. */
export function reshape(change: (instance: Instance) => Instance): void {
  if (!editable.value) return;
  const reason = refusal(() => edit(change));
  notice.value = reason && FAULTS.reshape(reason);
  if (!reason) follow();
}

export function selectAll(): void {
  if (editable.value) hold(pieceInstance.value.agents.map(({ id }) => id));
}

/** The id of the agent that stands nearest to a pixel. */
export function nearestAgent(x: number): number | undefined {
  const value = toValue(viewport.value, x);
  const distance = (agent: Agent): bigint => abs(agent.position - value);
  const [first, ...others] = pieceInstance.value.agents;
  return first && others.reduce((best, agent) => (distance(agent) < distance(best) ? agent : best), first).id;
}

/** Pans to a handle that is out of view. */
export function revealHandle(handle: Handle): void {
  const value = handleValue(pieceInstance.value, "id" in handle ? { ...handle, kind: "position" } : handle);
  if (value !== undefined) reveal(value);
}

/**
 * Moves a handle by steps of the grid. If a step would jump over a value at which the verdict changes, it stops there.
 * With `held`, the key is being held down, and all its repeats make one step for Undo.
 */
export function nudge(handle: Handle, steps: number, held: boolean): void {
  const value = handleValue(pieceInstance.value, handle);
  if (value === undefined) return;
  const goal = value + BigInt(steps) * snapStep.value;
  const passed = snapStep.value > 1n ? edgesOf(handle).filter((edge) => (edge - value) * (goal - edge) > 0n) : [];
  edit((instance) => moveTogether(instance, handle, passed.reduce(steps < 0 ? max : min, goal), selection.value), held);
  revealHandle(handle);
}

export const panStep = (direction: number): void => pan((-direction * size.value.width) / 4);

/** Zooms on the selected agent if it is in view, and otherwise on the middle. */
export function zoomBy(factor: number): void {
  const agent = findAgent(pieceInstance.value, selected.value);
  if (agent && isInView(agent.position)) zoomOn(factor, agent.position);
  else zoom(factor, size.value.width / 2);
}
