// The course: the lesson for a student alone, and in Present the lecture.

import { ALGORITHM } from "./chapters/algorithm";
import { HARDNESS } from "./chapters/hardness";
import { INVENTING } from "./chapters/inventing";
import { PROBLEM } from "./chapters/problem";
import { SPEED } from "./chapters/speed";
import type { Chapter, Topic } from "./slide";

export const CHAPTERS: readonly Chapter[] = [PROBLEM, INVENTING, ALGORITHM, SPEED, HARDNESS];
export const TOPICS = CHAPTERS.flatMap(({ topics }) => topics);
/** Every slide, with its topic and its step within that. */
export const PAGES = TOPICS.flatMap((topic) => topic.slides.map((slide, step) => ({ topic, step, slide })));

/** What `lesson=1` to `lesson=10` stand for. */
const NUMBERED = [
  "one-agent",
  "hand-off",
  "walking-back",
  "order",
  "greedy",
  "scan",
  "crossing",
  "table",
  "schedule",
  "hard",
];

export function findTopic(field: string): Topic | undefined {
  const wanted = NUMBERED[Number(field) - 1] ?? field;
  return TOPICS.find(({ name }) => name === wanted);
}
