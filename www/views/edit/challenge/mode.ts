// The challenge: a mode of Edit in which the learner defeats a greedy rule.

import { BAND, WALKS } from "../../../stage/wording";
import { relay, shown } from "../../../state/answers";
import { choiceField, privateField } from "../../../state/fields";
import type { Screen } from "../../../state/interfaces";
import { GREEDY_RULES } from "../../common/greedy-wording";
import { EditTools } from "../EditTools";
import { drawComparison } from "../explain/scene";
import { RULES } from "../explain/wording";
import { ChallengePanel } from "./ChallengePanel";
import { challenged, hinted, isWaiting, judged, outcome, questions } from "./state";
import { CHALLENGE, narrateChallenge } from "./wording";

export const CHALLENGE_MODE: Screen = {
  name: "challenge",
  title: CHALLENGE.title,
  link: [
    choiceField("with", challenged, GREEDY_RULES),
    privateField(
      "hint",
      () => hinted.value,
      (rule) => (hinted.value = rule),
    ),
  ],
  returnsTo: "explain",
  layout: ["panel-first"],
  Panel: ChallengePanel,
  Tools: EditTools,
  draw: (frame) =>
    drawComparison(frame, { exact: relay.value, results: [], chosen: { rule: challenged.value, ...judged.value } }),
  narrate: () => (isWaiting.value ? CHALLENGE.hidden : narrateChallenge(shown.value, outcome.value)),
  legend: () => [BAND, ...WALKS],
  asText: { legs: () => judged.value && { caption: RULES[challenged.value].name, legs: judged.value.run.legs } },
  needs: { questions },
};
