// The current step, and the one clock that moves it.

import { batch, computed, effect, signal } from "@preact/signals";
import { clamp } from "../model/numbers";
import { type Bookmark, type Script, STILL } from "../model/script";
import { shown } from "./answers";
import { reducedMotion } from "./look";
import { piece } from "./route";
import { screen } from "./screen";
import { showsPiece, view } from "./view";

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 16] as const;
/** A hidden tab gets no frames, and must not jump ahead when it returns. */
const LONGEST_FRAME_SECONDS = 0.1;
const SETTLED = Number.POSITIVE_INFINITY;

/** By the name of the view. */
type Bookmarks = Partial<Record<string, Bookmark>>;

export const script = computed((): Script => screen.value.steps?.script() ?? STILL);

const decimals = computed(() => (showsPiece.value ? shown.value : piece.value.instance).decimals);

/** The piece's bookmarks. If an edit has changed the number of decimal places, their points are converted. */
const bookmarks = computed((): Bookmarks => {
  const { byView: bookmarks, ...then } = piece.value.bookmarks.value;
  if (then.decimals === decimals.value) return bookmarks;
  const convert = ([name, bookmark]: [string, Bookmark | undefined]): [string, Bookmark | undefined] => {
    if (!bookmark?.column) return [name, bookmark];
    const p = (bookmark.column.p * 10n ** BigInt(decimals.value)) / 10n ** BigInt(then.decimals);
    return [name, { ...bookmark, column: { ...bookmark.column, p } }];
  };
  return Object.fromEntries(Object.entries(bookmarks).map(convert));
});

function setBookmark(bookmark: Bookmark): void {
  const byView = { ...bookmarks.value, [view.value.name]: bookmark };
  piece.value.bookmarks.value = { decimals: decimals.value, byView };
}

/** Seconds into the current step. */
const elapsed = signal(SETTLED);
/** "stepping" runs the current step to its end; "playing" goes on to the next. */
const clock = signal<"still" | "stepping" | "playing">("still");

/** Counts the times that the user has stepped or started to play. */
export const steppings = signal(0);
export const speed = signal<number>(1);
export const playing = computed(() => clock.value === "playing");
export const bookmark = computed(() => bookmarks.value[view.value.name]);
/** The step at which a deck's scene opens, and the one at which it ends. A clicker leaves the scene at either. */
export const firstStep = signal(0);
export const stepLimit = signal(Number.POSITIVE_INFINITY);
export const step = computed(() => Math.min(stepLimit.value, script.value.locate(bookmark.value ?? { step: 0 })));
export const lastStep = computed(() => Math.min(stepLimit.value, script.value.length - 1));

/** How much of the current step's movement is done, from 0 to 1. */
export const progress = computed(() => {
  const { move } = script.value.timing(step.value);
  return elapsed.value >= move || (reducedMotion.value && clock.value !== "still") ? 1 : elapsed.value / move;
});

function setStep(next: number, seconds: number): void {
  // With the answers still to come, a link's step must be kept.
  if (lastStep.value === 0) return;
  const [to, goTo] = [clamp(next, 0, lastStep.value), screen.value.steps?.goTo];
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

function neighbour(direction: 1 | -1): number {
  let next = step.value + direction;
  while (next > 0 && next < lastStep.value && screen.value.steps?.stopsAt?.(next) === false) next += direction;
  return next;
}

/** Goes to a step, or with a fraction part of the way into one. */
export function seek(position: number): void {
  const next = clamp(Math.ceil(position), 0, lastStep.value);
  const share = position - (next - 1);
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

export function playLastStep(): void {
  setStep(lastStep.value, 0);
  clock.value = "stepping";
}

export function togglePlay(): void {
  steppings.value++;
  if (playing.value) clock.value = script.value.continuous && !reducedMotion.value ? "still" : "stepping";
  else if (lastStep.value > 0) {
    if (step.value === lastStep.value) setStep(0, SETTLED);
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
  settle();
}

/** Stops the clock, and shows the step at its end. */
export function settle(): void {
  clock.value = "still";
  elapsed.value = SETTLED;
}

function advance(seconds: number): void {
  let time = elapsed.value + seconds;
  for (;;) {
    const { move, rest } = script.value.timing(step.value);
    const goesOn = playing.value && step.value < lastStep.value && !screen.value.steps?.stopsAt;
    const isWaitingForAnswers = playing.value && lastStep.value === 0;
    if (isWaitingForAnswers) return;
    if (time < move + (goesOn ? rest : 0)) break;
    if (!goesOn) {
      settle();
      return;
    }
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
  screen.subscribe(settle);
  // A link gives a bare number. It becomes a place that outlasts edits once the script is there.
  effect(() => {
    if (bookmark.value?.isBare) setStep(step.value, SETTLED);
  });
  piece.subscribe(settle);
}
