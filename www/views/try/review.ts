import { computed } from "@preact/signals";
import { DEFAULT_SECONDS } from "../../solver/client";
import type { Question } from "../../solver/protocol";
import { answers } from "../../state/answers";
import { answerTo, UNKNOWN } from "../../state/questions";
import { remark, trial } from "./state";

/** On request, and unasked once the student is stuck on an instance that is known to be feasible. */
export const wantsReview = computed(() => {
  if (trial.value.run.delivered) return false;
  const isStuck = trial.value.options.length === 0 && answers.value.verdict?.kind === "feasible";
  return remark.value?.kind === "hint" || isStuck;
});

const question = computed(() => ["review", DEFAULT_SECONDS, trial.value.order] satisfies Question);

export const questions = (): Question[] => (wantsReview.value ? [question.value] : []);
export const review = computed(() => (wantsReview.value ? answerTo(question.value, UNKNOWN) : undefined));
