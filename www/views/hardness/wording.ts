// The view "Why hard?".

import { abs, at, counted } from "../../model/numbers";
import { type Narration, type Sentence, say } from "../../model/sentence";
import type { Key } from "../../stage/wording";
import type { Partition, Verdict } from "../../wasm/relayline";
import type { Proof } from "./state";
import { groupOfTurn, isSmallAgent, turnOfGate } from "./turns";

export const SET_NAMES = ["A′", "B′", "C′", "D′"] as const;

export const TOUR = {
  parts: { label: "Part", options: ["Doubling", "Weights", "Gate", "Full picture"] },
  hint: "New here? The first three build this up.",
  stages: {
    label: "Stage to explain",
    options: ["Explain stage 1: sets", "Explain stage 2: items", "Explain stage 3: agents"],
  },
};

export const STAGES = {
  sets: "1. Four sets",
  aboutSets: (sum: bigint) =>
    `4-Partition-from-4-Sets: make groups with one number from each set, that add up to S′ = ${sum}.`,
  noSets: "This input begins at stage 2. The paper begins one stage earlier, at a problem known to be NP-hard.",
  beginAtSets: "Begin at four sets",
  formulas: ["8a′", "4b′ + 32S′", "2c′ + 128S′", "d′ + 512S′"],
  becomes: (formula: string) => `become $${formula}$`,
  items: "2. Weighted items",
  aboutItems: (sum: bigint) =>
    `The puzzle Weighted-4-Partition: each row is a group, sorted by size. Swap items until all rows weigh S = ${sum}.`,
  headings: ["a", "b", "c", "d", "a + 2b + 4c + 8d"],
  item: (value: bigint, group: number) => `Item ${value} in group ${group}`,
  exact: "= S",
  over: (surplus: bigint) => `= S + ${surplus}`,
  under: (shortfall: bigint) => `= S − ${shortfall}`,
  agents: "3. Agents",
  small: (range: bigint) => `Small agents have range r = ${range}, and stand at:`,
  big: (target: bigint) => `Each item is a big agent at t = ${target}, with range:`,
  bigRange: (item: bigint) => `t + ${item}`,
};

export const HARDNESS = {
  opened: (title: string, numbers: number, sum: string) =>
    `${title}: ${counted(numbers, "number")} to put into groups, with the sum ${sum}.`,
  title: "Why hard?",
  /** The verdict is about the best groups, while the picture shows the user's, which end `short` of t. */
  verdicts: (short: bigint) => ({
    feasible:
      short === 0n
        ? { headline: "Your groups deliver", detail: "Every group weighs exactly S." }
        : { headline: "Other groups would deliver", detail: "The picture shows yours, which fall short." },
    infeasible: { headline: "No grouping is right", detail: "So the message cannot be delivered." },
  }),
  puzzle: (sum: bigint) => `Weighted-4-Partition with S = ${sum}, grouped as`,
  picture: "The relay on a logarithmic axis, with each gate magnified. The button “As text” lists what it shows.",
  reveal: "Reveal where it ends",
  axis: "Logarithmic axis: each grid line is twice as far from s as the last.",
  shortAxis: "Each grid line is twice as far from s.",
  gate: (gate: number, gates: number) => `Gate ${gate} of ${gates}, magnified`,
  asText: { caption: "The gates", headings: ["Gate", "Position", "The message", "Then"] },
  post: (place: bigint) => `gate at ${place}`,
  arrives: (surplus: bigint) =>
    surplus === 0n ? "arrives exactly" : surplus > 0n ? `arrives ${surplus} past it` : `arrives ${-surplus} short`,
  leaves: (surplus: bigint, shortfall: bigint) =>
    shortfall > 0n ? `leaves ${shortfall} short` : surplus > 0n ? "the surplus is lost" : "nothing is lost",
  end: (place: bigint) => `its range ends at ${place}`,
  solve: "Solve",
  openLine: "Open the line in Edit",
  lineTitle: (groups: number) => `A reduction with ${counted(groups, "group")}`,
  permutations: "The three permutations",
  permutationHeadings: ["i", "π_A", "π_B", "π_C", "Sum"],
  own: "Type or generate an input",
  stage: { label: "Stage to begin at", options: ["Four sets", "Weighted items"] },
  items: "Items",
  sum: "Sum S",
  setSum: "Sum S′",
  build: "Build the line",
  groups: "Groups",
  solvable: "Random yes",
  unsolvable: "Random no",
  earlier: ({ lists, sum }: Partition) =>
    `Back to your input ${lists.flat().slice(0, 4).join(", ")}${lists.flat().length > 4 ? ", …" : ""} with sum ${sum}`,
  first: "Back to the first example",
} as const;

