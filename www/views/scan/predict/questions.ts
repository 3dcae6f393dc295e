// What is asked about a column, and what the solver says to an answer.

import { abs, at } from "../../../model/numbers";
import { local } from "../../../solver/local";
import type { EntryCheck } from "../../../wasm/relayline";
import type { ColumnScript } from "../watch/columns/script";

/** Three agents make seven sets. More are tiresome to check by hand. */
const MOST_CROSSING = 3;

export interface ColumnQuestion {
  scan: ColumnScript;
  column: number;
  p: bigint;
  /** The sets to choose the true ones from. Without them, the question is who crosses p. */
  sets?: readonly (readonly number[])[];
}

export interface CheckedSet extends EntryCheck {
  set: readonly number[];
}

/** Every set of crossing agents, or one of them where there are too many. A column that nobody crosses has none. */
export function setsToAsk(scan: ColumnScript, column: number): ColumnQuestion["sets"] {
  const crossing = scan.crossing(column);
  if (crossing.length === 0) return undefined;
  if (crossing.length > MOST_CROSSING) return [local(scan.instance).setToAsk(column)];
  const subset = (mask: number): number[] => crossing.filter((_, place) => mask & (1 << place));
  return Array.from({ length: 2 ** crossing.length - 1 }, (_, index) => subset(index + 1)).sort(
    (a, b) => a.length - b.length,
  );
}

/** Whether a smaller set is true in the column too. The bars leave such a set out, so the student may. */
function hasSpareAgent({ scan, column }: ColumnQuestion, set: readonly number[]): boolean {
  const { first, count } = scan.column(column);
  const isSmaller = (other: readonly number[]): boolean =>
    other.length < set.length && other.every((it) => set.includes(it));
  return scan.entries.slice(first, first + count).some((entry) => isSmaller(entry.set));
}

/** `picked` holds places in `sets`. */
export const checkSets = (question: ColumnQuestion, picked: readonly number[]): CheckedSet[] =>
  (question.sets ?? []).map((set, place) => {
    const check = local(question.scan.instance).checkEntry(question.column, set, picked.includes(place));
    return { set, ...check, isRight: check.isRight || (check.pointer !== undefined && hasSpareAgent(question, set)) };
  });

export function rightPicks(question: ColumnQuestion): readonly number[] {
  if (!question.sets) return question.scan.crossing(question.column);
  return checkSets(question, []).flatMap(({ isRight }, place) => (isRight ? [] : [place]));
}

/** An agent that could carry from p, but that the message has passed already. Of several, the nearest. */
export function passedAgent({ scan, column, p }: ColumnQuestion): number | undefined {
  const { agents, source } = scan.instance;
  const solver = local(scan.instance);
  const distance = (agent: number): bigint => abs(p - at(agents, agent).position);
  return solver
    .checkCrossing(p, [...agents.keys()])
    .filter(({ agent, standing }) => standing === "behind" && distance(agent) <= abs(p - source))
    .map(({ agent }) => agent)
    .filter((agent) => solver.checkEntry(column, [agent], false).starts.some(({ reach }) => reach !== p))
    .sort((a, b) => Number(distance(a) - distance(b)))[0];
}
