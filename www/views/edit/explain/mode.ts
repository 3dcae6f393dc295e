// "How close?": the margin of the verdict, and what quick rules make of the instance.

import { partOf } from "../../../stage/scene";
import { choiceAmong } from "../../../state/choice";
import type { Screen } from "../../../state/screen";
import { ExplainPanel } from "./ExplainPanel";
import { drawComparison } from "./scene";
import { chooseRule, chosenRule, comparison, explanation, nextRule, results, SECRETS } from "./state";
import { EXPLAIN, KEYS, RULES, type Rule } from "./wording";
import "./styles.css";

export const EXPLAIN_MODE: Screen = {
  name: "explain",
  title: EXPLAIN.open,
  choice: choiceAmong(chosenRule, [undefined, ...(Object.keys(RULES) as Rule[])]),
  layout: ["panel-first", "tall"],
  Panel: ExplainPanel,
  draw: (frame) => drawComparison(frame, comparison.value),
  narrate: () => explanation.value,
  secrets: SECRETS,
  advance: nextRule,
  legend: () => KEYS,
  legs() {
    const { chosen } = comparison.value;
    return chosen?.run && { caption: RULES[chosen.rule].name, legs: chosen.run.legs };
  },
  click(hit) {
    const result = results.value[partOf(hit, "rule") ?? -1];
    if (result) chooseRule(result.rule);
    return result !== undefined;
  },
};