export const narrateOverview = (short: bigint): Narration => ({
  title: "A puzzle hidden in a line",
  sentence:
    short === 0n
      ? say`Every group weighs exactly S, so the message meets every gate exactly and arrives (Lemma 2). Only such groups deliver, so to deliver is to solve the puzzle.`
      : say`Each item is a big agent, and a gate follows each group. The message arrives only if every group weighs exactly S, so to deliver is to solve the puzzle. With your groups it ends ${`${short}`} short.`,
});

export const HIDDEN_OUTCOME: Narration = {
  title: "A puzzle hidden in a line",
  sentence: [
    "Each item is a big agent, and a gate follows each group. With these groups, will the message arrive? If not, how far short will it end?",
  ],
};

export const narrateHeld = (item: bigint): Narration => ({
  title: "Swap two items",
  sentence: say`You hold ${`${item}`}. Pick an item of another group to swap it with.`,
});

export function narrateSolution({ play }: Proof, verdict: Verdict | undefined): Narration {
  const title = "From the schedule back to the groups";
  if (verdict?.kind === "infeasible")
    return { title, sentence: ["No order of the agents delivers. Right groups would give one, so there are none."] };
  if (verdict?.kind !== "feasible")
    return { title, sentence: ["The groups are read off as soon as the solver has a schedule."] };
  const back = play.permutations ? " Each group has one number from each set, and the permutations say which." : "";
  return {
    title,
    sentence: say`The solver saw only the agents. Take the big ones in fours, in the order of its schedule. By Proposition 1, the items of each four weigh S.${back}`,
  };
}

export function narrateHop(proof: Proof, turn: number): Narration {
  const { play, line } = proof;
  const leg = at(play.legs, turn);
  const agent = at(line.agents, leg.agent);
  const from = `${leg.pickup}`;
  const to = `${leg.dropoff}`;
  const group = groupOfTurn(turn);
  if (turn === 0)
    return {
      title: "The start",
      sentence: say`The small agent ${agent} stands on s, and carries the message to ${to}.`,
    };
  if (isSmallAgent(turn)) return { title: `Gate ${group}`, sentence: gate(proof, group) };
  const item = `${agent.range - line.target}`;
  const doublings = turnOfGate(group) - turn - 1;
  const fate = [
    "It is the last of its group, so its item counts once.",
    "One more doubling makes its item count 2 times.",
    "Two more doublings make its item count 4 times.",
    "Three more doublings make its item count 8 times.",
  ];
  return {
    title: `Group ${group}`,
    sentence: say`${agent} walks back from t, and carries the message to 2 × ${from} + ${item} = ${to}. ${at(fate, doublings)}`,
  };
}

/** How the shortfall after the gate before and this group's weight add up, if there was one. */
function carriedOver({ play, reduction }: Proof, number: number): string {
  const before = play.groups[number - 2]?.shortfall ?? 0n;
  const { weight } = at(play.groups, number - 1);
  if (before === 0n) return "";
  const heavier = weight - reduction.sum;
  const change =
    heavier === 0n
      ? ""
      : heavier > 0n
        ? `, and this heavy group repays only ${heavier}`
        : `, and this light group adds ${-heavier}`;
  return `The earlier shortfall has grown to 16 × ${before} = ${16n * before}${change}. `;
}

function gate(proof: Proof, number: number): Sentence {
  const { play, line } = proof;
  const { surplus, shortfall } = at(play.groups, number - 1);
  const agent = at(line.agents, number);
  const leg = at(play.legs, turnOfGate(number));
  const miss = `${abs(surplus)}`;
  const to = `${leg.dropoff}`;
  if (surplus === 0n)
    return say`The message arrives exactly at ${agent}, which carries it on to ${to}. Nothing is lost.`;
  if (surplus > 0n)
    return say`The message arrives ${miss} past ${agent}, but that agent gets no further than ${to} anyway. The surplus is lost.`;
  const next =
    number < play.groups.length
      ? " The next group doubles that four times, to 16 times as much."
      : " That is how far it ends from t.";
  return say`${carriedOver(proof, number)}The message arrives ${miss} short of ${agent}. That agent walks this stretch twice, so the message leaves ${`${shortfall}`} short.${next}`;
}

export const KEYS: readonly Key[] = [
  ["arc", "a big agent doubles the distance from s"],
  ["gate", "a small agent is a gate"],
];
