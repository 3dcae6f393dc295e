// Lemma 1, inside Scan.

import type { LemmaAt } from "../lemma/state";
import { format } from "../model/instance";
import { counted, formatCount } from "../model/numbers";
import { type Narration, say } from "../model/sentence";

export const LEMMA = {
  point: "Point p",
  offGrid: (unit: string) => `The point p must be a multiple of ${unit}, the unit of this instance.`,
  crossing: "X_p, all that cross p",
  spent: "A_p, those spent after p",
  sizes: "Lemma 1",
  size: "Size of A_p",
  byLength: (length: string) => `2 log t, for t = ${length}`,
  byRange: (range: string) => `2 log(R_max + 1), for R_max = ${range}`,
  entries: "Theorem 1, on a logarithmic scale",
  stored: "True entries stored",
  storedSparsely: "Entries of the sparse scan",
  recorded: "Entries recorded of the sparse scan",
  bound: "Its bound, t · n^{2 log t}",
  steps: "Steps, t² · n^{1 + 4 log t}",
  /** From the logarithm to base 10. */
  magnitude: (log: number) => (log < 6 ? formatCount(Math.round(10 ** log)) : `over 10^{${Math.floor(log - 1e-9)}}`),
  nobody: "No crossing agent is spent after p. Click to move p.",
  reaches: (distance: string) => `gets ${distance} from p`,
  atLeast: (distance: string) => `at least ${distance}`,
};

export function narrateLemma({ instance, p, lemma, isTightest, isAttempt }: LemmaAt): Narration {
  const [point, size] = [format(instance, p), lemma.intervals.length];
  const bound = formatCount(Math.min(lemma.byLength, lemma.byRange));
  const count = isAttempt
    ? say`At p = ${point}, the best attempt has ${counted(size, "such agent")}, and the bound is ${bound}.`
    : isTightest
      ? say`This schedule has the most at p = ${point}: it has ${formatCount(size)}, and the bound is ${bound}.`
      : say`At p = ${point}, this schedule has ${counted(size, "such agent")}, and the bound is ${bound}.`;
  return {
    title: "Lemma 1: the sets stay small",
    sentence: say`Of the agents that cross p and work after it, every second one at least doubles the distance from p. ${count}`,
  };
}
