// Lemma 1, inside Scan.

import { format } from "../../../model/instance";
import { formatCount } from "../../../model/numbers";
import { type Narration, say } from "../../../model/sentence";
import type { Key } from "../../../stage/wording";
import type { LemmaAt } from "./state";

export const LEMMA = {
  point: "Point p",
  zoom: "Zoom to p",
  offGrid: (unit: string) => `The point p must be a multiple of ${unit}, the unit of this instance.`,
  offLine: (source: string, target: string) => `The point p must lie between ${source} and ${target}.`,
  crossing: "X_p: cross p",
  spent: "A_p: and carry after p",
  sizes: "Lemma 1, with the bounds rounded down",
  size: "Size of A_p",
  byLength: (length: string) => `$2 log_2 t$, for t = ${length}`,
  byRange: (range: string) => `$2 log_2(R_max + 1)$, for R_max = ${range}`,
  tidied: (unit: string, source: string) =>
    `The bounds are for the tidied instance, counted in steps of ${unit} from ${source}.`,
  entries: "Theorem 1, on a logarithmic scale",
  stored: "True entries stored",
  storedSparsely: "Entries of the sparse scan",
  recorded: "Entries recorded of the sparse scan",
  bound: "Entries allowed for, $t · n^{2 log t}$",
  steps: "Time bound, $t² · n^{1 + 4 log t}$",
  /** From the logarithm to base 10. */
  magnitude: (log: number) => (log < 6 ? formatCount(Math.round(10 ** log)) : `over 10^{${Math.floor(log - 1e-9)}}`),
  nobody: "No crossing agent carries after p. Press to move p.",
  reaches: (distance: string) => `gets ${distance} from p`,
  atLeast: (distance: string) => `at least ${distance}`,
  asText: {
    caption: (p: string) => `The intervals of A_p, at p = ${p}`,
    headings: ["Agent", "Picks up at", "Could reach", "By the proof, at least"],
  },
};

export function narrateLemma({ instance, p, lemma, isTightest, isAttempt }: LemmaAt): Narration {
  const [point, size] = [format(instance, p), formatCount(lemma.intervals.length)];
  const bound = formatCount(lemma.bound);
  const count = isAttempt
    ? say`For the best attempt at p = ${point}, its size is ${size}, and at most ${bound} is possible.`
    : isTightest
      ? say`It is largest at p = ${point}: its size is ${size}, and at most ${bound} is possible.`
      : say`At p = ${point}, its size is ${size}, and at most ${bound} is possible.`;
  return {
    title: "Lemma 1: the sets stay small",
    sentence: say`A_p holds the agents that cross p but carry after it. Every second one doubles the distance from p, or more. ${count}`,
  };
}

export const KEYS: readonly Key[] = [
  ["solid", "carries in the schedule"],
  ["dotted", "could carry on"],
  ["bracket", "how far out the proof says it must be"],
];
