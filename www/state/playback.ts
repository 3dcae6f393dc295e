// The step of the open screen, and the one clock that animates it.
// A screen's script says which steps there are. The piece remembers each view's step as a bookmark, which is more than
// a number so that it still finds its place after an edit. The modes of a view share its bookmark.

import { batch, computed, effect, signal } from "@preact/signals";
import { clamp } from "../model/numbers";
import { type Bookmark, type Script, STILL } from "../model/script";
import { shown } from "./answers";
import { reducedMotion } from "./look";
import { screen } from "./screen";
import { piece } from "./situation";
import { showsPiece, view } from "./view";

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 16] as const;
/** One frame counts for at most this long. A hidden tab gets no frames, and must not jump ahead when it returns. */
const LONGEST_FRAME_SECONDS = 0.1;
/** The time into a step at which its movement is over, however long that takes. */
const SETTLED = Number.POSITIVE_INFINITY;

/** The bookmarks, by the name of the view. */
type Bookmarks = Partial<Record<string, Bookmark>>;

export const script = computed((): Script => screen.value.steps?.script() ?? STILL);

const decimals = computed(() => (showsPiece.value ? shown.value : piece.value.instance).decimals);

/** The piece's bookmarks. One may name a point of the line, which is converted if an edit has changed the unit. */
const bookmarks = computed((): Bookmarks => {
  const { byView, decimals: oldDecimals } = piece.value.bookmarks.value;
  if (oldDecimals === decimals.value) return byView;
  const convert = ([name, bookmark]: [string, Bookmark | undefined]): [string, Bookmark | undefined] => {
    if (!bookmark?.column) return [name, bookmark];
    const p = (bookmark.column.p * 10n ** BigInt(decimals.value)) / 10n ** BigInt(oldDecimals);
    return [name, { ...bookmark, column: { ...bookmark.column, p } }];
  };
  return Object.fromEntries(Object.entries(byView).map(convert));
});

function setBookmark(bookmark: Bookmark): void {
  const byView = { ...bookmarks.value, [view.value.name]: bookmark };
  piece.value.bookmarks.value = { decimals: decimals.value, byView };
}

/** Seconds into the current step. */
const elapsed = signal(SETTLED);
/** "stepping" runs the current step to its end; "playing" goes on to the next. */
const clock = signal<"still" | "stepping" | "playing">("still");

/**
 * Counts the times that the user has stepped or started to play, so that a phone can scroll to the picture each time.
 */
export const steppings = signal(0);
export const speed = signal<number>(1);
export const playing = computed(() => clock.value === "playing");
export const bookmark = computed(() => bookmarks.value[view.value.name]);
/** Gives the steps of the scene on the screen. `deck/talk.ts` sets this once, since this folder knows no decks. */
export const sceneSteps = signal((): { first?: number; last?: number } => ({}));
/**
 * A deck's scene runs from `firstStep` to `stepLimit`, and a click past either end turns to another scene. The script
 * is cut off after `stepLimit`, but the steps before `firstStep` can still be reached with the slider.
 */
export const firstStep = computed(() => sceneSteps.value().first ?? 0);
export const stepLimit = computed(() => sceneSteps.value().last ?? Number.POSITIVE_INFINITY);
export const step = computed(() => Math.min(stepLimit.value, script.value.locate(bookmark.value ?? { step: 0 })));
export const lastStep = computed(() => Math.min(stepLimit.value, script.value.length - 1));

/** How much of the current step's movement is done, from 0 to 1. */
export const progress = computed(() => {
  const { move } = script.value.timing(step.value);
  return elapsed.value >= move || (reducedMotion.value && clock.value !== "still") ? 1 : elapsed.value / move;
});

function setStep(next: number, seconds: number): void {
  // Until the solver has answered there are no steps, and the step that a link asked for must not be written over.
  if (lastStep.value === 0) return;
  const to = clamp(next, 0, lastStep.value);
  const goTo = screen.value.steps?.goTo;
  if (!goTo) goToBookmark(script.value.bookmark(to), seconds);
  else
    batch(() => {
      goTo(to);
      elapsed.value = seconds;
    });
}

