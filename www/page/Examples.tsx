import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { EXAMPLES } from "../model/examples";
import { listKept } from "../state/keeping";
import { orNotice } from "../state/notice";
import { openExample, openRandom } from "../state/opening";
import { committed, origin, titleOf } from "../state/work";
import type { Family } from "../wasm/relayline";
import { Icon } from "./Icon";
import { KeptWork } from "./KeptWork";

const FAMILIES: Record<Family, string> = {
  small: "Small",
  uniform: "Uniform",
  multiscale: "Multiscale",
  hubs: "Hubs",
  depots: "Depots",
};

export function Examples(): JSX.Element {
  const menu = useRef<HTMLDivElement>(null);
  const current = titleOf(origin.value, committed.value);

  function choose(open: () => void): void {
    menu.current?.hidePopover();
    orNotice(open);
  }

  return (
    <>
      <button type="button" class="examples" popovertarget="examples" aria-label={`Examples: ${current}`}>
        <span>{current}</span>
        <Icon name="down" />
      </button>
      <div id="examples" class="menu" popover="auto" ref={menu} onBeforeToggle={listKept}>
        <h2>Examples</h2>
        {EXAMPLES.map((example) => (
          <button key={example.title} type="button" class="choice" onClick={() => choose(() => openExample(example))}>
            <b>{example.title}</b>
            <small>{example.lesson}</small>
          </button>
        ))}
        <RandomForm choose={choose} />
        <KeptWork choose={choose} />
      </div>
    </>
  );
}

function RandomForm({ choose }: { choose: (open: () => void) => void }): JSX.Element {
  const [agents, seed] = [useSignal("12"), useSignal("1")];

  const family = useSignal<Family>("small");

  function onSubmit(event: Event): void {
    event.preventDefault();
    choose(() => openRandom(family.value, Number(agents.value), Number(seed.value)));
  }

  const whole = { type: "number", required: true, min: 0, max: 2 ** 32 - 1 } as const;
  return (
    <form onSubmit={onSubmit}>
      <b>Random</b>
      <small>Ranges that only just deliver. The same seed gives the same instance.</small>
      <label>
        Kind
        <select value={family.value} onChange={(event) => (family.value = event.currentTarget.value as Family)}>
          {Object.entries(FAMILIES).map(([name, title]) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
        </select>
      </label>
      <label>
        Agents <input {...whole} value={agents} onInput={(event) => (agents.value = event.currentTarget.value)} />
      </label>
      <label>
        Seed <input {...whole} value={seed} onInput={(event) => (seed.value = event.currentTarget.value)} />
      </label>
      <button type="submit">Generate</button>
    </form>
  );
}
