import { computed } from "@preact/signals";
import { DEFAULT_SECONDS } from "../../solver/client";
import { answers } from "../../state/answers";
import { inquiry, UNKNOWN } from "../../state/inquiries";
import { isOpen } from "../../state/view";
import { remark, trial } from "./state";

/** On request, and unasked once the student is stuck on an instance that is known to be feasible. */
export const wantsReview = computed(() => {
  if (!isOpen("try") || trial.value.run.delivered) return false;
  const isStuck = trial.value.options.length === 0 && answers.value.verdict?.kind === "feasible";
  return remark.value?.kind === "hint" || isStuck;
});

export const review = inquiry(
  () => (wantsReview.value ? ["review", DEFAULT_SECONDS, trial.value.order] : undefined),
  UNKNOWN,
);
