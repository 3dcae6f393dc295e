import type { ComponentChildren, JSX } from "preact";
import { defaultNumber } from "../model/badge";
import type { Agent } from "../model/instance";
import type { Part, Sentence } from "../model/sentence";
import { colourOf } from "../stage/theme";
import { theme } from "../state/view";

/** A name in its agent's colour. A default name is set as in the paper, with a subscript. */
export function Name({ agent }: { agent: Agent }): JSX.Element {
  const number = defaultNumber(agent.name);
  return (
    <bdi class="name" style={{ color: colourOf(theme.value, agent) }}>
      {number ? "a" : agent.name}
      {number && <sub>{number}</sub>}
    </bdi>
  );
}

export const words = (sentence: Sentence): ComponentChildren => sentence.map(render);

function render(part: Part): JSX.Element | string {
  if (typeof part === "string") return part;
  return "formula" in part ? <span class="formula">{part.formula.map(render)}</span> : <Name agent={part} />;
}
