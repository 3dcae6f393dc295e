// The title and sentence for the present step. If the screen has none yet, they say why.

import { computed } from "@preact/signals";
import type { Narration } from "../model/sentence";
import { answers, scanAwaitsRelease } from "../state/answers";
import { hidesSchedule, isUnansweredExercise } from "../state/hiding";
import { neededScan, screen } from "../state/screen";
import { WAITING } from "./wording/page";

function whyNothing(): Narration {
  if (isUnansweredExercise.value) return WAITING.exercise;
  if (hidesSchedule.value) return WAITING.hidden;
  if (neededScan.value && scanAwaitsRelease.value) return WAITING.dragging;
  const { verdict, stopped, scanFault } = answers.value;
  const wanted = neededScan.value;
  const isOver = wanted && !answers.value[wanted] ? scanFault !== undefined : stopped || verdict?.kind === "unknown";
  return isOver ? WAITING.stopped : WAITING.solving;
}

export const narration = computed((): Narration => screen.value.narrate?.() ?? whyNothing());
