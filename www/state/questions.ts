// Questions that go beyond the verdict. They have a worker of their own, and wait for a drag to end.

import { computed, effect, signal } from "@preact/signals";
import type { Instance } from "../model/instance";
import { WorkerDriver } from "../solver/driver";
import type { AnswerTo, Question } from "../solver/protocol";
import { shown } from "./answers";
import { notice } from "./notice";
import { screen } from "./screen";
import { FAULTS } from "./wording";
import { gesture } from "./work";

/** A worker that fails has most likely run out of memory. */
export const UNKNOWN = { kind: "unknown", limit: "memory" } as const;

/** By each question's text. One that failed has `undefined`, so that it is not asked again. */
const answered = signal<{ instance?: Instance; found: ReadonlyMap<string, unknown> }>({ found: new Map() });
const found = computed(() => (answered.value.instance === shown.value ? answered.value.found : new Map()));

/** What is known of a question about the instance shown. It is only put to the solver if the open screen needs it. */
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
    driver.sendGently({ kind: "ask", question }, { done, failed }, instance);
  }

  effect(() => {
    const [instance, open] = [shown.value, unanswered.value];
    // A question goes on behind another view, unless that has questions of its own.
    const isInTheWay = open.length > 0 && !open.some((question) => `${question}` === running?.text);
    if (running && (running.instance !== instance || gesture.value || isInTheWay)) {
      driver.close();
      running = undefined;
    }
    if (!running && open[0]) ask(instance, open[0]);
  });
}
