// Which sentence fits the student's last move.

import { at } from "../../model/numbers";
import type { Narration } from "../../model/sentence";
import { answers } from "../../state/answers";
import { review, wantsReview } from "./review";
import { remark, trial } from "./state";
import { narrateClaim, narrateLeg, narrateNoChoice, narrateRefusal, narrateReview, START } from "./wording";

export function narrateTrial(): Narration {
  const now = trial.value;
  const last = remark.value;
  if (last?.kind === "claim") return narrateClaim(answers.value.verdict);
  if (last?.kind === "refusal")
    return narrateRefusal(now, at(now.instance.agents, last.agent), now.order.includes(last.agent));
  if (wantsReview.value) return narrateReview(now, review.value);
  if (now.order.length > 0) return narrateLeg(now);
  return now.options.length > 0 ? START : narrateNoChoice(now);
}
