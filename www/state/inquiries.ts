// Questions that go beyond the verdict. They have a worker of their own, and wait for a drag to end.

import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Instance } from "../model/instance";
import { Connection } from "../solver/connection";
import { startWorker } from "../solver/load";
import type { AnswerTo, Question } from "../solver/protocol";
import { shown } from "./answers";
import { notice } from "./notice";
import { FAULTS } from "./wording";
import { gesture } from "./work";

/** A worker that fails has most likely run out of memory. */
export const UNKNOWN = { kind: "unknown", limit: "memory" } as const;

const open: ReadonlySignal<Question | undefined>[] = [];
/** By each question's text. One that failed has `undefined`, so that it is not asked again. */
const answered = signal<{ instance?: Instance; found: ReadonlyMap<string, unknown> }>({ found: new Map() });
const found = computed(() => (answered.value.instance === shown.value ? answered.value.found : new Map()));

/** The answer to whatever `ask` asks about the instance shown. Questions are taken in the order of these calls. */
export function inquiry<Q extends Question>(
  ask: () => Q | undefined,
  ifFailed?: AnswerTo<Q>,
): ReadonlySignal<AnswerTo<Q> | undefined> {
  const question = computed(ask);
  open.push(question);
  return computed(() =>
    found.value.has(`${question.value}`) ? (found.value.get(`${question.value}`) ?? ifFailed) : undefined,
  );
}

export function startInquiring(): void {
  let connection: Connection<unknown> | undefined;
  let running: { instance: Instance; text: string } | undefined;

  function disconnect(): void {
    connection?.close();
    connection = running = undefined;
  }

  function finish(answer: unknown): void {
    if (!running) return;
    const { instance, text } = running;
    running = undefined;
    answered.value = { instance, found: new Map(found.peek()).set(text, answer) };
  }

  function fail(reason: string): void {
    connection?.close();
    connection = undefined;
    notice.value = FAULTS.inquiry(reason);
    finish(undefined);
  }

  effect(() => {
    const instance = shown.value;
    const wanted = gesture.value
      ? []
      : open.flatMap(({ value }) => (value && !found.value.has(`${value}`) ? [value] : []));
    // A question goes on behind another view, unless that has questions of its own.
    const isInTheWay = wanted.length > 0 && !wanted.some((question) => `${question}` === running?.text);
    if (running && (running.instance !== instance || gesture.value || isInTheWay)) disconnect();
    const [question] = wanted;
    if (running || !question) return;
    running = { instance, text: `${question}` };
    connection ??= new Connection(startWorker, { done: finish, progress() {}, failed: fail });
    connection.send(instance, { kind: "ask", question });
  });
}
