// The three stages of the proof, side by side. A number, its item and its agent light up together.

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { at } from "../../model/numbers";
import { magnification } from "../../state/look";
import { hovered } from "../../state/pointing";
import { boxOnScreen } from "../../ui/point";
import { pointingAt } from "../../ui/pointing";
import { Name, words } from "../../ui/Words";
import { openRandomPuzzle } from "./actions";
import { Groups } from "./Groups";
import { agentOfItem, listsOf, proof } from "./state";
import { openStage, type STAGE_SCREENS } from "./tour";
import { SET_NAMES, STAGES } from "./wording";

export function Stages(): JSX.Element {
  return (
    <div class={`stages ${proof.value.reduction.fourSets ? "" : "without-sets"}`}>
      <Card stage="sets" title={STAGES.sets}>
        <Sets />
      </Card>
      <Card stage="hardness" title={STAGES.items}>
        <Groups />
      </Card>
      <Card stage="agents" title={STAGES.agents}>
        <Agents />
      </Card>
    </div>
  );
}

interface CardProps {
  stage: (typeof STAGE_SCREENS)[number];
  title: string;
  children: ComponentChildren;
}

function Card({ stage, title, children }: CardProps): JSX.Element {
  const card = useRef<HTMLElement>(null);
  const lit = hovered.value;
  // What lights up from elsewhere must not be scrolled out of sight.
  useLayoutEffect(() => {
    const box = card.current;
    const chip = card.current?.querySelector("[data-lit]");
    if (lit === undefined || !box || !chip || box.matches(":hover") || chip.matches(":focus")) return;
    const [outer, inner] = [boxOnScreen(box), boxOnScreen(chip)];
    const hidden = Math.max(0, inner.bottom + 6 - outer.bottom) + Math.min(0, inner.top - 6 - outer.top);
    box.scrollTop += hidden / magnification.peek();
  }, [lit]);
  return (
    <section ref={card} class={stage === openStage.value ? "card featured" : "card"} aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

function Chip({ agent, children }: { agent: number; children: ComponentChildren }): JSX.Element {
  return (
    <button type="button" class="number" data-lit={hovered.value === agent || undefined} {...pointingAt(agent)}>
      {children}
    </button>
  );
}

function Sets(): JSX.Element {
  const { reduction } = proof.value;
  if (!reduction.fourSets) {
    return (
      <>
        <p>{STAGES.noSets}</p>
        <button type="button" class="wordy" onClick={() => openRandomPuzzle(false, 2, true)}>
          {STAGES.beginAtSets}
        </button>
      </>
    );
  }
  return (
    <>
      <p>{STAGES.aboutSets(reduction.fourSets[1])}</p>
      {listsOf(reduction).lists.map((numbers, set) => (
        <div key={set} class="numbers">
          <b translate={false}>{at(SET_NAMES, set)}</b>
          {numbers.map((number, index) => (
            <Chip key={index} agent={agentOfItem(proof.value, set * numbers.length + index)}>
              {number}
            </Chip>
          ))}
          <small>{words(STAGES.becomes(at(STAGES.formulas, set)))}</small>
        </div>
      ))}
    </>
  );
}

function Agents(): JSX.Element {
  const { line } = proof.value;
  const firstBig = agentOfItem(proof.value, 0);
  const chips = (agents: typeof line.agents, text: (position: bigint, range: bigint) => string): JSX.Element => (
    <div class="numbers">
      {agents.map((agent) => (
        <Chip key={agent.id} agent={agent.id}>
          <Name agent={agent} />: {text(agent.position, agent.range)}
        </Chip>
      ))}
    </div>
  );
  return (
    <>
      <p>{STAGES.big(line.target)}</p>
      {chips(line.agents.slice(firstBig), (_, range) => STAGES.bigRange(range - line.target))}
      <p>{STAGES.small(at(line.agents, 0).range)}</p>
      {chips(line.agents.slice(0, firstBig), String)}
    </>
  );
}
