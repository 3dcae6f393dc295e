// Questions to the solver that go beyond the verdict, such as a hint or a repair. The open screen says which it needs.
// They have a worker of their own and wait for a drag to end, so that they never slow the verdict down.

import { computed, effect, signal } from "@preact/signals";
import type { Instance } from "../model/instance";
import { WorkerDriver } from "../solver/driver";
import type { AnswerTo, Question } from "../solver/protocol";
import { shown } from "./answers";
import { notice } from "./notice";
import { screen } from "./screen";
import { FAULTS } from "./wording";
import { gesture } from "./work";

/** The answer to use for a question whose worker failed. It has most likely run out of memory. */
export const UNKNOWN = { kind: "unknown", limit: "memory" } as const;

/**
 * The answers about one instance. A question is a list of plain values, so the list as a string is its key.
 * A question that failed has the value `undefined`, so that it is not asked again.
 */
const answered = signal<{ instance?: Instance; found: ReadonlyMap<string, unknown> }>({ found: new Map() });
const found = computed(() => (answered.value.instance === shown.value ? answered.value.found : new Map()));

/**
 * The answer to a question about the instance shown, or `undefined` so far. This only looks it up: the solver is asked
 * if the open screen lists the question in its `needs`.
 */
export const answerTo = <Q extends Question>(question: Q, ifFailed?: AnswerTo<Q>): AnswerTo<Q> | undefined =>
  found.value.has(`${question}`) ? (found.value.get(`${question}`) ?? ifFailed) : undefined;

const unanswered = computed(() =>
  (gesture.value ? [] : (screen.value.needs?.questions?.() ?? [])).filter((it) => !found.value.has(`${it}`)),
);
export const isAsking = computed(() => unanswered.value.length > 0);

export function startAsking(): void {
  const driver = new WorkerDriver();
  let running: { instance: Instance; text: string } | undefined;

  function ask(instance: Instance, question: Question): void {
    function done(answer: unknown): void {
      running = undefined;
      answered.value = { instance, found: new Map(found.peek()).set(`${question}`, answer) };
    }
    function failed(reason: string): void {
      notice.value = FAULTS.question(reason);
      done(undefined);
    }
    running = { instance, text: `${question}` };
    driver.sendInParts({ kind: "ask", question }, { done, failed }, instance);
  }

  effect(() => {
    const instance = shown.value;
    const waiting = unanswered.value;
    // A running question goes on when the user opens another view, unless that view has other questions.
    const isInTheWay = waiting.length > 0 && !waiting.some((question) => `${question}` === running?.text);
    if (running && (running.instance !== instance || gesture.value || isInTheWay)) {
      driver.close();
      running = undefined;
    }
    if (!running && waiting[0]) ask(instance, waiting[0]);
  });
}
