// The challenge to defeat a greedy rule.

import type { Instance } from "../../../model/instance";
import { type Narration, say } from "../../../model/sentence";
import type { Greedy, Outcome, ReviewedRun } from "../../../wasm/relayline";
import { GREEDY, GREEDY_RULES } from "../../common/greedy-wording";
import { accountOfRule, EXPLAIN, RULES } from "../explain/wording";

export const CHALLENGE = {
  title: "Challenge",
  hidden: { title: "What do you think?", sentence: ["Does the rule fail here, although another order delivers?"] },
  rule: "Rule to defeat",
  hint: "Hint",
  show: "Show me",
  start: "Start small",
  close: "Back to “How close?”",
};

export const NAMES = Object.fromEntries(GREEDY_RULES.map((rule) => [rule, RULES[rule].name])) as Record<Greedy, string>;

export const hintFor = (rule: Greedy): string =>
  `${GREEDY[rule].hint} Then move t out to the last point that can still be reached.`;

export function narrateChallenge(instance: Instance, outcome: Outcome<ReviewedRun> | undefined): Narration {
  if (!outcome) return { title: "One moment", sentence: ["The rule is run once the instance holds still."] };
  if (outcome.kind === "unknown")
    return { title: "Not judged", sentence: ["The search ran out of time or memory. Try fewer agents."] };
  const { run, review } = outcome.value;
  switch (review.kind) {
    case "sound":
      return {
        title: "Not yet: the rule delivers",
        sentence: say`Drag the agents, their bands or t. You win when the rule fails, although another order delivers the message.`,
      };
    case "hopeless":
      return {
        title: "Not yet: nobody can deliver",
        sentence: say`The rule fails, but so does every other order, so that does not count. Give an agent more range, or bring t closer.`,
      };
    case "mistake":
      return {
        title: "The rule is defeated",
        sentence: say`Some order delivers, yet the rule ${EXPLAIN.result(instance, run)}. ${accountOfRule(instance, run, review)}`,
      };
  }
}
