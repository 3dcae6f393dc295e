// Which slide of the course is open, and what the student has answered there. A topic's slides are the steps of its screen.

import { batch, computed, effect, signal } from "@preact/signals";
import { at } from "../../model/numbers";
import { presenting } from "../../state/look";
import { visitExample } from "../../state/opening";
import { bookmarkStep, firstStep, lastStep, seek, step } from "../../state/playback";
import { isOpen } from "../../state/screen";
import { lastingSet } from "../../state/session";
import { detour, talk } from "../../state/situation";
import { readStored, writeStored } from "../../state/storage";
import { embedded } from "../../state/view";
import { borrow, outside } from "../../state/where";
import { FAULTS } from "../../state/wording";
import type { Place } from "../../wasm/relayline";
import type { Input, Now, Slide, Topic } from "./slide";
import { findTopic, PAGES, TOPICS } from "./topics";

/** The name of the course's view, and of the field that names a topic in a link. */
export const LESSON = "lesson";

/** Where the student stopped. Format version 1: `{"version": 1, "topic": NAME, "step": NUMBER}`. */
const KEY = "relayline.lesson";

export const topic = signal(at(TOPICS, 0));
/** The open slide with its topic and step, or `undefined` outside the course. */
export const page = computed(() =>
  isOpen(LESSON) ? PAGES.find((each) => each.topic === topic.value && each.step === step.value) : undefined,
);

/** The last answer, and the slide on which it was given. */
const answer = signal<{ slide?: Slide; input: Input }>({ input: [] });
export const input = computed(() => (answer.value.slide === page.value?.slide ? answer.value.input : []));
/** Where the handle is while it is held. An answer is judged only once it is let go. */
export const dragged = signal<number | undefined>(undefined);

export const reply = computed(() => (input.value.length > 0 ? page.value?.slide.task?.judge(input.value) : undefined));
export const isUnsolved = computed(() => page.value?.slide.task !== undefined && !reply.value?.isRight);

export const now = computed((): Now => {
  const value = input.value.at(-1) ?? page.value?.slide.task?.handle?.start ?? -1;
  const isMoved = dragged.value !== undefined && dragged.value !== value;
  return { input: input.value, value: dragged.value ?? value, isRight: !isMoved && (reply.value?.isRight ?? false) };
});

export function setInput(input: Input = []): void {
  batch(() => {
    answer.value = { slide: page.value?.slide, input };
    dragged.value = undefined;
  });
}

/** Presses an option, or puts the handle down. */
export function respond(value: number): void {
  const task = page.value?.slide.task;
  // A solved choice stays solved, but a handle stays live.
  if (task && (!task.options || isUnsolved.value)) setInput(task.take(input.value, value));
}

const solveTask = (): void => setInput(page.value?.slide.task?.solution);

/** The slides whose answers this tab has shown. */
const answersSeen = lastingSet("lesson.seen");
const nameOfSlide = computed(() => `${topic.value.name} ${step.value}`);

/** Going back finds a slide as it was left, with its answer. But one that was skipped still asks. */
function showAsLeft(): void {
  if (answersSeen.has(nameOfSlide.value)) solveTask();
}

/** Forward shows the answer, and then the next slide. Backward undoes each of those. Returns whether there was one. */
export function advance(direction: 1 | -1): boolean {
  const next = step.value + direction;
  if (direction > 0 && isUnsolved.value) solveTask();
  else if (direction < 0 && input.value.length > 0) setInput();
  else if (next < firstStep.value || next > lastStep.value) return false;
  else
    batch(() => {
      seek(next);
      if (direction < 0) showAsLeft();
    });
  return true;
}

/** Within the course, turns to another topic. */
export function turnTo(next: Topic, step = 0): void {
  batch(() => {
    topic.value = next;
    bookmarkStep(step);
    setInput();
  });
}

/** Goes to the start of the next topic, or to the end of the one before. Returns whether there is one. */
export function runOn(direction: 1 | -1): boolean {
  const next = TOPICS[TOPICS.indexOf(topic.value) + direction];
  if (!next) return false;
  batch(() => {
    turnTo(next, direction > 0 ? 0 : next.slides.length - 1);
    if (direction < 0) showAsLeft();
  });
  return true;
}

/** The topic that a link names. Throws a `RangeError` if there is none. */
export function topicOf({ lesson = "" }: Place): Topic {
  const found = findTopic(lesson);
  if (!found) throw new RangeError(FAULTS.linkLesson(lesson.slice(0, 20)));
  return found;
}

/** Opens the course at a link's place, as a detour. Throws as `topicOf` does, and then changes nothing. */
export function openLesson(place: Place): void {
  topicOf(place);
  borrow("lesson", { place, back: outside("lesson", "scene"), talk: undefined });
}

export function explore(): void {
  const { title, explore: link } = topic.value;
  if (link) visitExample(title, link);
}

function readStop(): Place | undefined {
  const { version, topic: name, step = -1 } = readStored<{ version: 1; topic: string; step: number }>(KEY) ?? {};
  const isWhole = version === 1 && TOPICS.some((each) => each.name === name) && Number.isInteger(step) && step >= 0;
  return isWhole ? { lesson: name, step: `${step}` } : undefined;
}

export const hasBegun = (): boolean => readStop() !== undefined;

export const resumeLesson = (): void => openLesson(readStop() ?? { lesson: at(TOPICS, 0).name });

/** Notes which answers were seen, and keeps where the student stopped. */
export function startRemembering(): void {
  effect(() => {
    if (reply.value?.isRight) answersSeen.add(nameOfSlide.value);
  });
  effect(() => {
    // A talk or an embedded page is not the student's own way through, so it does not count.
    if (!page.value || detour.value?.kind !== "lesson" || talk.value || presenting.value || embedded.value) return;
    const stop = { version: 1, topic: page.value.topic.name, step: page.value.step };
    writeStored(KEY, page.value === PAGES.at(-1) ? undefined : stop);
  });
}
