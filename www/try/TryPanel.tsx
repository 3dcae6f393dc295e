import type { JSX } from "preact";
import { nextExercise } from "../exercises/state";
import { Picker } from "../page/Picker";
import { dialog } from "../state/view";
import { TRY } from "../wording/try";
import { claimImpossible, pick, startOver } from "./actions";
import { makeRemark, trial, turns } from "./state";

/** Among more agents, only some that can go next are offered. */
const MOST_OFFERED = 40;

export function TryPanel(): JSX.Element {
  const { instance, order, options, run } = trial.value;
  const isFew = instance.agents.length <= MOST_OFFERED;
  const button = (label: string, action: () => void, isIdle = false): JSX.Element => (
    <button type="button" aria-disabled={isIdle} onClick={() => isIdle || action()}>
      <span>{label}</span>
    </button>
  );
  return (
    <div class="stack">
      <Picker
        label={isFew ? TRY.picker : TRY.ableOnly}
        instance={instance}
        agents={isFew ? [...instance.agents.keys()] : options.slice(0, MOST_OFFERED)}
        isIdle={(agent) => run.delivered || order.includes(agent)}
        onPick={pick}
      />
      <div class="tools wide">
        {button(TRY.undo, () => turns.undo(), !turns.canUndo.value)}
        {button(TRY.restart, startOver, order.length === 0)}
        {button(TRY.hint, () => makeRemark({ kind: "hint" }), run.delivered)}
      </div>
      <div class="tools wide">{button(TRY.claim, claimImpossible, run.delivered)}</div>
      <div class="tools wide more">
        {nextExercise.value && button(TRY.nextExercise, nextExercise.value)}
        {button(TRY.exercises, () => (dialog.value = "exercises"))}
      </div>
    </div>
  );
}
