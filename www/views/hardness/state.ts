// The input of the reductions, and how the user has grouped its items.

import { computed, signal } from "@preact/signals";
import { fromRust, type Instance } from "../../model/instance";
import { at } from "../../model/numbers";
import { isHidden } from "../../state/hiding";
import { History } from "../../state/history";
import type { Secret } from "../../state/interfaces";
import { borrowable } from "../../state/situation";
import { type Partition, type Play, playGroups, type Reduction, reduce } from "../../wasm/relayline";
import { HARDNESS } from "./wording";

export interface Puzzle {
  partition: Partition;
  /** Every item's index, group by group. Without it, the items are grouped as they come. */
  arrangement?: readonly number[];
  /** Whether the user asked for the solver's groups. */
  isSolved?: boolean;
  /** Whether the user typed, generated or opened this input. One from a link is not kept, since it can be opened again. */
  isOwn?: boolean;
}

/** One swap from its solution, with one group too light and the other too heavy. */
export const FIRST_EXAMPLE: Puzzle = { partition: { lists: [["1", "5", "7", "8", "3", "4", "6", "9"]], sum: "105" } };

export const SETS_EXAMPLE: Puzzle = {
  partition: { lists: ["31 17", "35 18", "111 61", "14 33"].map((set) => set.split(" ")), sum: "160" },
};

export const ownPuzzles = new History(FIRST_EXAMPLE);
export const puzzles = borrowable(ownPuzzles);

export const partition = computed(() => puzzles.value.present.value.partition);
const reduction = computed(() => reduce(partition.value));
export const line = computed(() => fromRust(reduction.value.instance));

/** The arrangement in which each group has one item from each quarter of the list. */
export const oneFromEachSet = (groups: number): number[] =>
  Array.from({ length: 4 * groups }, (_, place) => (place % 4) * groups + Math.floor(place / 4));

export const arrangement = computed(() => {
  const { items, fourSets } = reduction.value;
  return puzzles.value.present.value.arrangement ?? (fourSets ? oneFromEachSet(items.length / 4) : [...items.keys()]);
});

export interface Proof {
  reduction: Reduction;
  line: Instance;
  play: Play;
}

export const proof = computed(
  (): Proof => ({ reduction: reduction.value, line: line.value, play: playGroups(partition.value, arrangement.value) }),
);

/** How far from t the user's groups leave the message. */
export const missed = ({ line, play }: Proof): bigint => line.target - at(play.legs, play.legs.length - 1).dropoff;

/** The index of an item's big agent, which is also its id. */
export const agentOfItem = ({ play }: Proof, item: number): number => play.groups.length + 1 + item;

const holding = signal<{ item: number; proof: Proof } | undefined>(undefined);

/** The item that waits for another to be swapped with. */
export const held = computed(() => (holding.value?.proof === proof.value ? holding.value.item : undefined));

export function hold(item: number | undefined): void {
  holding.value = item === undefined ? undefined : { item, proof: proof.value };
}

export const isSameInput = (one: Partition, other: Partition): boolean =>
  one.sum === other.sum && one.lists.join(";") === other.lists.join(";");

/** Throws Rust's reason if the input or the arrangement is bad. */
export function checkPuzzle(puzzle: Puzzle): void {
  if (puzzle.arrangement) playGroups(puzzle.partition, puzzle.arrangement);
  else reduce(puzzle.partition);
}

export function openPuzzle(puzzle: Puzzle): void {
  checkPuzzle(puzzle);
  puzzles.value.push(puzzle);
}

/** Tells whether the two were in different groups. */
export function swap(one: number, other: number): boolean {
  const groupOf = (item: number): number => Math.floor(arrangement.value.indexOf(item) / 4);
  if (groupOf(one) === groupOf(other)) return false;
  const swapped = arrangement.value.map((item) => (item === one ? other : item === other ? one : item));
  puzzles.value.push({ ...puzzles.value.present.value, arrangement: swapped, isSolved: false });
  return true;
}

/** Numbers as people list them: with commas, semicolons or spaces, and perhaps in brackets. */
export const splitList = (text: string): string[] => text.split(/[\s,;，、；،؛[\]{}()]+/).filter(Boolean);

/** The input of the first stage that a reduction has, as it would be typed. */
export function listsOf({ fourSets, items, sum }: Reduction): Partition {
  if (!fourSets) return { lists: [items.map(String)], sum: `${sum}` };
  const numbers = fourSets[0].map(String);
  const size = items.length / 4;
  return { lists: [0, 1, 2, 3].map((set) => numbers.slice(set * size, (set + 1) * size)), sum: `${fourSets[1]}` };
}

export const SHORTFALL: Secret = { name: "shortfall", label: HARDNESS.reveal };
export const hidesShortfall = computed(() => isHidden(SHORTFALL.name));