export function goToBookmark(bookmark: Bookmark, seconds = SETTLED): void {
  batch(() => {
    setBookmark(bookmark);
    elapsed.value = seconds;
  });
}

/** The next step in this direction at which stepping stops. */
function neighbour(direction: 1 | -1): number {
  let next = step.value + direction;
  while (next > 0 && next < lastStep.value && screen.value.steps?.stopsAt?.(next) === false) next += direction;
  return next;
}

/** Goes to a step, and stops the clock. A position such as 2.5 is halfway through the movement of step 3. */
export function seek(position: number): void {
  const next = clamp(Math.ceil(position), 0, lastStep.value);
  const share = Math.max(0, position) - (next - 1);
  clock.value = "still";
  setStep(next, share >= 1 ? SETTLED : share * script.value.timing(next).move);
}

export function stepBack(): void {
  steppings.value++;
  seek(neighbour(-1));
}

export function stepForward(): void {
  steppings.value++;
  if (step.value === lastStep.value) seek(step.value);
  else {
    setStep(neighbour(1), 0);
    clock.value = "stepping";
  }
}

/** Animates the final step of the script from its start. */
export function playLastStep(): void {
  setStep(lastStep.value, 0);
  clock.value = "stepping";
}

export function togglePlay(): void {
  steppings.value++;
  // Pause freezes a walk where it is. A script of separate steps first finishes the step, since half a step says nothing.
  if (playing.value) clock.value = script.value.continuous && !reducedMotion.value ? "still" : "stepping";
  else if (lastStep.value > 0) {
    if (step.value === lastStep.value) setStep(firstStep.value < lastStep.value ? firstStep.value : 0, SETTLED);
    if (progress.value === 1) setStep(neighbour(1), 0);
    clock.value = "playing";
  }
}

export function changeSpeed(direction: 1 | -1): void {
  const index = (SPEEDS as readonly number[]).indexOf(speed.value);
  speed.value = SPEEDS[index + direction] ?? speed.value;
}

/** Sets the step of the open view by its number. This works even before the solver has given the script. */
export function bookmarkStep(step: number): void {
  setBookmark({ step, isBare: true });
  stopClock();
}

/** Stops the clock, and shows the step at its end. */
export function stopClock(): void {
  clock.value = "still";
  elapsed.value = SETTLED;
}

/** Moves the clock on. While playing, that may pass the ends of several steps. */
function advance(seconds: number): void {
  let time = elapsed.value + seconds;
  for (;;) {
    const { move, rest } = script.value.timing(step.value);
    // A screen with `stopsAt`, such as Predict, waits for the user at every stop, so Play does not run on there.
    const goesOn = playing.value && step.value < lastStep.value && !screen.value.steps?.stopsAt;
    const isWaitingForAnswers = playing.value && lastStep.value === 0;
    if (isWaitingForAnswers) return;
    if (time < move + (goesOn ? rest : 0)) break;
    if (!goesOn) {
      stopClock();
      return;
    }
    // `time` is infinite if the step had settled already.
    time = Math.min(time - move - rest, seconds);
    setStep(neighbour(1), time);
  }
  elapsed.value = time;
}

export function startClock(): void {
  effect(() => {
    if (clock.value === "still") return;
    let before = performance.now();
    let request = requestAnimationFrame(function tick(now) {
      request = requestAnimationFrame(tick);
      const seconds = clamp((now - before) / 1000, 0, LONGEST_FRAME_SECONDS);
      before = now;
      batch(() => advance(seconds * speed.value));
    });
    return () => cancelAnimationFrame(request);
  });
  screen.subscribe(stopClock);
  // A link gives only the number of a step. Once the script is there, that becomes a full bookmark.
  effect(() => {
    if (bookmark.value?.isBare) setStep(step.value, SETTLED);
  });
  piece.subscribe(stopClock);
}
