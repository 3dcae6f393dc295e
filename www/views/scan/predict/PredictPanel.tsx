import type { JSX } from "preact";
import { agentsAt, format } from "../../../model/instance";
import { stepForward } from "../../../state/playback";
import { Switch } from "../../../ui/Choice";
import { Picker } from "../../../ui/Picker";
import { Name } from "../../../ui/Words";
import { columnScript } from "../watch/state";
import {
  answer,
  askable,
  asksColumn,
  goToQuestion,
  MOST_AGENTS,
  nextQuestion,
  type Posed,
  posed,
  retry,
  score,
  showAnswer,
  togglePick,
} from "./state";
import { PREDICT } from "./wording";

export function PredictPanel(): JSX.Element | null {
  if (!askable.value) return columnScript.value ? <p class="aside">{PREDICT.needsTable(MOST_AGENTS)}</p> : null;
  const now = posed.value;
  // One button goes through every role, so that it keeps the keyboard's focus.
  const [label, action] = !now
    ? [nextQuestion.value === undefined ? PREDICT.again : PREDICT.next, goToQuestion]
    : now.marking
      ? now.marking.isRight
        ? [PREDICT.show, stepForward]
        : [PREDICT.retry, retry]
      : [PREDICT.check, answer];
  return (
    <div class="stack">
      <div class="stack">
        {now && <Picks {...now} />}
        <button type="button" class="primary" onClick={action}>
          {label}
        </button>
      </div>
      <div class="stack">
        {now?.marking?.isRight === false && (
          <button type="button" class="link" onClick={showAnswer}>
            {PREDICT.giveUp}
          </button>
        )}
        <Switch {...PREDICT.kinds} value={asksColumn} />
        {score.value.all > 0 && <small>{PREDICT.score(score.value.right, score.value.all)}</small>}
      </div>
    </div>
  );
}

function Picks({ scan: { instance }, p, sets, picked }: Posed): JSX.Element {
  const isPressed = (pick: number): boolean => picked.includes(pick);
  if (!sets) {
    const agents = [...instance.agents.keys()];
    return (
      <Picker label={PREDICT.picker} instance={instance} agents={agents} isPressed={isPressed} onPick={togglePick} />
    );
  }
  return (
    <fieldset class="picker true-sets">
      <legend>{PREDICT.trueSets(format(instance, p))}</legend>
      {sets.map((set, place) => {
        const members = agentsAt(instance, set);
        return (
          <button
            key={set.join()}
            type="button"
            aria-label={members.map(({ name }) => name).join(", ")}
            aria-pressed={isPressed(place)}
            onClick={() => togglePick(place)}
          >
            {members.map((agent) => (
              <Name key={agent.id} agent={agent} />
            ))}
          </button>
        );
      })}
    </fieldset>
  );
}
