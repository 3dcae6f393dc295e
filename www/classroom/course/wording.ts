// The frame around the course, and the words inside its pictures. Its sentences stand with their slides.

import type { Bar, Trip } from "./facts";

export const COURSE = {
  name: "Lesson",
  back: "Back",
  next: "Next",
  show: "Show me",
  finish: "Exercises",
  more: "More",
  explore: "Explore this",
  leave: "Leave the lesson",
  comeBack: "Back to the lesson",
  picture: "The picture for this sentence",
  pickMore: "Right so far. Pick the rest.",
  stopPresenting: "Stop presenting",
  agents: (numbers: readonly string[]) => `${numbers.length > 1 ? "agents" : "agent"} ${numbers.join(", ")}`,
};

export const WELCOME = {
  start: "Start the lesson",
  resume: "Continue the lesson",
  about: "About 20 minutes for the algorithm. The proofs follow.",
  skip: "Or explore on your own",
};

export const LABELS = {
  range: (range: number) => `range ${range}`,
  short: (units: number) => `${units} short`,
  yes: "yes",
  weight: "weight",
  gate: (number: number, position: string) => `gate ${number} = ${position}`,
  smallBand: "the small agent's band",
  bigAgents: (count: number) => `${count} big agents`,
  sets: "at most n^{2 log t} sets",
  surplus: (units: number) => (units === 0 ? "exact" : `${Math.abs(units)} too ${units < 0 ? "light" : "heavy"}`),
  columns: (t: number, isCounted: boolean) => `t = ${t}: ${isCounted ? t + 1 : "?"} columns`,
  sums: ["x", "2x + d", "4x + 2d + c", "8x + 4d + 2c + b", "16x + 8d + 4c + 2b + a"],
};

/** The pictures for a screen reader. */
export const SPOKEN = {
  line: (target: number) => `A line from 0 to ${target}.`,
  agent: (agent: number, position: number, range: number) =>
    `Agent ${agent} starts at ${position}, with range ${range}.`,
  trip: ({ agent, from, to }: Trip) => `Agent ${agent} carries from ${from} to ${to}.`,
  bar: ({ set, low, high }: Bar) =>
    `${low < high ? `From ${low} to ${high}` : `At ${low}`}, an entry lists ${set.join(" and ") || "nobody"}.`,
};
