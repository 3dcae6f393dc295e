// "How close?": the margin of the verdict, and what quick rules make of the instance.

import { partOf } from "../../../stage/scene";
import { drawSchedule } from "../../../stage/schedule";
import { relay } from "../../../state/answers";
import { choiceField, privateField } from "../../../state/fields";
import type { Screen } from "../../../state/interfaces";
import { bottleneck } from "../bottleneck/state";
import { drawWithBottleneck } from "../scene";
import { KEYS as EDIT_KEYS } from "../wording";
import { ExplainPanel } from "./ExplainPanel";
import { drawComparison } from "./scene";
import {
  chooseRule,
  chosenRule,
  comparison,
  explanation,
  isUnfolded,
  nextRule,
  questions,
  results,
  SECRETS,
  showsRules,
} from "./state";
import { ALL_RULES, EXPLAIN, KEYS, RULES } from "./wording";

export const EXPLAIN_MODE: Screen = {
  name: "explain",
  title: EXPLAIN.open,
  link: [
    choiceField("with", chosenRule, [undefined, ...ALL_RULES]),
    privateField<boolean>(
      "unfolded",
      () => isUnfolded.value || undefined,
      (is = false) => (isUnfolded.value = is),
    ),
  ],
  layout: ["panel-first", "tall"],
  Panel: ExplainPanel,
  draw(frame) {
    if (showsRules.value) drawComparison(frame, comparison.value);
    else if (bottleneck.value) drawWithBottleneck(frame, relay.value, bottleneck.value);
    else drawSchedule(frame, relay.value);
  },
  narrate: () => explanation.value,
  secrets: SECRETS,
  advance: nextRule,
  legend: () => (showsRules.value ? KEYS : EDIT_KEYS),
  needs: { questions },
  asText: {
    legs() {
      const { chosen } = comparison.value;
      return chosen?.run && { caption: RULES[chosen.rule].name, legs: chosen.run.legs };
    },
  },
  pointer: {
    click(hit) {
      const result = results.value[partOf(hit, "rule") ?? -1];
      if (result) chooseRule(result.rule);
      return result !== undefined;
    },
  },
};
