import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { listKept } from "../state/keeping";
import { orNotice } from "../state/notice";
import { LAST_SEED, openExample, openRandom } from "../state/opening";
import { lasting } from "../state/session";
import { piece } from "../state/situation";
import { showsPiece, subjectTitle } from "../state/view";
import { Form } from "../ui/Form";
import { Icon } from "../ui/Icon";
import { Select } from "../ui/Inputs";
import { WholeNumber } from "../ui/WholeNumber";
import type { Family } from "../wasm/relayline";
import { KeptWork } from "./KeptWork";
import { EXAMPLES } from "./wording/examples";
import { MENU } from "./wording/page";

export function Examples(): JSX.Element {
  const menu = useRef<HTMLDivElement>(null);
  const current = subjectTitle.value;

  function choose(open: () => void): void {
    menu.current?.hidePopover();
    orNotice(open);
  }

  return (
    <>
      <button type="button" class="examples" popovertarget="examples" aria-label={MENU.button(current)}>
        <span translate={!showsPiece.value || !piece.value.isKeptAtOnce}>{current}</span>
        <Icon name="down" />
      </button>
      <div id="examples" class="menu" popover="auto" ref={menu} onBeforeToggle={listKept}>
        <h2>{MENU.examples}</h2>
        {EXAMPLES.map((example) => (
          <button key={example.title} type="button" class="choice" onClick={() => choose(() => openExample(example))}>
            <b>{example.title}</b>
            <small>{example.about}</small>
          </button>
        ))}
        <RandomForm choose={choose} />
        <KeptWork choose={choose} />
      </div>
    </>
  );
}

const agents = lasting("random.agents", 12);
const seed = lasting("random.seed", 1);
const family = lasting<Family>("random.family", "small");

function RandomForm({ choose }: { choose: (open: () => void) => void }): JSX.Element {
  return (
    <Form onSubmit={() => choose(() => openRandom(family.value, agents.value, seed.value))}>
      <b>{MENU.random}</b>
      <small>{MENU.aboutRandom}</small>
      <Select label={MENU.kind} value={family} options={MENU.families} />
      <WholeNumber label={MENU.agents} value={agents} max={2 ** 32 - 1} />
      <WholeNumber label={MENU.seed} value={seed} max={LAST_SEED} />
      <button type="submit">{MENU.generate}</button>
    </Form>
  );
}
