// What the student can do in Try it.

import { batch } from "@preact/signals";
import { playLastStep } from "../../state/playback";
import { revealVerdict } from "../../state/view";
import { committed } from "../../state/work";
import { makeRemark, trial, turns } from "./state";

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
    if (trial.value.run.delivered) revealVerdict();
  });
}

export function claimImpossible(): void {
  batch(() => {
    makeRemark({ kind: "claim" });
    revealVerdict();
  });
}

export function startOver(): void {
  if (trial.value.order.length > 0) turns.push({ instance: trial.value.instance, order: [] });
}

/** Another instance begins without turns. */
export function startTrying(): void {
  committed.subscribe((instance) => turns.reset({ instance, order: [] }));
}
