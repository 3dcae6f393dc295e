import type { JSX } from "preact";
import { stepForward } from "../../../state/playback";
import { Switch } from "../../../ui/Choice";
import { Picker } from "../../../ui/Picker";
import { scan } from "../state";
import { answer, askable, asksEntry, goToQuestion, MOST_AGENTS, nextQuestion, posed, score, togglePick } from "./state";
import { PREDICT } from "./wording";

export function PredictPanel(): JSX.Element | null {
  if (!askable.value) return scan.value ? <p class="aside">{PREDICT.needsTable(MOST_AGENTS)}</p> : null;
  const [now, { instance }] = [posed.value, askable.value];
  // One button goes through every role, so that it keeps the keyboard's focus.
  const [label, action] = !now
    ? [nextQuestion.value === undefined ? PREDICT.again : PREDICT.next, goToQuestion]
    : now.marking
      ? [PREDICT.show, stepForward]
      : [now.set ? PREDICT.yes : PREDICT.check, () => answer(true)];
  return (
    <div class="stack">
      {now && !now.set && (
        <Picker
          label={PREDICT.picker}
          instance={instance}
          agents={[...instance.agents.keys()]}
          isPressed={(agent) => now.picked.includes(agent)}
          onPick={togglePick}
        />
      )}
      <div class="tools wide">
        <button type="button" class={now?.set && !now.marking ? undefined : "primary"} onClick={action}>
          {label}
        </button>
        {now?.set && !now.marking && (
          <button
            type="button"
            onClick={({ currentTarget }) => {
              currentTarget.parentElement?.querySelector("button")?.focus();
              answer(false);
            }}
          >
            {PREDICT.no}
          </button>
        )}
      </div>
      <Switch {...PREDICT.kinds} value={asksEntry} />
      {score.value.all > 0 && <small>{PREDICT.score(score.value.right, score.value.all)}</small>}
    </div>
  );
}
