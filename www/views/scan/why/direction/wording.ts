// Why backward?

import { formatCount } from "../../../../model/numbers";
import { type Narration, say } from "../../../../model/sentence";
import { type Key, leftOf, rightOf } from "../../../../stage/wording";
import { legsName } from "../wording";
import type { Direction } from "./profile";
import type { DirectionAt } from "./state";

export const DIRECTION = {
  remembers: (scan: Direction, count: number) =>
    `${scan === "forward" ? "Forward" : "Backward"} remembers ${formatCount(count)}`,
  atWorst: (count: number) => `at worst ${formatCount(count)}`,
  toWorst: "Move p to where forward is worst",
  example: {
    text: "Open an example where forward is far worse",
    link: "t=7&agents=7:8,7:7,7:6,7:5,7:4,7:3,7:2&mode=direction",
  },
  asText: {
    caption: "How many agents a scan must remember",
    headings: ["From p", "To p", "Forward", "Backward"],
  },
};

export const narrateDirection = ({ instance }: DirectionAt): Narration => ({
  title: "Why backward?",
  sentence: say`A scan must remember the agents that it has used but could want again. Going forward from s, those are used ${leftOf(instance)} of p but start at p or ${rightOf(instance)} of it. Going backward from t, they are used ${rightOf(instance)} of p but could walk ${leftOf(instance)} of it.`,
});

export function conclusion(now: DirectionAt): string {
  const [forward, backward] = [now.worst.forward.forward, now.worst.backward.backward];
  const counts = `Along ${legsName(now)}, forward remembers up to ${formatCount(forward)} and backward up to ${formatCount(backward)}.`;
  const danger = forward > backward ? "Forward can" : "On other instances, forward can";
  return `${counts} ${danger} need nearly all agents, and a table needs an entry for each set of them. Backward always needs few, as Lemma 1 shows.`;
}

export const KEYS: readonly Key[] = [
  ["area", "agents to remember at each p"],
  ["scanned", "scanned so far"],
];
