// What the student can do in Try it.

import { batch } from "@preact/signals";
import { orderOf, startsWith, turnsOf } from "../../model/order";
import type { Relay } from "../../model/relay";
import { local } from "../../solver/local";
import { relay } from "../../state/answers";
import { revealAll, revealSecret, VERDICT } from "../../state/hiding";
import { turns } from "../../state/order";
import { playLastStep, stepLimit } from "../../state/playback";
import { makeRemark, remark, trial } from "./state";

/** A click must not hold up the page for longer. */
const CLICK_SECONDS = 0.1;

export function pick(agent: number): void {
  const { order, options, run } = trial.value;
  if (run.delivered) return;
  if (!options.includes(agent)) {
    makeRemark({ kind: "refusal", agent });
    return;
  }
  batch(() => {
    turns.push([...order, agent]);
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
  if (trial.value.order.length > 0) turns.push([]);
}

/** For a clicker: one turn towards the best that can be done, and then the conclusion. Or one turn back. */
export function advance(direction: 1 | -1): boolean {
  const { order, run } = trial.value;
  const best = relay.value;
  if (direction < 0) {
    if (order.length > 0) turns.resume(order.slice(0, -1));
    return order.length > 0;
  }
  if (!best || run.delivered || order.length >= stepLimit.value) return false;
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
