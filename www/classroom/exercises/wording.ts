// Exercises, the worksheet and its answer key.

import { type Agent, format, type Instance } from "../../model/instance";
import { listOf, type Sentence, say } from "../../model/sentence";
import type { Level } from "../../wasm/relayline";

export const LEVELS: Record<Level, string> = {
  easy: "Easy: three agents",
  medium: "Medium: five agents, no greedy rule works",
  hard: "Hard: seven agents, no greedy rule works",
};

export const EXERCISES = {
  next: "Next exercise",
  open: "Exercises…",
  title: "Exercises",
  about: "A level and a seed give the same exercise on every machine. About one in four has no solution.",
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
  task: "Each agent can walk at most its range in all, and may move once. It walks to the message and carries it toward t. For each exercise, give an order that delivers the message from s to t, or say that none exists.",
  heading: (number: number, level: Level, seed: number) => `Exercise ${number} (${level}, seed ${seed})`,
  ends: (target: string) => `The message must go from 0 to ${target}.`,
  agent: (name: string, position: string, range: string) => `${name} is at ${position} with range ${range}.`,
  answer: "Order, or “none”:",
  order: (agents: readonly Agent[]): Sentence =>
    say`One order that delivers is ${listOf(agents)}. There may be others.`,
  none: (instance: Instance, end: bigint, agents: readonly Agent[]): Sentence =>
    say`No order delivers. At best the message gets to ${format(instance, end)}, with ${listOf(agents)}.`,
};
