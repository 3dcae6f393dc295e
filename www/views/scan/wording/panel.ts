// What stands beside the scan.

import type { Agent } from "../../../model/instance";
import { counted, formatCount } from "../../../model/numbers";
import { listOf, type Narration, type Part, say } from "../../../model/sentence";
import type { Key } from "../../../stage/wording";
import type { ScanStep } from "../steps";

export const SCAN = {
  title: "Scan",
  stride: { label: "Size of a step", options: ["By entry", "By column"] },
  strideKey: ["C", "Step by column or by entry"],
  asText: { caption: "The entries found so far", headings: ["Point p", "Sets A for which T[p, A] is true"] },
  none: "none",
  modes: { label: "What to do", options: ["Watch", "Predict", "Why?"] },
  algorithm: { label: "Algorithm", options: ["The paper's table", "Sparse scan"] },
  pseudocode: "Pseudocode",
  entriesToCome: "The entries will appear here, from t back to s.",
  moreSets: (count: number) => `${formatCount(count)} more`,
  listSets: (count: number) => `List ${formatCount(count)} sets`,
  sets: (count: number, p: string) => `${counted(count, "set")} at p = ${p}`,
  sortedSets: (count: number, p: string) => `${counted(count, "set")} at p = ${p}, smallest first`,
  closeList: "Close the list",
} as const;

export const CONTEXT = {
  route: (entry: Part, carriers: readonly Agent[]): Narration => ({
    title: say`Route from ${entry}`,
    sentence: carriers.length > 0 ? say`Carried by ${listOf(carriers)}.` : ["The message has arrived."],
  }),
  strength: {
    title: "Sets and strength",
    sentence: [
      "A set lists only the spent agents that could still help. The further back one can walk, the stronger it is.",
    ],
  },
  entry: {
    title: "An entry T[p, A]",
    sentence: ["A message at p can get to t. A lists the agents on that way that cross p."],
  },
  crossing: (p: string, agents: readonly Agent[]): Narration => ({
    title: `X_p, the agents that may pick up at ${p}`,
    sentence:
      agents.length > 0 ? listOf(agents) : ["None. An agent behind p would be handed the message where it stands."],
  }),
};

/** How deep it is indented, the steps at which it is marked, and its text. */
type Line = readonly [depth: number, steps: readonly ScanStep["kind"][], text: string];

const framed = (...body: Line[]): Line[] => [
  [0, ["refine"], "tidy away agents on s or outside s…t"],
  [0, ["base"], "T[t, ∅] ← true"],
  ...body,
  [0, ["stuck"], "if column s is empty, there is no way"],
  [0, ["follow", "done"], "else follow the pointers from s to t"],
];

export const PSEUDOCODE = {
  table: framed(
    [0, ["summary"], "for each $p$ from $t$ back to $s$"],
    [1, ["arrive"], "X_p ← the agents that cross $p$"],
    [1, ["empty"], "for each $a$ in X_p and true T[p′, A′]"],
    [2, ["empty"], "if $a ∉ A′$ can carry from $p$ to $p′$"],
    [3, ["entry"], "T[p, {a} ∪ (A′ ∩ X_p)] ← true"],
  ),
  sparse: framed(
    [0, ["cut"], "for each true T[p, A], from t back to s"],
    [1, ["drop"], "if another entry beats it, drop it"],
    [1, ["take"], "else for each $a ∉ A$ worth trying"],
    [2, ["make"], "make an entry at $a$'s earliest pick-up"],
  ),
};

const NO_SET: Key = ["dash", "no entry"];

export const KEYS = {
  lists: [["chip", "the crossing agents that one way to t spends; pick one for its route"], NO_SET],
  marks: [["stripes", "the crossing agents that one way to t spends; press or zoom in to read"], NO_SET],
  bars: [["bar", "the number of true entries; zoom in to read them"]],
  sparse: [
    ["chip", "an entry; pick one for its route"],
    ["chip dropped", "dropped"],
    ["bar", "zoom in to read"],
  ],
} satisfies Record<string, readonly Key[]>;
