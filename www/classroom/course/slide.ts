// What the course is made of: topics, their slides, and the four kinds of task.

import type { Drawing } from "./picture/pen";
import { COURSE } from "./wording";

export interface Topic {
  /** Links carry it, so it never changes. */
  name: string;
  title: string;
  /** A link to the full view on the same instance. */
  explore?: string;
  /** Asides on the paper. They are also the lecturer's notes. */
  more: string;
  slides: readonly Slide[];
}

export interface Chapter {
  title: string;
  topics: readonly Topic[];
}

/** One thought. In its words, [3] is the disc of agent 3. */
export interface Slide {
  tell: string;
  task?: Task;
  draw(now: Now): Drawing;
}

/** What the learner has done on a slide: the options pressed, or where the handle is. */
export type Input = readonly number[];

export interface Now {
  input: Input;
  /** The option pressed last, or where the handle is. Before any option, -1. */
  value: number;
  isRight: boolean;
}

export interface Reply {
  isRight: boolean;
  text: string;
}

export interface Task {
  ask: string;
  /** In place of `ask`, while an answer is begun but not complete. */
  goOn?: string;
  options?: readonly string[];
  /** Named as a screen reader says it. */
  handle?: { name: string; start: number; least: number; most: number };
  /** What a clicker or "Show me" puts in. */
  solution: Input;
  /** The input after one more press or move. */
  take(input: Input, value: number): Input;
  /** Nothing while the answer is not complete. */
  judge(input: Input): Reply | undefined;
}

export const right = (text: string): Reply => ({ isRight: true, text });
export const wrong = (text: string): Reply => ({ isRight: false, text });

/** One option is right, and each has its reason. */
export const choose = (ask: string, ...options: [label: string, reply: Reply][]): Task => ({
  ask,
  options: options.map(([label]) => label),
  solution: [options.findIndex(([, { isRight }]) => isRight)],
  take: (_, option) => [option],
  judge: ([option = -1]) => options[option]?.[1],
});

/** All options without an objection must be picked. One with an objection is let go at the next press. */
export function pickAll(ask: string, options: [label: string, objection?: string][], reply: string): Task {
  const objectionTo = (option: number | undefined): string | undefined => options[option ?? -1]?.[1];
  const solution = [...options.keys()].filter((option) => !objectionTo(option));
  return {
    ask,
    goOn: COURSE.pickMore,
    options: options.map(([label]) => label),
    solution,
    take: (input, option) => [...input.filter((other) => other !== option && !objectionTo(other)), option],
    judge(input) {
      const objection = objectionTo(input.at(-1));
      return objection ? wrong(objection) : input.length === solution.length ? right(reply) : undefined;
    },
  };
}

export const drag = (
  ask: string,
  handle: NonNullable<Task["handle"]> & { goal: number },
  judge: (value: number) => Reply,
): Task => ({
  ask,
  handle,
  solution: [handle.goal],
  take: (_, value) => [value],
  judge: ([value = handle.start]) => (value === handle.start ? undefined : judge(value)),
});
