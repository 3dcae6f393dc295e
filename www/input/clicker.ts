// A presenter's clicker has two keys, so they run on from one thing to show into the next.

import { isAchieved, lesson, openLesson, showTask } from "../lesson/state";
import { lastStep, step, stepBack, stepForward } from "../state/playback";
import { concealed, type View, view } from "../state/view";

const TALK: readonly View[] = ["edit", "scan", "deliver"];

export function click(direction: 1 | -1): void {
  if (lesson.value === undefined) clickThroughViews(direction);
  else if (direction > 0 && !isAchieved.value) showTask();
  else openLesson(lesson.value + direction);
}

function clickThroughViews(direction: 1 | -1): void {
  const isLoading = view.value !== "edit" && lastStep.value === 0 && !concealed.value;
  const isAtEdge = direction > 0 ? !isLoading && step.value === lastStep.value : step.value === 0;
  const next = TALK.includes(view.value) ? TALK[TALK.indexOf(view.value) + direction] : undefined;
  if (isAtEdge && next) view.value = next;
  else if (direction > 0) stepForward();
  else stepBack();
}
