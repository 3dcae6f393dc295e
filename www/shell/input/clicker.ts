// A presenter's clicker has two keys. Forward reveals what is hidden, then steps, and then goes on to the next scene.
// Backward undoes those in turn.

import { computed, effect, signal } from "@preact/signals";
import { deck, firstStep, position, showScene } from "../../classroom/deck/state";
import { isAchieved, lesson, openLesson, showTask } from "../../classroom/lesson/state";
import { answers, isSolving } from "../../state/answers";
import { hideAgain, isExercise, revealAll, revealSecret, waiting } from "../../state/hiding";
import { lastStep, seek, step, stepBack, stepForward } from "../../state/playback";
import { hasTransport, neededScan, neededTasks, screen } from "../../state/screen";
import { editable, showView, view, views } from "../../state/view";

/** No screen has as many things of its own to show. */
const MOST_ADVANCES = 500;

/** Whether the screen still waits for the solver. A click must not run past what is about to appear. */
const isLoading = computed(() => {
  const scan = neededScan.value;
  const lacksScan = scan !== undefined && !answers.value[scan] && answers.value.scanFault === undefined;
  return (neededTasks.value.includes("verdict") && isSolving.value) || (lacksScan && !isExercise.value);
});

/** Whether the scene is to be shown as a talk leaves it, as soon as it is there. */
const wantsEnd = signal(false);

export function click(direction: 1 | -1): void {
  wantsEnd.value = false;
  const index = position.value;
  if (index === undefined && lesson.value !== undefined) clickThroughLesson(direction);
  else if (direction > 0 ? forward() : backward()) return;
  else if (index === undefined) showNextView(direction);
  else if (deck.value[index + direction]) {
    showScene(index + direction);
    wantsEnd.value = direction < 0;
  }
}

/** Tells whether the click was used. */
function forward(): boolean {
  if (lesson.value !== undefined) return doTask();
  const [secret] = waiting.value;
  if (secret) revealSecret(secret.name);
  else if (isLoading.value && isPatient()) return true;
  else if (screen.value.advance) return screen.value.advance(1);
  else if (!hasTransport.value || step.value === lastStep.value) return false;
  else stepForward();
  return true;
}

/** A long search must not trap the talk, so only the first click waits for it. */
let waitedFor: unknown;
function isPatient(): boolean {
  const isFirst = waitedFor !== answers.value.instance || !answers.value.progress;
  waitedFor = answers.value.instance;
  return isFirst;
}

function backward(): boolean {
  if (lesson.value !== undefined) return false;
  if (screen.value.advance) return screen.value.advance(-1) || hideAgain();
  if (!hasTransport.value || step.value <= firstStep.value) return hideAgain();
  stepBack();
  return true;
}

function doTask(): boolean {
  if (isAchieved.value) return false;
  showTask();
  return true;
}

function clickThroughLesson(direction: 1 | -1): void {
  if (direction < 0 || !doTask()) openLesson((lesson.value ?? 0) + direction);
}

function showNextView(direction: 1 | -1): void {
  if (view.value.keys?.runOn?.(direction)) return;
  const talk = views.value.filter(({ kind }) => kind === "editor");
  const next = editable.value ? talk[talk.indexOf(view.value) + direction] : undefined;
  if (next) showView(next.name);
}

function showEnd(): void {
  wantsEnd.value = false;
  if (lesson.value !== undefined) return;
  revealAll();
  const { advance } = screen.value;
  for (let count = 0; advance && count < MOST_ADVANCES && advance(1); ) count++;
  if (!advance) seek(lastStep.value);
}

export function startClicker(): void {
  effect(() => {
    if (wantsEnd.value && !isLoading.value) queueMicrotask(() => wantsEnd.value && showEnd());
  });
}
