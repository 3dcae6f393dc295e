import type { JSX } from "preact";
import type { Instance } from "../model/instance";
import { at } from "../model/numbers";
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

/** A button for each agent. */
export function Picker({ label, instance, agents, isPressed, isIdle, onPick }: PickerProps): JSX.Element {
  return (
    <fieldset class="picker">
      <legend>{label}</legend>
      {agents.map((index) => {
        const agent = at(instance.agents, index);
        return (
          <button
            key={agent.id}
            type="button"
            aria-label={agent.name}
            aria-pressed={isPressed?.(index)}
            aria-disabled={isIdle?.(index)}
            onClick={() => onPick(index)}
            {...pointingAt(agent.id)}
          >
            <Name agent={agent} />
          </button>
        );
      })}
    </fieldset>
  );
}
