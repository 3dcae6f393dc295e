// What the student can do in Try it.

import { batch } from "@preact/signals";
import { type Order, orderOf, startsWith, turnsOf } from "../../model/order";
import type { Relay } from "../../model/relay";
import { local } from "../../solver/local";
import { relay } from "../../state/answers";
import type { LinkField } from "../../state/fields";
import { revealAll, revealSecret, VERDICT } from "../../state/hiding";
import { refusal } from "../../state/notice";
import { readOrder, turns, writeOrder } from "../../state/order";
import { playLastStep } from "../../state/playback";
import { isOpen } from "../../state/screen";
import { pieceInstance } from "../../state/work";
import { makeRemark, remark, trial } from "./state";

/** So many turns of a resumed order can be taken back one by one. */
const RESUMED_TURNS = 50;
/** A click must not hold up the page for longer. */
const CLICK_SECONDS = 0.1;

export function pick(agent: number): void {
  const { instance, order, options, run } = trial.value;
  if (run.delivered) return;
  if (!options.includes(agent)) {
    makeRemark({ kind: "refusal", agent });
    return;
  }
  batch(() => {
    turns.push({ instance, order: [...order, agent] });
    playLastStep();
    if (trial.value.run.delivered) revealAll();
  });
}

export function claimImpossible(): void {
  batch(() => {
    makeRemark({ kind: "claim" });
    revealAll();
  });
}

/** A hint tells whether there is a way, so the verdict cannot go on saying that it is hidden. */
export function askForHint(): void {
  batch(() => {
    makeRemark({ kind: "hint" });
    revealSecret(VERDICT.name);
  });
}

export function startOver(): void {
  if (trial.value.order.length > 0) turns.push({ instance: trial.value.instance, order: [] });
}

/** As if the student had picked these agents. */
function resume(order: Order): void {
  const [instance, first] = [pieceInstance.value, Math.max(0, order.length - RESUMED_TURNS)];
  batch(() => {
    turns.reset({ instance, order: order.slice(0, first) });
    for (let count = first + 1; count <= order.length; count++) turns.push({ instance, order: order.slice(0, count) });
  });
}

/** Resumes a link's order as far as it goes, and says why it goes no further. Deliver reports a bad one. */
export const TURNS_FIELD: LinkField = {
  keys: ["order"],
  write: () => (isOpen("try") ? { order: writeOrder(turns.present.value.order) } : {}),
  follow(place) {
    let order: Order = [];
    refusal(() => (order = readOrder(place.order, pieceInstance.value.agents)));
    if (order.length === 0) return;
    const run = local(pieceInstance.value).run(order);
    resume(turnsOf(run));
    const agent = order[run.legs.length];
    if (agent !== undefined && !run.delivered) makeRemark({ kind: "refusal", agent });
  },
};

/** For a clicker: one turn towards the best that can be done, and then the conclusion. Or one turn back. */
export function advance(direction: 1 | -1): boolean {
  const [{ order, run }, best] = [trial.value, relay.value];
  if (direction < 0) {
    if (order.length > 0) resume(order.slice(0, -1));
    return order.length > 0;
  }
  if (!best || run.delivered) return false;
  if (run.end === best.end && !best.delivered) {
    const isNews = remark.value?.kind !== "claim";
    claimImpossible();
    return isNews;
  }
  const next = nextTurn(best);
  if (next !== undefined) pick(next);
  else startOver();
  return next !== undefined || order.length > 0;
}

/** An agent with which the student's order can still get as far as `best` does. */
function nextTurn(best: Relay): number | undefined {
  const { instance, order } = trial.value;
  const path = turnsOf(local(instance).run(orderOf(best)));
  if (startsWith(path, order)) return path[order.length];
  const outcome = local({ ...instance, target: best.end }).review(CLICK_SECONDS, order);
  return outcome.kind === "known" && outcome.value.kind === "sound" ? outcome.value.next : undefined;
}

/** Another instance begins without turns, unless its link has brought some. */
export function startTrying(): void {
  pieceInstance.subscribe((instance) => {
    if (turns.present.value.instance !== instance) turns.reset({ instance, order: [] });
  });
}
