// The course's slides, after every answer that a learner can give.

import { Pen } from "../../www/classroom/course/picture/pen";
import { PAGES } from "../../www/classroom/course/topics";
import { LIGHT } from "../../www/stage/theme";
import { measure } from "./measure.js";
import "./solved.js";

/** Every input that up to four presses, or one drag, can give. */
function inputsOf(task) {
  if (!task) return [[]];
  const { least = 0, most = task.options.length - 1 } = task.handle ?? {};
  const values = Array.from({ length: most - least + 1 }, (_, index) => least + index);
  const found = new Map([["", []]]);
  for (const input of found.values()) {
    if (input.length > 0 && task.judge(input)?.isRight) continue;
    for (const next of values.map((value) => task.take(input, value))) found.set(`${next}`, next);
  }
  return [...found.values()];
}

export function stateOf(slide, input) {
  const reply = input.length > 0 ? slide.task.judge(input) : undefined;
  const now = { input, value: input.at(-1) ?? slide.task?.handle?.start ?? -1, isRight: reply?.isRight ?? false };
  return { slide, reply, now };
}

export const states = PAGES.flatMap(({ topic, step, slide }) =>
  inputsOf(slide.task).map((input) => ({ name: `${topic.name} ${step} [${input}]`, ...stateOf(slide, input) })),
);

/** The pen that has drawn the state's picture. */
export function pictureOf({ slide, now }, size = { width: 1024, height: 470 }) {
  const pen = new Pen(size, LIGHT, measure);
  slide.draw(now)(pen);
  return pen;
}
