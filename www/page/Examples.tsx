import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { EXAMPLES } from "../model/examples";
import { orNotice } from "../state/notice";
import { openExample, openRandom } from "../state/opening";
import { committed, origin } from "../state/work";
import { Icon } from "./Icon";

export function Examples(): JSX.Element {
  const menu = useRef<HTMLDivElement>(null);
  const { title, instance } = origin.value;
  const current = `${title}${instance === committed.value ? "" : ", edited"}`;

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
      <div id="examples" class="menu" popover="auto" ref={menu}>
        <h2>Examples</h2>
        {EXAMPLES.map((example) => (
          <button key={example.title} type="button" onClick={() => choose(() => openExample(example))}>
            <b>{example.title}</b>
            <small>{example.lesson}</small>
          </button>
        ))}
        <RandomForm onOpen={(agents, seed) => choose(() => openRandom(agents, seed))} />
      </div>
    </>
  );
}

function RandomForm({ onOpen }: { onOpen: (agents: number, seed: number) => void }): JSX.Element {
  const [agents, seed] = [useSignal("12"), useSignal("1")];

  function onSubmit(event: Event): void {
    event.preventDefault();
    onOpen(Number(agents.value), Number(seed.value));
  }

  const whole = { type: "number", required: true, min: 0, max: 2 ** 32 - 1 } as const;
  return (
    <form onSubmit={onSubmit}>
      <b>Random</b>
      <small>Ranges that only just deliver. The same seed gives the same instance.</small>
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
