// Beside each part: the numbers to change, and the way on.

import type { ComponentChildren, JSX } from "preact";
import { at } from "../../../model/numbers";
import { words } from "../../../ui/Words";
import { runOn } from "../tour";
import { TOUR } from "../wording";
import { BOUNDS } from "./lines";
import { change, GADGETS, type Gadget, gate, numbers } from "./state";
import { GADGET } from "./wording";

export function DoublingPanel(): JSX.Element {
  const { x, e } = numbers.value;
  return (
    <PartPanel part="double">
      <Slider label={GADGET.x} {...BOUNDS.x} value={x} onChange={(x) => change({ x })} />
      <Slider label={GADGET.e} {...BOUNDS.e} value={e} onChange={(e) => change({ e })} />
    </PartPanel>
  );
}

export function WeightsPanel(): JSX.Element {
  const { items } = numbers.value;
  return (
    <PartPanel part="weights">
      {items.map((item, turn) => (
        <Slider
          key={turn}
          label={GADGET.item(turn)}
          {...BOUNDS.item}
          value={item}
          onChange={(value) => change({ items: items.with(turn, value) })}
        />
      ))}
      <button type="button" onClick={() => change({ items: [...items].reverse() })}>
        {GADGET.reverse}
      </button>
    </PartPanel>
  );
}

export function GatePanel(): JSX.Element {
  const position = Number(at(gate.value.line.agents, 0).position);
  return (
    <PartPanel part="gate">
      <Slider
        label={GADGET.arrival}
        min={position + BOUNDS.surplus.min}
        max={position + BOUNDS.surplus.max}
        value={position + numbers.value.surplus}
        onChange={(arrival) => change({ surplus: arrival - position })}
      />
    </PartPanel>
  );
}

function PartPanel({ part, children }: { part: Gadget; children: ComponentChildren }): JSX.Element {
  return (
    <div class="stack">
      <div class="part-numbers">{children}</div>
      <p class="off-slide">{words(GADGET.tasks[part])}</p>
      <button type="button" class="primary off-slide" onClick={() => runOn(1)}>
        {GADGET.next(at(TOUR.parts.options, GADGETS.indexOf(part) + 1))}
      </button>
    </div>
  );
}

interface SliderProps {
  label: string;
  min: number;
  max: number;
  value: number;
  onChange: (value: number) => void;
}

function Slider({ label, onChange, ...range }: SliderProps): JSX.Element {
  return (
    <label>
      <span>{words(label)}</span>
      <input type="range" {...range} onInput={(event) => onChange(event.currentTarget.valueAsNumber)} />
      <b aria-hidden="true">{range.value}</b>
    </label>
  );
}
