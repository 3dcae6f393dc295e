// A presenter's clicker has two keys. Forward reveals what is hidden, then steps, and then goes on to the next scene.
// Backward undoes those in turn.

import { computed, effect, signal } from "@preact/signals";
import { answers, isSolving } from "../state/answers";
import { hideAgain, isUnansweredExercise, revealAll, revealSecret, unrevealed } from "../state/hiding";
import { firstStep, lastStep, seek, step, stepBack, stepForward, stopClock } from "../state/playback";
import { isAsking } from "../state/questions";
import { hasTransport, neededResults, neededScan, screen } from "../state/screen";
import { lastingSet } from "../state/session";
import { detour, talk } from "../state/situation";
import { editable, showView, view, views } from "../state/view";
import { goBack } from "../state/where";
import { isOffScene, scene, turnScene } from "./deck/talk";

/** No screen has as many things of its own to show. */
const MOST_ADVANCES = 500;

/** Whether the screen still waits for the solver. A click must not run past what is about to appear. */
const isLoading = computed(() => {
  const scan = neededScan.value;
  const lacksScan = scan !== undefined && !answers.value[scan] && answers.value.scanFault === undefined;
  return (neededResults.value.includes("verdict") && isSolving.value) || (lacksScan && !isUnansweredExercise.value);
});

/** Whether the scene is to be shown as a talk leaves it, as soon as it is there. */
const wantsEnd = signal(false);

/** The scenes that this tab has clicked through to their ends, by the starts of their links. */
const finished = lastingSet("talk.finished");

export function click(direction: 1 | -1): void {
  wantsEnd.value = false;
  if (direction > 0 ? forward() : backward()) return;
  if (detour.value?.kind === "example" || isOffScene.value) goBack();
  else if (scene.value) leaveScene(direction);
  else showNextView(direction);
}

/** Going back finds a scene at its end. But one that the talk has jumped over opens at its start, with its question. */
function leaveScene(direction: 1 | -1): void {
  if (direction > 0 && talk.value) finished.add(talk.value.linkStart);
  if (!turnScene(direction) || direction > 0) return;
  const asks = unrevealed.value.length > 0 || screen.value.advance !== undefined;
  wantsEnd.value = !asks || finished.has(talk.value?.linkStart ?? "");
}

/** Returns whether the screen had a use for the click, as `backward` does. */
function forward(): boolean {
  const [secret] = unrevealed.value;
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
  const editors = views.value.filter(({ kind }) => kind === "editor");
  const next = editable.value ? editors[editors.indexOf(view.value) + direction] : undefined;
  if (next) showView(next.name);
}

function showEnd(): void {
  wantsEnd.value = false;
  revealAll();
  const { advance } = screen.value;
  for (let count = 0; advance && count < MOST_ADVANCES && advance(1); ) count++;
  if (!advance) seek(lastStep.value);
  stopClock();
}

/** Shows the scene as a talk leaves it, once the solver has all for it. */
export async function finishScene(signal: AbortSignal): Promise<void> {
  async function untilReady(): Promise<void> {
    do {
      await new Promise((resume) => setTimeout(resume, 20));
      signal.throwIfAborted();
    } while (isLoading.value || isAsking.value || screen.value.needs?.isWorking?.());
  }
  revealAll();
  await untilReady();
  showEnd();
  await untilReady();
}

export function startClicker(): void {
  effect(() => {
    if (wantsEnd.value && !isLoading.value) queueMicrotask(() => wantsEnd.value && showEnd());
  });
}
