// Lemma 1, inside Scan. A list of captions goes from long to short, and the first that fits is drawn.

import { type Agent, agentsAt, format } from "../../../../model/instance";
import { at, counted, formatCount } from "../../../../model/numbers";
import { listOf, type Narration, type Sentence, say } from "../../../../model/sentence";
import { type Key, leftOf, rightOf } from "../../../../stage/wording";
import { stepsOf } from "../wording";
import { type Claim, doubler, trio } from "./argument";
import type { LemmaAt } from "./state";

export const LEMMA = {
  byRange: ({ instance, bounds: { longestRange, byRange } }: LemmaAt) =>
    `Each must also be able to walk back past p. So the longest range, R_max = ${longestRange}${stepsOf(instance, longestRange)}, gives a second bound: $2 log(R_max + 1)$, or ${counted(byRange, "agent")}.`,
  example: {
    text: "Open an example with a larger set",
    link: "t=32&agents=1:2,3:3,5:5,9:9,17:17,28:28&mode=lemma",
  },
  nobody: "The set is empty here. Press elsewhere to move p.",
  magnified: "magnified",
  walksOn: (spare: string) => [`could walk on past p: it has ${spare} left`, "could walk on past p"],
  carries: (spare: string) => [`so it could carry ${spare} instead`, "so it could carry as far instead"],
  distances: (d: string) =>
    [
      [`d = ${d}`, "d"],
      ["d again", "d"],
    ] as const,
  roles: (point: string) => [
    [`can reach as far as ${point}`, "can reach this far"],
    ["may start early, so the proof skips it", "the proof skips it"],
    [`picks up at ${point}, beyond the first one's reach`, "picks up beyond the first one's reach"],
  ],
  reaches: (distance: string) => `could get ${distance} away from p`,
  twice: (distance: string) => `2 × ${distance}`,
  asText: {
    caption: (p: string) => `The intervals of A_p, at p = ${p}`,
    headings: ["Agent", "Picks up at", "Could reach", "By the proof, at least"],
  },
};

export function definition({ instance, intervals }: LemmaAt): Sentence {
  const agents = agentsAt(
    instance,
    intervals.map(({ leg }) => leg.agent),
  );
  const here = agents.length > 0 ? listOf(agents, 6) : "nobody";
  return say`The set A_p holds the agents that are used ${rightOf(instance)} of p, though they could walk ${leftOf(instance)} of it. Here: ${here}.`;
}

function doubling(now: LemmaAt): Sentence {
  const { instance } = now;
  const one = doubler(now);
  if (!one)
    return say`An agent of A_p picks up at some distance d from p. It could walk on past p, so it has more than d left, and could double the distance. No agent is in A_p at this point: move p to find one.`;
  const agent = at(instance.agents, one.leg.agent);
  if (one.distance === 0n)
    return say`${agent} picks up the message at p itself, so its distance d from p is 0. It could walk on past p, so it has some range left to carry with. Move p ${leftOf(instance)} to see a distance doubled.`;
  return say`${agent} picks up the message ${{ formula: [`d = ${format(instance, one.distance)}`] }} ${rightOf(instance)} of p. It could walk on past p, so it has more than d of its range left. With that it could carry the message more than d further, and so double its distance from p.`;
}

function everySecond(now: LemmaAt): Sentence {
  const three = trio(now);
  if (!three)
    return say`An agent may stop early, where the next one starts. But the one after that picks up beyond the first one's reach, or the middle one would be needless. To see it, move p to where A_p has three agents.`;
  const agent = (index: 0 | 1 | 2): Agent => at(now.instance.agents, three[index].leg.agent);
  const [first, second, third] = [agent(0), agent(1), agent(2)];
  const stops = three[0].leg.dropoff === three[0].couldReach ? "An agent may stop" : say`${first} stops`;
  return say`${stops} early, where the next one starts. But ${third} must pick up beyond the reach of ${first}. Otherwise ${first} could hand over to ${third}, and ${second} would be needless. A normalized schedule has no needless agent. So ${third} picks up at more than twice ${first}'s distance from p.`;
}

function bound(now: LemmaAt): Sentence {
  const { instance, bounds, intervals } = now;
  const { length, byLength } = bounds;
  const t = say`${{ formula: [`t = ${length}`] }}${stepsOf(instance, length)}`;
  const why = `Every second agent more than doubles the distance from p${trio(now) ? ", as the brackets show" : ""}. After about $log t$ doublings (log to base 2) the line is used up.`;
  if (byLength === undefined) return say`${why} So A_p has at most $2 log t$ agents. This needs t ≥ 2, and here ${t}.`;
  return say`${why} So A_p has at most $2 log t$ agents, however many there are. For ${t} that allows ${formatCount(byLength)}, and here it has ${formatCount(intervals.length)}.`;
}

const ARGUMENT: Record<Claim, [title: string, sentence: (now: LemmaAt) => Sentence]> = {
  doubling: ["Why are the sets small?", doubling],
  everySecond: ["Why only every second agent?", everySecond],
  bound: ["Lemma 1: the sets stay small", bound],
};

export function narrateLemma(now: LemmaAt): Narration {
  const [title, sentence] = ARGUMENT[now.part];
  return { title, sentence: sentence(now) };
}

const LEGS: readonly Key[] = [
  ["solid", "carries in the schedule; thin if the proof skips it"],
  ["dotted", "could carry on"],
];

const KEYS: Record<Claim, readonly Key[]> = {
  doubling: [
    ["dashed", "could walk from its pick-up"],
    ["solid", "could carry from there"],
  ],
  everySecond: LEGS,
  bound: LEGS,
};

/** Only a third agent gets a bracket. */
export function keysOf(now: LemmaAt): readonly Key[] {
  const bracket: Key = ["bracket", "twice as far as the agent before last could get"];
  return now.part === "bound" && trio(now) ? [...LEGS, bracket] : KEYS[now.part];
}
