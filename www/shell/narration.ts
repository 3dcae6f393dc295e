// What is said about the current step.

import { computed } from "@preact/signals";
import type { Narration } from "../model/sentence";
import { answers, scanAwaitsRelease } from "../state/answers";
import { hidesSchedule } from "../state/hiding";
import { concealed, screen, view } from "../state/view";
import { WAITING } from "./wording/page";

function whyNothing(): Narration {
  if (concealed.value) return WAITING.concealed;
  if (hidesSchedule.value) return WAITING.hidden;
  if (view.value.wants?.() && scanAwaitsRelease.value) return WAITING.dragging;
  const { verdict, stopped, scanFault } = answers.value;
  const wanted = view.value.wants?.();
  const isOver = wanted && !answers.value[wanted] ? scanFault !== undefined : stopped || verdict?.kind === "unknown";
  return isOver ? WAITING.stopped : WAITING.solving;
}

export const narration = computed((): Narration => screen.value.narrate() ?? whyNothing());
