// Exercises, the worksheet and its answer key.

import { type Agent, format, type Instance } from "../../model/instance";
import { listOf, type Sentence, say } from "../../model/sentence";
import type { Level } from "../../wasm/relayline";

export const LEVELS: Record<Level, string> = {
  easy: "Easy: three agents",
  medium: "Medium: five agents, forward greedy fails",
  hard: "Hard: seven agents, forward greedy fails",
  expert: "Expert: seven agents, all greedy rules fail",
};

export const EXERCISES = {
  next: "Next exercise",
  open: "Exercises…",
  title: "Exercises",
  about: "A level and a seed give the same exercise on every machine. In about one in four, no order delivers.",
  level: "Level",
  seed: "Seed",
  start: "Try it",
  count: "Exercises to print, from this seed on",
  worksheet: "Worksheet",
  key: "Answer key",
  name: (level: Level, seed: number) => `Exercise: ${level}, seed ${seed}`,
};

export const SHEET = {
  print: "Print",
  worksheet: "Data delivery on a line: worksheet",
  key: "Data delivery on a line: answer key",
  student: "Name:",
  task: "Each agent may move once: it walks to the message, and then carries it toward t. Both walks together must not be longer than its range. For each exercise, give a feasible schedule, which is an order of agents that delivers the message from s to t, or say that none exists.",
  heading: (number: number, level: Level, seed: number) => `Exercise ${number} (${level}, seed ${seed})`,
  ends: (target: string) => `The message must go from 0 to ${target}.`,
  agent: (name: string, position: string, range: string) => `${name} is at ${position} with range ${range}.`,
  answer: "Order, or “none”:",
  order: (agents: readonly Agent[]): Sentence =>
    say`One order that delivers is ${listOf(agents)}. There may be others.`,
  none: (instance: Instance, end: bigint, agents: readonly Agent[]): Sentence =>
    say`No order delivers. At best the message gets to ${format(instance, end)}, with ${listOf(agents)}.`,
};
