// The verdict, and what can be done about it.

import { counted, formatCount } from "../../model/numbers";

export const HEADLINES = {
  feasible: "The message can be delivered",
  infeasible: "The message cannot be delivered",
  unknown: "The answer is unknown",
  pending: "Searching…",
  hidden: "Can it be delivered?",
};

export const DETAILS = {
  arrived: "It is at the target already.",
  uses: (legs: number, agents: number) => `One schedule uses ${formatCount(legs)} of ${counted(agents, "agent")}.`,
  seekingAttempt: "Looking for the best attempt…",
  atBest: (end: string, short: string) => `At best it gets to ${end}, which is ${short} short.`,
  bestFound: (end: string, short: string) =>
    `The best attempt found gets to ${end}, which is ${short} short. Whether any gets further is unknown.`,
  outOfTime: (seconds: number) => `The search used up its ${formatCount(seconds)} seconds.`,
  outOfMemory: (bytes: number) =>
    `The search used up the ${formatCount(bytes / 2 ** 20)} MiB of memory that it may take on this device.`,
  cancelled: "The search was cancelled.",
  progress: (seconds: number, most: number, entries: number) =>
    `${Math.floor(seconds)} of ${formatCount(most)} s, ${counted(entries, "entry", "entries")} tried.`,
  failed: (reason: string) => `The solver failed. ${reason} Your instance is unchanged.`,
  unanswered: "The verdict is hidden until you answer.",
  hidden: "What do you think? The verdict is hidden.",
};

export const ACTIONS = {
  again: "Try again",
  longer: (seconds: number) => `Search longer (${formatCount(seconds)} s)`,
};
