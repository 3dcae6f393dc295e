import type { JSX } from "preact";
import { longestNumber } from "../model/extent";
import { format, type Instance } from "../model/instance";
import { at } from "../model/numbers";
import { STAGE } from "../stage/wording";
import { pointingAt } from "./pointing";
import { Name } from "./Words";

interface PickerProps {
  label: string;
  instance: Instance;
  /** Indexes, as are the arguments of the functions. */
  agents: readonly number[];
  isPressed?: (agent: number) => boolean;
  isIdle?: (agent: number) => boolean;
  onPick: (agent: number) => void;
}

/** A button for each agent. Its numbers are a caption, so that its label is the name alone, as one would say it. */
export function Picker({ label, instance, agents, isPressed, isIdle, onPick }: PickerProps): JSX.Element {
  const isShort = longestNumber(instance) <= 8;
  return (
    <fieldset class="picker">
      <legend>{label}</legend>
      {agents.map((index) => {
        const agent = at(instance.agents, index);
        const numbers = STAGE.numbers(format(instance, agent.position), format(instance, agent.range));
        return (
          <div key={agent.id}>
            <button
              type="button"
              aria-label={agent.name}
              aria-description={numbers}
              aria-pressed={isPressed?.(index)}
              aria-disabled={isIdle?.(index)}
              onClick={() => onPick(index)}
              {...pointingAt(agent.id)}
            >
              <Name agent={agent} />
            </button>
            {isShort && <small aria-hidden="true">{numbers}</small>}
          </div>
        );
      })}
    </fieldset>
  );
}
