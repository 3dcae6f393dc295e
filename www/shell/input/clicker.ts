// A presenter's clicker has two keys, so they run on from one thing to show into the next.

import { isAchieved, lesson, openLesson, showTask } from "../../classroom/lesson/state";
import { lastStep, step, stepBack, stepForward } from "../../state/playback";
import { concealed, showView, view, views } from "../../state/view";

export function click(direction: 1 | -1): void {
  if (lesson.value === undefined) clickThroughViews(direction);
  else if (direction > 0 && !isAchieved.value) showTask();
  else openLesson(lesson.value + direction);
}

function clickThroughViews(direction: 1 | -1): void {
  const isLoading = view.value.hasSteps && lastStep.value === 0 && !concealed.value;
  const isAtEdge = direction > 0 ? !isLoading && step.value === lastStep.value : step.value === 0;
  if (isAtEdge && view.value.runOn?.(direction)) return;
  const talk = views.value.filter(({ isInTalk }) => isInTalk);
  const next = view.value.isInTalk ? talk[talk.indexOf(view.value) + direction] : undefined;
  if (isAtEdge && next) showView(next);
  else if (direction > 0) stepForward();
  else stepBack();
}
