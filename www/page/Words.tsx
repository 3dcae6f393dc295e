import type { ComponentChildren, JSX } from "preact";
import type { Agent } from "../model/instance";
import type { Part, Sentence } from "../model/sentence";
import { colourOf } from "../stage/theme";
import { theme } from "../state/look";

/** A name in its agent's colour. One like the paper's is set as there, with a subscript. */
export function Name({ agent }: { agent: Agent }): JSX.Element {
  const [, letter, number] = /^([abs])(\d{1,6})$/.exec(agent.name) ?? [];
  return (
    <bdi class="name" style={{ color: colourOf(theme.value, agent) }}>
      {letter ?? agent.name}
      {number && <sub>{number}</sub>}
    </bdi>
  );
}

export const words = (sentence: Sentence | string): ComponentChildren => [sentence].flat().map(render);

function render(part: Part): ComponentChildren {
  if (typeof part === "string") return part.split(/(_\w+|\^\{.*?\})/).map(script);
  return "formula" in part ? <span class="formula">{part.formula.map(render)}</span> : <Name agent={part} />;
}

/** Our own words write X_p and n^{2} as TeX does. A user's text is never among them. */
function script(text: string, index: number): ComponentChildren {
  if (index % 2 === 0) return text;
  return text.startsWith("_") ? <sub>{text.slice(1)}</sub> : <sup>{text.slice(2, -1)}</sup>;
}
