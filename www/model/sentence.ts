// Sentences as data, so that an agent's name keeps its colour and never becomes markup.

import type { Agent } from "./instance";
import { formatCount } from "./numbers";

/** Words, an agent, or a formula that should stay on one line. */
export type Phrase = string | Agent | { formula: Sentence };
export type Sentence = readonly Phrase[];

export interface Narration {
  title: string | Sentence;
  sentence: Sentence;
  /** For a sentence that programs may look for. */
  testId?: string;
}

export function say(text: TemplateStringsArray, ...values: (Phrase | Sentence)[]): Sentence {
  return text.flatMap((words, index) => [words, values[index] ?? []].flat());
}

/** Without the colours. */
export const plain = (sentence: Sentence): string =>
  sentence
    .map((part) => (typeof part === "string" ? part : "formula" in part ? plain(part.formula) : part.name))
    .join("");

function joined(items: readonly (string | Agent)[], separator: string, last = separator): Sentence {
  return items.flatMap((item, index) => (index === 0 ? [item] : [index === items.length - 1 ? last : separator, item]));
}

/** "a1, a2 and a3". A long list ends in a count. */
export function listOf(agents: readonly Agent[], most = 8): Sentence {
  const named = agents.length > most ? most - 2 : agents.length;
  const rest = named < agents.length ? [`${formatCount(agents.length - named)} more`] : [];
  return joined([...agents.slice(0, named), ...rest], ", ", " and ");
}

/** "{a1, a2}", as the paper writes a set. */
export const setOf = (agents: readonly Agent[]): Phrase =>
  agents.length ? { formula: say`{${joined(agents, ", ")}}` } : "∅";
