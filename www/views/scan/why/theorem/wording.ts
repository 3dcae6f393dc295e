// Theorem 1, inside Scan.

import { at, counted, formatCount } from "../../../../model/numbers";
import type { Narration } from "../../../../model/sentence";
import type { Key } from "../../../../stage/wording";
import type { Lengthened } from "./lengthened";

const whole = new Intl.NumberFormat("en").format;
const columns = (count: string): string => `${count} ${count === "1" ? "column" : "columns"}`;

/** A sentence has no room for a long number, and needs only its size. */
function roughly(value: bigint): string {
  const text = `${value}`;
  return text.length <= 12 ? whole(value) : `$${text[0]}.${text.slice(1, 3)}… · 10^{${text.length - 1}}$`;
}

export const THEOREM = {
  slider: "Append digits",
  invitation: "Append a digit, and each column splits into ten.",
  /** From long to short. */
  columns: (t: bigint) => [
    `t has ${counted(`${t}`.length, "digit")}: ${columns(whole(t + 1n))}`,
    `t has ${counted(`${t}`.length, "digit")}: at least 1e${`${t}`.length - 1} columns`,
  ],
};

const PARTS: readonly Narration[] = [
  {
    title: "How fast is the scan?",
    sentence: [
      "Let all positions and ranges be whole numbers. With n agents on a line of length t, the table has $t\u00a0+\u00a01$ columns. Lemma 1 keeps a set to $2 log t$ agents, so a column has at most $n^{2 log t}$ sets. Checking each entry against each other one, with each agent, gives Theorem 1: time $O(t^{2} · n^{1 + 4 log t})$.",
    ],
  },
  {
    title: "Is that polynomial?",
    sentence: [
      "Not quite. The exponent is not fixed, but grows slowly, like $log t$: that is called quasi-polynomial. And the time depends on the value t, not on how long t is to write: that is called pseudo-polynomial. One more digit gives ten times the columns.",
    ],
  },
  {
    title: "How can it still be NP-hard?",
    sentence: [
      "NP-hard means at least as hard as every problem whose solutions are quick to check. So we expect no method that is fast in the length of the input. The scan is not, since t is exponential in its number of digits. The proof in “Why hard?” needs numbers with many digits, so the problem is called weakly NP-complete.",
    ],
  },
  {
    title: "What is still open?",
    sentence: [
      "The paper asks whether the exponent can be fixed, so that the time is polynomial in n and the value t. It also asks for good algorithms that may give the agents extra range. Twice the range is enough for a quick rule, which “How close?” runs. We know of no smaller factor, and of no fixed exponent.",
    ],
  },
];

export const narrateTheorem = (part: number): Narration => at(PARTS, part);

/** The smaller of two bounds on the sets in a column. For few agents, Lemma 1's is the larger by far. */
function mostSets({ n, t }: Lengthened): string {
  const all = `$2^{n} = ${n <= 20 ? formatCount(2 ** n) : `2^{${n}}`}$`;
  const size = (t * t).toString(2).length - 1;
  return t >= 2n && size < n && size * Math.log2(n) < n
    ? `A column has at most $${n}^{${size}}$ sets, of all ${all} sets of agents.`
    : `With this few agents a column stays smaller, since they form only ${all} sets in all.`;
}

/** What a part means for this instance. */
export function remark(part: number, now: Lengthened): string {
  const { n, t, longestRange, digits } = now;
  const growth =
    digits === 0
      ? `Here the table has ${columns(roughly(t + 1n))}. Append a zero to every number, and watch them grow.`
      : `Each number is only ${counted(digits, "digit")} longer, but the table has about ${whole(10 ** digits)} times the columns.`;
  return at(
    [
      `Here n = ${formatCount(n)} and t = ${roughly(t)}. ${mostSets(now)} In the exponent, $R_max + 1$ may replace t, where R_max = ${roughly(longestRange)} is the longest range.`,
      growth,
      "Appended zeros only show how the table grows. The line stays just as easy, since it is only measured in finer units. In a hard instance every digit matters.",
      "If all ranges stay below a fixed number, the exponent is fixed already: there the longest range, R_max, can take the place of t.",
    ],
    part,
  );
}

export const KEYS: readonly Key[] = [["comb", "columns of the table, one for each whole point of the line"]];
