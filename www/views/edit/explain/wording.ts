// How close was it, and what do simple rules achieve?

import { type Agent, agentsAt, format, type Instance, overdraft } from "../../../model/instance";
import { abs, at, formatCount } from "../../../model/numbers";
import { listOf, type Narration, type Sentence, say } from "../../../model/sentence";
import { type Key, WALKS } from "../../../stage/wording";
import type { Attempt, Greedy, Review, Run } from "../../../wasm/relayline";
import { GREEDY, GREEDY_RULES } from "../../common/greedy-wording";
import { type Mistake, mistakenLeg } from "../../common/mistake";
import { accountOfMistake } from "../../common/wording";

export type Rule = Greedy | "twice";

export const RULES: Record<Rule, { name: string; about: string }> = {
  ...GREEDY,
  twice: {
    name: "Twice the range",
    about:
      "This changes the instance: every range is doubled. The paper calls that resource augmentation. A quick rule then delivers whenever the real ranges can.",
  },
};

export const ALL_RULES: readonly Rule[] = [...GREEDY_RULES, "twice"];

export const EXPLAIN = {
  open: "How close?",
  close: "Back to the numbers",
  folded: "The factor γ, and greedy rules",
  furthest: "Furthest point",
  atLeast: (point: string) => `unknown, at least ${point}`,
  gamma: "Least factor γ",
  aboutGamma: "With every range multiplied by γ, the message arrives. γ is rounded up to three decimals.",
  dragging: { title: "How close was it?", sentence: ["The figures come back when you let go."] },
  hidden: {
    title: "What do you think?",
    sentence: [
      "A greedy rule picks the next agent by one simple test, and never looks ahead. Which of these rules deliver?",
    ],
  },
  secret: "?",
  reveal: (rule: string) => `Reveal: ${rule}`,
  noGamma: "no factor is enough",
  repair: (agent: Agent, extra: string) => say`Add ${extra} to the range of ${agent}`,
  smallest: (unit: string) => `Then it arrives. In steps of ${unit}, no smaller change to one range does that.`,
  perhapsSmallest: "Time ran out, so a smaller repair may exist.",
  seekingRepair: "Looking for the smallest repair…",
  noRepair: "More range for just one agent cannot repair it.",
  repairUnknown: "The search for a repair ran out of time or memory.",
  rules: "Run a greedy rule",
  challenge: "Challenge: defeat a rule",
  augmentation: "Or change the instance",
  exact: "The exact answer",
  result(instance: Instance, { delivered, end, backward }: Run): string {
    if (delivered) return "delivers";
    return backward ? `needs the message at ${format(instance, end)}` : `stops at ${format(instance, end)}`;
  },
  augmented: (instance: Instance, { delivered, end }: Run) =>
    delivered ? "arrives on doubled ranges" : `still stops at ${format(instance, end)}`,
  gap: (from: string, to: string) => `gap from ${from} to ${to}`,
};

export function narrateCloseness(instance: Instance, attempt: Attempt | undefined): Narration {
  return {
    title: "How close was it?",
    sentence: attempt ? margin(instance, attempt) : ["Looking for the furthest point…"],
  };
}

function margin(instance: Instance, { furthest, proven, spent }: Attempt): Sentence {
  const end = format(instance, furthest);
  const gap = format(instance, abs(instance.target - furthest));
  if (!proven) return say`The message can get to ${end}, and the search ended before it could rule out more.`;
  if (furthest === instance.target)
    return say`The best order brings the message exactly to t. No order can bring it further.`;
  if (abs(furthest - instance.source) > abs(instance.target - instance.source))
    return say`The best order could bring the message to ${end}, which is ${gap} past t.`;
  const stop = `Even the best order stops at ${end}, which is ${gap} short of t.`;
  const who = listOf(agentsAt(instance, spent), 5);
  if (spent.length === 0) return say`${stop} No agent can walk there with range to spare.`;
  return spent.length === 1
    ? say`${stop} Only ${who} could carry on from there, but it has had its turn.`
    : say`${stop} Only ${who} could carry on from there, but they have had their turns.`;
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
  if (run.delivered) return say`Here that delivers, though it does not always.`;
  if (review?.kind === "mistake") return accountOfRule(instance, run, review);
  return say`Here it ${EXPLAIN.result(instance, run)}. That is not the rule's fault, since no order delivers.`;
}

/** Where a rule threw away an instance that can be delivered, and why that lost it. */
export function accountOfRule(instance: Instance, run: Run, mistake: Mistake): Sentence {
  const leg = at(run.legs, mistakenLeg(run, mistake));
  if (!run.backward) return accountOfMistake(instance, leg, mistake);
  const chosen = at(instance.agents, leg.agent);
  const better = at(instance.agents, mistake.better);
  const rest =
    mistake.furthest === undefined
      ? "cannot bring it that far"
      : `bring it to ${format(instance, mistake.furthest)} at best`;
  return say`Taking ${chosen} as choice ${formatCount(mistake.turn + 1)} was the first mistake. It needs the message at ${format(instance, leg.pickup)}, but the remaining agents ${rest}. Taking ${better} could have worked.`;
}

function twice(instance: Instance, { delivered, end, legs }: Run): Sentence {
  if (!delivered)
    return say`Here it gets stuck at ${format(instance, end)}, which proves that the real ranges cannot deliver.`;
  return legs.some((leg) => overdraft(instance, leg) > 0n)
    ? say`Here it arrives on extra range, which does not show that the real ranges can.`
    : say`Here it arrives, and needs none of the extra range.`;
}

export const KEYS: readonly Key[] = [...WALKS, ["extra", "on extra range"]];
