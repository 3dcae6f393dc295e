// The three parts that build up to the full picture.

import { abs, at } from "../../../model/numbers";
import { type Narration, say } from "../../../model/sentence";
import type { Key } from "../../../stage/wording";
import { itemOf, passage, type SmallLine, termsAfter } from "./lines";

/** The paper's letters for the items of a group, in the order of their turns. */
export const LETTERS = ["d", "c", "b", "a"] as const;

/** "8d", where the start x has the index 0. */
export const term = (weight: bigint, index: number): string =>
  `${weight === 1n ? "" : weight}${LETTERS[index - 1] ?? "x"}`;

const formulaAfter = (small: SmallLine, turns: number): string =>
  termsAfter(small, turns)
    .map(({ weight }, index) => term(weight, index))
    .join(" + ");

export const GADGET = {
  titles: { double: "One big agent", weights: "Four big agents", gate: "One small agent" },
  picture: "A short line with small numbers. The button “As text” lists what it shows.",
  range: (t: bigint, e: bigint) => `range t + e = ${t} + ${e}`,
  gateRange: (range: bigint) => `range r = ${range}`,
  walks: (distance: bigint) => `walks ${distance}`,
  saves: (distance: bigint) => `saves ${distance}`,
  carries: (distance: bigint) => `carries ${distance}`,
  doubled: (end: bigint) => `2x + e = ${end}`,
  end: "end of its range",
  x: "Message at $x$",
  e: "Item $e$",
  item: (turn: number) => `${at(["First", "Second", "Third", "Last"], turn)} item $${at(LETTERS, turn)}$`,
  arrival: "Message arrives at",
  reverse: "Reverse the order",
  tasks: {
    double: "Move the message by 1, and it ends 2 further on. Change the item by 1, and it ends only 1 further on.",
    weights:
      "Change an item by 1, and see how far the end moves. The largest item does most when it goes first, so the paper sorts them: $a ≤ b ≤ c ≤ d$.",
    gate: "Let the message arrive past the gate, and then short of it. Four big agents come before each gate, so a gate tests their weighted sum.",
  },
  next: (title: string) => `Next: ${title}`,
};

export const WALK_KEYS: readonly Key[] = [
  ["dashed", "walks to the message"],
  ["solid", "carries it"],
];
export const WEIGHT_KEYS: readonly Key[] = [["band", "one copy of x or of an item"]];

export function narrateDoubling({ line, legs }: SmallLine, step: number): Narration {
  const agent = at(line.agents, 0);
  const { pickup, dropoff } = at(legs, 0);
  const item = itemOf(line, 0);
  const x = `${pickup}`;
  const e = `${item}`;
  const sum = `$2x + e = ${dropoff}$`;
  const sentences = [
    say`The big agent ${agent} starts at t. Its range is t plus a small number e, its item. Walking back only to x, and not to 0, leaves it $x + e$. So it carries the message from x to ${sum}.`,
    say`${agent} has range ${`${agent.range}`}. That would take it all the way back to 0, with e = ${e} to spare. But the message lies at x = ${x}, so it walks only ${`${agent.position - pickup}`} and saves ${x}.`,
    say`It has the saved ${x} and the spare ${e} left, and carries the message that far, to ${sum}. So a big agent doubles the distance from 0, and adds its item.`,
  ];
  return { title: "A big agent doubles", sentence: at(sentences, step) };
}

export function narrateWeights(small: SmallLine, step: number): Narration {
  const title = "Where the weights 1, 2, 4, 8 come from";
  if (step === 0) {
    return {
      title,
      sentence: say`Each big agent doubles all that came before, and adds its item. So the first item is doubled three times, and counts 8 times. The next count 4 times, twice and once. The message ends at ${`$${formulaAfter(small, 4)}$`}.`,
    };
  }
  const { agent, pickup, dropoff } = at(small.legs, step - 1);
  const counts = [
    "So far d counts once.",
    "That doubles d too, so d counts twice.",
    "Now d counts 4 times, and c twice.",
    "Now d counts 8 times, c 4 times, b twice and a once. These are the weights.",
  ];
  const move = `$2 × ${pickup} + ${itemOf(small.line, agent)} = ${dropoff}$`;
  return {
    title,
    sentence: say`${at(small.line.agents, agent)} doubles the distance from 0 and adds ${at(LETTERS, agent)}: ${move}. ${at(counts, agent)}`,
  };
}

export function narrateGate(small: SmallLine): Narration {
  const { surplus, shortfall, end } = passage(small);
  const agent = at(small.line.agents, 0);
  const miss = `${abs(surplus)}`;
  const title = "A small agent is a gate";
  if (surplus === 0n) {
    return {
      title,
      sentence: say`The small agent ${agent} has a short range, and waits on the way. The message arrives exactly there. So the agent spends its whole range on carrying, and gets to ${`${end}`}.`,
    };
  }
  return {
    title,
    sentence:
      surplus > 0n
        ? say`The message arrives ${miss} past the small agent ${agent}. But that agent must walk there too, and its range still ends at ${`${end}`}. So a surplus is lost: it cannot make up for a shortfall later.`
        : say`The message arrives ${miss} short of the small agent ${agent}. That agent walks ${miss} back, and the same ${miss} forward again. So the message leaves ${`${shortfall}`} short: a shortfall is doubled.`,
  };
}
