import type { JSX } from "preact";
import { LAST_SEED, openExercise } from "../../state/opening";
import { playOrder, turns } from "../../state/order";
import { piece } from "../../state/situation";
import { dialog } from "../../state/view";
import { ORDERS } from "../../state/wording";
import { Picker } from "../../ui/Picker";
import { askForHint, claimImpossible, pick, startOver } from "./actions";
import { trial } from "./state";
import { TRY } from "./wording";

/** Among more agents, only some that can go next are offered. */
const MOST_OFFERED = 40;

export function TryPanel(): JSX.Element {
  const { instance, order, options, run } = trial.value;
  const last = piece.value.exercise;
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
        {button(TRY.hint, askForHint, run.delivered)}
      </div>
      <div class="tools wide">
        {button(TRY.claim, claimImpossible, run.delivered)}
        {button(ORDERS.play, () => playOrder({ name: ORDERS.built, order }), order.length === 0)}
      </div>
      <div class="tools wide more">
        {last && (
          <button type="button" onClick={() => openExercise(last.level, (last.seed + 1) % (LAST_SEED + 1))}>
            {TRY.nextExercise}
          </button>
        )}
        <button type="button" onClick={() => (dialog.value = "exercises")}>
          {TRY.exercises}
        </button>
      </div>
    </div>
  );
}
