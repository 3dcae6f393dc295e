// The challenge: a mode of Edit in which the learner defeats a greedy rule.

import { BAND, WALKS } from "../../../stage/wording";
import { relay, shown } from "../../../state/answers";
import { choiceAmong } from "../../../state/choice";
import type { Screen } from "../../../state/screen";
import { EditTools } from "../EditTools";
import { drawComparison } from "../explain/scene";
import { GREEDY_RULES, RULES } from "../explain/wording";
import { ChallengePanel } from "./ChallengePanel";
import { challenged, FIRST_RULE, isWaiting, judged, outcome } from "./state";
import { CHALLENGE, narrateChallenge } from "./wording";
import "./styles.css";

export const CHALLENGE_MODE: Screen = {
  name: "challenge",
  title: CHALLENGE.title,
  choice: choiceAmong(challenged, [FIRST_RULE, ...GREEDY_RULES]),
  layout: ["panel-first"],
  Panel: ChallengePanel,
  Tools: EditTools,
  draw: (frame) =>
    drawComparison(frame, { exact: relay.value, results: [], chosen: { rule: challenged.value, ...judged.value } }),
  narrate: () => (isWaiting.value ? CHALLENGE.hidden : narrateChallenge(shown.value, outcome.value)),
  legend: () => [BAND, ...WALKS],
  legs: () => judged.value && { caption: RULES[challenged.value].name, legs: judged.value.run.legs },
};
