// Where the learner is in the course, and what has been answered there.

import { batch, computed, effect, signal } from "@preact/signals";
import { at } from "../../model/numbers";
import { isOn } from "../../state/fields";
import { lesson } from "../../state/lesson";
import { presenting } from "../../state/look";
import { notice } from "../../state/notice";
import { openExample } from "../../state/opening";
import { attempt } from "../../state/storage";
import { embedded } from "../../state/view";
import { welcoming } from "../../state/welcome";
import { FAULTS } from "../../state/wording";
import { edits, type Origin, origin, pieceInstance } from "../../state/work";
import type { Place } from "../../wasm/relayline";
import type { Input, Now, Topic } from "./slide";
import { findTopic, PAGES, TOPICS } from "./topics";

/** Format version 1: `{"version": 1, "topic": NAME, "step": NUMBER}`. */
const KEY = "relayline.lesson";

export const page = computed(() =>
  PAGES.find(({ topic, step }) => topic.name === lesson.value?.topic && step === lesson.value.step),
);

const input = signal<Input>([]);
/** Where the handle is while it is held. An answer is judged only once it is let go. */
export const dragged = signal<number | undefined>(undefined);

export const reply = computed(() => (input.value.length > 0 ? page.value?.slide.task?.judge(input.value) : undefined));
export const isUnsolved = computed(() => page.value?.slide.task !== undefined && !reply.value?.isRight);

export const now = computed((): Now => {
  const value = input.value.at(-1) ?? page.value?.slide.task?.handle?.start ?? -1;
  const isMoved = dragged.value !== undefined && dragged.value !== value;
  return { input: input.value, value: dragged.value ?? value, isRight: !isMoved && (reply.value?.isRight ?? false) };
});

/** Presses an option, or puts the handle down. */
export function respond(value: number): void {
  const task = page.value?.slide.task;
  // A solved choice stays solved, but a handle stays live.
  if (!task || (task.options && !isUnsolved.value)) return;
  batch(() => {
    input.value = task.take(input.value, value);
    dragged.value = undefined;
  });
}

export function solveTask(): void {
  input.value = page.value?.slide.task?.solution ?? [];
}

/** Tells whether there was an answer. */
export function clearAnswer(): boolean {
  const hadAnswer = input.value.length > 0;
  input.value = [];
  return hadAnswer;
}

export function openTopic({ name, slides }: Topic, step = 0): void {
  batch(() => {
    lesson.value = { topic: name, step: Math.min(step, slides.length - 1) };
    input.value = [];
    dragged.value = detour.value = undefined;
    welcoming.value = false;
  });
}

export function openLinkedLesson({ lesson: name = "", step, present }: Place): void {
  const topic = findTopic(name);
  if (topic) openTopic(topic, Number(step ?? 0));
  else notice.value = FAULTS.linkLesson(name.slice(0, 20));
  if (isOn(present)) presenting.value = true;
}

/** Where the learner left the course for a full view, and the work that was opened there. */
export const detour = signal<{ topic: Topic; step: number; input: Input; work?: Origin } | undefined>(undefined);

export function explore(): void {
  const from = page.value;
  if (!from?.topic.explore) return;
  const link = from.topic.explore;
  batch(() => {
    const before = origin.value;
    openExample({ title: from.topic.title, link });
    detour.value = { ...from, input: input.value, work: origin.value === before ? undefined : origin.value };
  });
}

/** An instance that was only looked at gives way to the user's work again. */
export function comeBack(): void {
  const from = detour.value;
  if (!from) return;
  batch(() => {
    if (pieceInstance.value === from.work?.instance) edits.undo();
    openTopic(from.topic, from.step);
    input.value = from.input;
  });
}

function readStop(): { topic: Topic; step: number } | undefined {
  const { version, topic: name, step } = attempt((storage) => JSON.parse(storage.getItem(KEY) ?? "")) ?? {};
  const topic = version === 1 && TOPICS.find((each) => each.name === name);
  return topic && Number.isInteger(step) && step >= 0 ? { topic, step } : undefined;
}

export const hasBegun = (): boolean => readStop() !== undefined;

export function resumeLesson(): void {
  const { topic, step } = readStop() ?? at(PAGES, 0);
  openTopic(topic, step);
}

/** A lecture or an embedded page is not the student's own way through. */
export function startRemembering(): void {
  effect(() => {
    if (!lesson.value || presenting.value || embedded.value) return;
    const [stop, isAtEnd] = [JSON.stringify({ version: 1, ...lesson.value }), page.value === PAGES.at(-1)];
    attempt((storage) => (isAtEnd ? storage.removeItem(KEY) : storage.setItem(KEY, stop)));
  });
}
