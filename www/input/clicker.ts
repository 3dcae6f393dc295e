// A presenter's clicker has two keys, so they run on from one thing to show into the next.

import { lesson, openLesson } from "../lesson/state";
import { lastStep, step, stepBack, stepForward } from "../state/playback";
import { type View, view } from "../state/view";

const TALK: readonly View[] = ["edit", "scan", "deliver"];

export function click(direction: 1 | -1): void {
  const hasSteps = view.value !== "edit" && view.value !== "try";
  const isLoading = hasSteps && lastStep.value === 0;
  const isAtEdge = !hasSteps || (direction > 0 ? !isLoading && step.value === lastStep.value : step.value === 0);
  if (!isAtEdge) (direction > 0 ? stepForward : stepBack)();
  else if (lesson.value !== undefined) openLesson(lesson.value + direction);
  else if (TALK.includes(view.value)) view.value = TALK[TALK.indexOf(view.value) + direction] ?? view.value;
}
