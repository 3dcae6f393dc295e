// The few letters that stand for an agent on the stage.

import type { Agent, Instance } from "./instance";

/** Among more agents than this, badges are not compared with each other. */
const MOST_COMPARED = 200;

export const defaultNumber = (name: string): string | undefined => /^a(\d{1,6})$/.exec(name)?.[1];

/** From short to long: 4 for a4, R2 for Robot 2, RA for Robot A, Zo and then Zoë for Zoë. */
function candidates({ name, id }: Agent): string[] {
  const number = defaultNumber(name);
  if (number) return [number];
  const words = name.match(/[\p{L}\p{Extended_Pictographic}]+|\p{N}+/gu) ?? [name];
  const letters = [...words.join("")];
  const last = [...(words.at(-1) ?? "")];
  const initials =
    words.length > 1 ? [`${letters[0]}${/^\d{1,3}$/.test(last.join("")) ? last.join("") : last[0]}`] : [];
  return [...initials, letters.slice(0, 2).join(""), letters.slice(0, 3).join(""), `${letters[0]}·${id + 1}`];
}

const known = new WeakMap<Instance["agents"], Map<Agent, string>>();

function distinct(agents: Instance["agents"]): Map<Agent, string> {
  const options = agents.map(candidates);
  const users = new Map<string, number>();
  for (const text of options.flatMap((texts) => [...new Set(texts)])) users.set(text, (users.get(text) ?? 0) + 1);
  const pick = (texts: string[] = []): string => texts.find((text) => users.get(text) === 1) ?? texts.at(-1) ?? "";
  return new Map(agents.map((agent, index) => [agent, pick(options[index])]));
}

export function badgeText({ agents }: Instance, agent: Agent): string {
  if (agents.length > MOST_COMPARED || defaultNumber(agent.name)) return candidates(agent)[0] ?? "";
  const texts = known.get(agents) ?? distinct(agents);
  known.set(agents, texts);
  return texts.get(agent) ?? "";
}
