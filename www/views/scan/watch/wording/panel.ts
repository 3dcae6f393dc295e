// What stands beside the scan.

import { agentsAt, format } from "../../../../model/instance";
import { at, counted, formatCount } from "../../../../model/numbers";
import { listOf, type Narration, type Sentence, say, setOf } from "../../../../model/sentence";
import { type Key, leftOf } from "../../../../stage/wording";
import type { Stretch } from "../../../../wasm/relayline";
import { BarScript } from "../bars/script";
import { legsOf } from "../foreground";
import type { ScanScript, ScanStep } from "../script";
import { nameOfEntry } from "./entries";

export const SCAN = {
  title: "Scan",
  pace: { label: "What one step shows", options: ["New sets", "Columns", "All entries"] },
  paceKey: ["C", "In Scan, step by new set, by column or by entry"],
  asText: { caption: "The entries found so far", headings: ["Point p", "Sets A for which T[p, A] is true"] },
  barsAsText: { caption: "The bars found so far", headings: ["Set A", "T[p, A] is true from p =", "Back to"] },
  none: "none",
  modes: { label: "What to do", options: ["Watch", "Predict", "Why?"] },
  paperTable: "The paper's table",
  sparse: "Sparse scan",
  aboutSparse: "The sparse scan is Relayline's own, faster method. It is not in the paper.",
  pseudocode: "Pseudocode",
  notation: "Notation",
  forgotten: "forgotten",
  entriesToCome: "The table will appear here, from t back to s.",
  moreSets: (count: number) => `${formatCount(count)} more`,
  moreBars: (count: number) => `List ${counted(count, "more bar")}`,
  listSets: (count: number) => `List ${formatCount(count)} sets`,
  sets: (count: number, p: string) => `${counted(count, "set")} at p = ${p}`,
  sortedSets: (count: number, p: string) => `${counted(count, "set")} at p = ${p}, smallest first`,
  closeList: "Close the list",
} as const;

export const HIDDEN_END: Narration = {
  title: "What do you think?",
  sentence: ["The scan is nearly over. Can the message be delivered? That takes a true entry at s."],
};

export const STRENGTH: Narration = {
  title: "Sets and strength",
  sentence: [
    "A set lists the agents that are used, but could still have helped nearer to s. The further back an agent can walk, the stronger it is.",
  ],
};

export function describeRoute(scan: ScanScript, index: number): Narration {
  const { instance } = scan;
  const chain = scan.chainFrom(index);
  const { p, set } = at(chain, 0);
  const carriers = agentsAt(
    instance,
    legsOf(chain).map((leg) => leg.agent),
  );
  if (carriers.length === 0) return { title: [nameOfEntry(instance, p, set)], sentence: ["The message has arrived."] };
  const end = scan instanceof BarScript ? whyBarEnds(scan, at(scan.bars, index)) : [];
  return {
    title: say`Route from ${nameOfEntry(instance, p, set)}`,
    sentence: say`Carried by ${listOf(carriers)}.${end}`,
  };
}

function whyBarEnds({ instance, bars }: BarScript, { end, last }: Stretch): Sentence {
  const beyond = `${leftOf(instance)} of ${format(instance, last)}`;
  switch (end.kind) {
    case "source":
      return say` The bar reaches the source.`;
    case "leaves":
      return say` The bar ends here, because ${at(instance.agents, end.agent)} crosses no point ${beyond}.`;
    case "beaten":
      return say` The bar ends here, because just ${beyond} the smaller set ${setOf(agentsAt(instance, at(bars, end.bar).set))} will do.`;
    case "outOfRange":
      return say` The bar ends here. From further ${leftOf(instance)}, the walk would be too long for these agents.`;
  }
}

/** How deep it is indented, the steps at which it is marked, and its text. */
export type CodeLine = readonly [depth: number, steps: readonly ScanStep["kind"][], text: string];

const framed = (...body: CodeLine[]): CodeLine[] => [
  [0, ["refine"], "refine: move agents outside $s…t$ to its ends, and use up those on $s$"],
  [0, ["base"], "$T[t, ∅] ←$ true; all other entries are false"],
  ...body,
  [0, ["stuck"], "if no $T[s, A]$ is true, there is no schedule"],
  [0, ["follow", "done"], "else follow the pointers from $s$ to $t$"],
];

const FILL: CodeLine[] = [
  [0, ["summary"], "for each $p$ from $t$ back to $s$"],
  [1, ["arrive"], "X_p ← the agents that cross $p$"],
  [1, [], "for each true $T[p′, A_{p′}]$ found before (3)"],
  [2, ["empty"], "for each a_p in X_p but not in A_{p′}"],
  [3, ["empty"], "if a_p can bring it from $p$ to $p′$ (1)"],
  [4, ["entry"], "$A_p ← {a_p} ∪ (A_{p′} ∩ X_p)$ (2)"],
  [4, ["entry"], "if $|A_p| ≤ 2 log t$, make $T[p, A_p]$ true, with a pointer to $T[p′, A_{p′}]$"],
];

export const PSEUDOCODE = {
  table: framed(...FILL),
  bars: framed(...FILL, [1, [], "draw only sets with no true subset at $p$"]),
  sparse: framed(
    [0, ["cut"], "for each true T[p, A], from $t$ back to $s$"],
    [1, ["drop"], "if another entry beats it, drop it"],
    [1, ["take"], "else for each $a ∉ A$ worth trying"],
    [2, ["make"], "make an entry at $a$'s earliest pick-up"],
  ),
};

const NO_SET: Key = ["dash", "no true entry"];
const GREY: Key = ["grey", "does not cross p"];

export const KEYS = {
  bars: [["set", "a set A, where T[p, A] is true and no subset will do"], GREY],
  lists: [["set", "a set A for which T[p, A] is true"], NO_SET, GREY],
  counts: [["bar", "the number of true entries; zoom in to read them"], GREY],
  sparse: [
    ["set", "an entry; pick one for its route"],
    ["set dropped", "dropped"],
    ["bar", "many entries; zoom in to read"],
  ],
} satisfies Record<string, readonly Key[]>;
