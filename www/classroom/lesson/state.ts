// Where the learner is in the lesson.

import { batch, computed, effect, signal } from "@preact/signals";
import { notice } from "../../state/notice";
import { openNow } from "../../state/opening";
import { goTo } from "../../state/place";
import { isOpen } from "../../state/screen";
import { FAULTS } from "../../state/wording";
import { type Origin, origin, returnFromLesson } from "../../state/work";
import { readLink } from "../../wasm/relayline";
import { findStep, STEPS } from "./steps";
import { LESSON } from "./wording";

/** The index of the step, while the lesson is open. */
export const lesson = computed(() => {
  const index = STEPS.findIndex(({ name }) => name === origin.value.lesson);
  return index < 0 ? undefined : index;
});

const achieved = signal<Origin | undefined>(undefined);
/** A task stays done, whatever the learner tries next. */
export const isAchieved = computed(() => achieved.value === origin.value);

export function openLesson(index: number): void {
  const step = STEPS[index];
  const { instance, place } = readLink(step?.link ?? "");
  if (!step || !instance) return;
  batch(() => {
    openNow(LESSON.workTitle(index + 1), instance, { lesson: step.name });
    goTo(place);
  });
}

/** Does the task, or first goes back to where it is done. */
export function showTask(): void {
  const step = STEPS[lesson.value ?? -1];
  if (step && isOpen(step.screen)) step.show();
  else openLesson(lesson.value ?? -1);
}

export function openLinkedLesson(field: string): void {
  const step = findStep(field);
  if (step) openLesson(STEPS.indexOf(step));
  else notice.value = FAULTS.linkLesson(field.slice(0, 20));
}

export function leaveLesson(): void {
  batch(() => {
    returnFromLesson();
    goTo({});
  });
}

export function startLesson(): void {
  effect(() => {
    const step = STEPS[lesson.value ?? -1];
    if (!isAchieved.value && step && isOpen(step.screen) && step.isDone()) achieved.value = origin.value;
  });
}
