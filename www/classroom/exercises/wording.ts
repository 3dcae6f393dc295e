// Exercises, the worksheet and its answer key.

import { type Agent, agentsAt, format, type Instance } from "../../model/instance";
import { counted, formatCount } from "../../model/numbers";
import { listOf, type Sentence, say, setOf } from "../../model/sentence";
import type { Level } from "../../wasm/relayline";

export const LEVELS: Record<Level, string> = {
  easy: "Easy: three agents",
  medium: "Medium: five agents, forward greedy fails",
  hard: "Hard: seven agents, forward greedy fails",
  expert: "Expert: seven agents, all greedy rules fail",
};

export const SOURCES = {
  generated: "Generated, as above",
  stage: "The instance on the stage",
  kept: "Work kept in this browser",
  deck: "The scenes of the open deck",
};

export const ASKS = {
  order: "An order that delivers",
  columns: "Columns of the paper's table",
  both: "An order, and columns",
};

export const EXERCISES = {
  title: "Exercises",
  about: "A level and a seed give the same exercise on every machine. In about one in four, no order delivers.",
  level: "Level",
  seed: "Seed",
  start: "Try it",
  onPaper: "On paper",
  source: "Instances",
  count: "Exercises to print, from this seed on",
  nothing: {
    kept: "No work is kept yet. An instance is kept as soon as you edit it.",
    deck: "No deck with instances is open. Open one from the menu “Learn”.",
  },
  ask: "Ask for",
  points: "Columns at these points p",
  anyPoints: "Such as 18, 14. If empty, up to three are chosen.",
  worksheet: "Worksheet",
  key: "Answer key",
};

export const SHEET = {
  worksheet: "Data delivery on a line: worksheet",
  key: "Data delivery on a line: answer key",
  student: "Name:",
  rules:
    "Each agent may move once: it walks to the message, and then carries it toward t. Both walks together must not be longer than its range.",
  task: "For each exercise, give a feasible schedule, which is an order of agents that delivers the message from s to t, or say that none exists.",
  heading: (number: number) => `Exercise ${number}`,
  seed: (level: Level, seed: number) => `${level}, seed ${seed}`,
  ends: (instance: Instance) =>
    `The message must go from ${format(instance, instance.source)} to ${format(instance, instance.target)}.`,
  agent: (instance: Instance, agent: Agent): Sentence =>
    say`${agent} is at ${format(instance, agent.position)} with range ${format(instance, agent.range)}. `,
  answer: "Order, or “none”:",
  order: (agents: readonly Agent[]): Sentence =>
    agents.length === 0
      ? ["The source is the target, so nobody needs to move."]
      : say`One order that delivers is ${listOf(agents, agents.length)}. There may be others.`,
  none: (instance: Instance, end: bigint, agents: readonly Agent[]): Sentence =>
    agents.length === 0
      ? ["No order delivers. No agent can move the message toward t."]
      : say`No order delivers. At best the message gets to ${format(instance, end)}, with ${listOf(agents, agents.length)}.`,
};

export const COLUMNS = {
  task: "Fill in the empty rows. Each is a column of the paper's table, and those that it builds on are given. An agent crosses $p$ if it starts at $p$ or right of it, and can walk left of $p$. X_p is the set of these agents. At the target, only T[t, ∅] is true. Elsewhere T[p, A] is true if three things hold. An agent a_p of X_p can bring the message from $p$ to a point $p′$ further right. Some T[p′, A′] is true, and $A′$ does not hold a_p. And $A = {a_p} ∪ (A′ ∩ X_p)$. Leave out a set if a part of it is true at $p$ too.",
  headings: ["$p$", "X_p", "The minimal sets $A$ for which T[p, A] is true"],
  given: "given",
  points: (instance: Instance, first: bigint, last: bigint) =>
    first === last ? format(instance, first) : `${format(instance, first)} to ${format(instance, last)}`,
  notes: (instance: Instance): string =>
    [
      instance.target < instance.source && "Here t lies left of s, so left and right change places.",
      instance.decimals > 0 && `The table has a column at every multiple of ${format(instance, 1n)}.`,
    ]
      .filter(Boolean)
      .join(" "),
  sets: (instance: Instance, sets: readonly number[][]): Sentence =>
    sets.length === 0 ? ["none"] : sets.flatMap((set, index) => [index ? ", " : "", setOf(agentsAt(instance, set))]),
};

/** Why there is no sheet. */
export const UNFIT = {
  none: "There is no instance to print. Choose at least one.",
  named: (title: string, reason: string) => `“${title}” cannot go on the sheet. ${reason}`,
  agents: (count: number, most: number) => `It has ${counted(count, "agent")}, and a page has room for ${most}.`,
  search: "Its answer was not found quickly enough.",
  table: "Its table is too large to ask about. Ask for an order only, or use smaller numbers.",
  noColumns: "Its table has no column between s and t. Ask for an order only.",
  sets: (p: string, count: number, most: number) =>
    `Its column at ${p} has ${formatCount(count)} true sets, and a sheet has room for ${most}.`,
  points: (most: number) => `A sheet has room for ${most} of its columns.`,
  point: (p: string, first: string, last: string, step: string) =>
    `It has no column to ask about at ${p}. They go from ${first} to ${last}, in steps of ${step}.`,
};
