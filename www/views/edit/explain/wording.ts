// How close was it, and what do simple rules achieve?

import { type Agent, agentsAt, format, type Instance } from "../../../model/instance";
import { abs, at } from "../../../model/numbers";
import { listOf, type Narration, type Sentence, say } from "../../../model/sentence";
import { type Key, WALKS } from "../../../stage/wording";
import type { Attempt, Greedy, Review, Run } from "../../../wasm/relayline";
import { accountOfMistake } from "../../common/wording";

export type Rule = Greedy | "twice";

export const RULES: Record<Rule, { name: string; about: string }> = {
  furthestCarry: { name: "Furthest carry", about: "Always take the agent that carries the message furthest." },
  shortestCarry: { name: "Shortest carry", about: "Always take the agent that moves the message least." },
  nearestAgent: { name: "Nearest agent", about: "Always take the agent nearest to the message." },
  firstToEnd: { name: "Band that ends first", about: "Always take the agent whose band ends first." },
  twice: {
    name: "Twice-the-range rule",
    about: "Take the agent whose band ends first, and let it fetch the message on extra range.",
  },
};

export const EXPLAIN = {
  open: "How close?",
  close: "Back to the numbers",
  furthest: "Furthest point",
  atLeast: (point: string) => `unknown, at least ${point}`,
  gamma: "Least factor γ",
  aboutGamma: "With every range multiplied by γ, the message arrives. It is rounded up to 0.001.",
  dragging: { title: "How close was it?", sentence: ["The figures come back when you let go."] },
  noGamma: "none delivers",
  repair: (agent: Agent, extra: string) => say`Add ${extra} to the range of ${agent}`,
  smallest: (unit: string) => `In steps of ${unit}, no single agent can do with less.`,
  perhapsSmallest: "Time ran out, so a smaller repair may exist.",
  seekingRepair: "Looking for the smallest repair…",
  noRepair: "No single agent can repair it.",
  repairUnknown: "The search for a repair ran out of time or memory.",
  rules: "Run a quick rule",
  exact: "The exact answer",
  result: (instance: Instance, { delivered, end }: Run) =>
    delivered ? "delivers" : `stops at ${format(instance, end)}`,
};

export function narrateCloseness(instance: Instance, attempt: Attempt | undefined): Narration {
  return {
    title: "How close was it?",
    sentence: attempt ? margin(instance, attempt) : ["Looking for the furthest point…"],
  };
}

function margin(instance: Instance, { furthest, proven, spent }: Attempt): Sentence {
  const [end, gap] = [format(instance, furthest), format(instance, abs(instance.target - furthest))];
  if (!proven) return say`The message can get to ${end}, and the search ended before it could rule out more.`;
  if (furthest === instance.target) return say`The best order brings the message to t and not a step further.`;
  if (abs(furthest - instance.source) > abs(instance.target - instance.source))
    return say`The best order could bring the message to ${end}, which is ${gap} past t.`;
  const who = listOf(agentsAt(instance, spent), 5);
  if (spent.length === 0)
    return say`It fails at ${end}, ${gap} short of t. No agent can walk there with range to spare.`;
  return spent.length === 1
    ? say`It fails at ${end}, ${gap} short of t. Only ${who} could carry on from there, but it has had its turn.`
    : say`It fails at ${end}, ${gap} short of t. Only ${who} could carry on from there, but they have had their turns.`;
}

export function narrateRule(
  instance: Instance,
  rule: Rule,
  run: Run | undefined,
  review: Review | undefined,
): Narration {
  const { name, about } = RULES[rule];
  const result = !run ? [] : rule === "twice" ? twice(instance, run) : greedy(instance, run, review);
  return { title: name, sentence: say`${about} ${result}` };
}

function greedy(instance: Instance, run: Run, review: Review | undefined): Sentence {
  if (review?.kind === "mistake") return accountOfMistake(instance, at(run.legs, review.turn), review);
  return run.delivered
    ? say`Here that delivers, though it does not always.`
    : say`Here that stops at ${format(instance, run.end)}, but no other order delivers either.`;
}

function twice(instance: Instance, { delivered, end }: Run): Sentence {
  return delivered
    ? say`It arrives, and nobody walks more than twice its range. That never fails where the real ranges can deliver.`
    : say`The rule gets stuck at ${format(instance, end)}, which proves that the real ranges cannot deliver. Doubled ones still may, in another order.`;
}

export const KEYS: readonly Key[] = [...WALKS, ["extra", "on extra range"]];
