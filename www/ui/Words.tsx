import type { ComponentChildren, JSX } from "preact";
import { badgeText } from "../model/badge";
import type { Agent } from "../model/instance";
import type { Phrase, Sentence } from "../model/sentence";
import { colourOf } from "../stage/theme";
import { shown } from "../state/answers";
import { theme } from "../state/look";

const SHORT_NAME = 4;
const LONG_NAME = 10;

/** A name in its agent's colour. One like the paper's is set as there, with a subscript. */
export function Name({ agent }: { agent: Agent }): JSX.Element {
  const [, letter, number] = /^([abs])(\d{1,6})$/.exec(agent.name) ?? [];
  // Where room is short, the styles show the letters of its disc, which no other agent has.
  const badge = letter || agent.name.length <= SHORT_NAME ? undefined : badgeText(shown.value, agent) || undefined;
  return (
    <bdi
      class={agent.name.length > LONG_NAME ? "name long-name" : "name"}
      translate={false}
      title={badge && agent.name}
      data-badge={badge}
      style={{ color: colourOf(theme.value, agent) }}
    >
      {badge ? <span>{agent.name}</span> : (letter ?? agent.name)}
      {number && <sub>{number}</sub>}
    </bdi>
  );
}

/** A user's text, or a formula, which a translator must leave as it is. */
export const verbatim = (text: ComponentChildren): JSX.Element => <span translate={false}>{text}</span>;

/** A message that cites the user's text: in “quotes”, or as the name of a file. */
export const citing = (message: string): ComponentChildren =>
  message.split(/(“.*?”|\S+\.(?:json|csv|tsv|tab|txt)\b)/i).map((text, index) => (index % 2 ? verbatim(text) : text));

/** What must not be translated in our own words: anything between $ signs, T[p, A], X_p, n^{2}, and a name like a1. */
const NOTATION = /(\$.*?\$|T\[.*?\]|[\p{L}\d]+(?:_\w+|[_^]\{.*?\})|\b[abs]\d+\b)/u;

export const words = (sentence: Sentence | string): ComponentChildren => [sentence].flat().map(render);

function render(part: Phrase): ComponentChildren {
  if (typeof part === "string") return part.split(NOTATION).map((text, index) => (index % 2 ? notation(text) : text));
  if (!("formula" in part)) return <Name agent={part} />;
  return (
    <span class="formula" translate={false}>
      {part.formula.map(render)}
    </span>
  );
}

const notation = (text: string): JSX.Element =>
  verbatim(
    text
      .replaceAll("$", "")
      .split(/(_\w+|[_^]\{.*?\})/)
      .map(script),
  );

/** Our own words write X_p and n^{2} as TeX does. A user's text is never among them. */
function script(text: string, index: number): ComponentChildren {
  if (index % 2 === 0) return text;
  const content = text.slice(1).replace(/^\{|\}$/g, "");
  return text.startsWith("_") ? <sub>{content}</sub> : <sup>{content}</sup>;
}
