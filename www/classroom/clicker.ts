// A presenter's clicker has two keys. Forward reveals what is hidden, then steps, and then goes on to the next scene.
// Backward undoes those in turn.

import { batch, computed, effect, signal } from "@preact/signals";
import { answers, isSolving } from "../state/answers";
import { hideAgain, isExercise, revealAll, revealSecret, waiting } from "../state/hiding";
import { lastStep, seek, step, stepBack, stepForward, stepLimit } from "../state/playback";
import { isAsking } from "../state/questions";
import { hasTransport, neededResults, neededScan, screen } from "../state/screen";
import { editable, showView, view, views } from "../state/view";
import { clearAnswer, comeBack, detour, isUnsolved, openTopic, page, solveTask } from "./course/state";
import { PAGES, TOPICS } from "./course/topics";
import { deck, firstStep, position, showScene } from "./deck/state";

/** No screen has as many things of its own to show. */
const MOST_ADVANCES = 500;

/** Whether the screen still waits for the solver. A click must not run past what is about to appear. */
const isLoading = computed(() => {
  const scan = neededScan.value;
  const lacksScan = scan !== undefined && !answers.value[scan] && answers.value.scanFault === undefined;
  return (neededResults.value.includes("verdict") && isSolving.value) || (lacksScan && !isExercise.value);
});

/** Whether the scene is to be shown as a talk leaves it, as soon as it is there. */
const wantsEnd = signal(false);

/** The slides of the open topic that the talk shows. */
const lastSlide = computed(() => Math.min(stepLimit.value, (page.value?.topic.slides.length ?? 1) - 1));

export const isAtEnd = computed(() =>
  position.value === undefined
    ? page.value === PAGES.at(-1)
    : position.value === deck.value.length - 1 && page.value?.step === lastSlide.value,
);

export function click(direction: 1 | -1): void {
  wantsEnd.value = false;
  const isUsed = page.value ? turnPage(direction) : direction > 0 ? forward() : backward();
  if (isUsed) return;
  if (detour.value) comeBack();
  else if (position.value === undefined && !page.value) showNextView(direction);
  else goOn(direction);
}

/** To the next scene or topic. */
function goOn(direction: 1 | -1): void {
  const index = position.value;
  const topic = page.value && TOPICS[TOPICS.indexOf(page.value.topic) + direction];
  if (index !== undefined && deck.value[index + direction]) showScene(index + direction);
  else if (index === undefined && topic) openTopic(topic);
  else return;
  if (direction < 0 && page.value) showEnd();
  else wantsEnd.value = direction < 0;
}

/** Within a topic of the course. As the others below, it tells whether the click was used. */
function turnPage(direction: 1 | -1): boolean {
  if (!page.value) return false;
  const next = page.value.step + direction;
  if (direction > 0 && isUnsolved.value) solveTask();
  else if (direction < 0 && clearAnswer()) return true;
  else if (next < firstStep.value || next > lastSlide.value) return false;
  else
    batch(() => {
      if (page.value) openTopic(page.value.topic, next);
      if (direction < 0) solveTask();
    });
  return true;
}

function forward(): boolean {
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
  if (screen.value.advance) return screen.value.advance(-1) || hideAgain();
  if (!hasTransport.value || step.value <= firstStep.value) return hideAgain();
  stepBack();
  return true;
}

function showNextView(direction: 1 | -1): void {
  if (view.value.keys?.runOn?.(direction)) return;
  const talk = views.value.filter(({ kind }) => kind === "editor");
  const next = editable.value ? talk[talk.indexOf(view.value) + direction] : undefined;
  if (next) showView(next.name);
}

function showEnd(): void {
  wantsEnd.value = false;
  if (page.value) {
    openTopic(page.value.topic, lastSlide.value);
    solveTask();
    return;
  }
  revealAll();
  const { advance } = screen.value;
  for (let count = 0; advance && count < MOST_ADVANCES && advance(1); ) count++;
  if (!advance) seek(lastStep.value);
}

/** Shows the scene as a talk leaves it, once the solver has all for it. */
export function finishScene(signal: AbortSignal): Promise<void> {
  const until = (isThere: () => boolean): Promise<void> =>
    new Promise((resolve, reject) => {
      const timer = setInterval(() => {
        if (signal.aborted || isThere()) clearInterval(timer);
        if (signal.aborted) reject(signal.reason);
        else if (isThere()) resolve();
      }, 20);
    });
  const isReady = (): boolean => page.value !== undefined || (!isLoading.value && !isAsking.value);
  revealAll();
  return until(isReady)
    .then(showEnd)
    .then(() => until(isReady));
}

export function startClicker(): void {
  effect(() => {
    if (wantsEnd.value && !isLoading.value) queueMicrotask(() => wantsEnd.value && showEnd());
  });
}
