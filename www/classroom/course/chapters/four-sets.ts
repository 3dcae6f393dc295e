// Theorem 2: the puzzle of weighted groups hides an older one.

import { at, formatCount } from "../../../model/numbers";
import { type Partition, reduce } from "../../../wasm/relayline";
import { statement } from "../picture/charts";
import type { Drawing } from "../picture/pen";
import { bars, type Measured, tiles } from "../picture/sums";
import { choose, right, type Topic, wrong } from "../slide";

const SETS = [
  [31, 17],
  [35, 18],
  [111, 61],
  [14, 33],
];
const FOUR: Partition = { lists: SETS.map((set) => set.map(String)), sum: "160" };

/** One group that solves it, by the places of its numbers in their sets. */
const GROUP = [0, 0, 1, 1];
const inGroup = (set: number): number => at(at(SETS, set), at(GROUP, set));

const scaled = (): Drawing =>
  tiles(
    ["number", "we scale", "it weighs", "in all"],
    SETS.map((_, set) => [`${inGroup(set)}`, `× ${8 >> set}`, `× ${1 << set}`, "× 8"]),
  );

/** The items that the group's numbers become. */
function shifted(): Drawing {
  const items = reduce(FOUR).items.map(Number);
  const rows = SETS.map((_, set): Measured => {
    const value = at(items, 2 * set + at(GROUP, set));
    const scale = 8 >> set;
    const added = value - scale * inGroup(set);
    const label = `${"ABCD".charAt(set)}: ${inGroup(set)} × ${scale}${added > 0 ? ` + ${formatCount(added)}` : ""}`;
    return { label, value, text: formatCount(value), tone: 4 - set };
  });
  return bars(rows, Math.max(...items));
}

/** Against what a group must weigh, the most that it can without D: all four places filled from C. */
function withoutD(isShown: boolean): Drawing {
  const { items, sum } = reduce(FOUR);
  const heaviest = (from: number): number => Math.max(...items.slice(from, from + 2).map(Number));
  const rows: Measured[] = [
    { label: "What a group must weigh", value: Number(sum), text: "S", tone: "plain" },
    { label: "One item of D, in the heaviest place", tone: 1, ...(isShown && { value: 8 * heaviest(6), text: "" }) },
    { label: "Items of C in all four places", tone: 2, ...(isShown && { value: 15 * heaviest(4), text: "too light" }) },
  ];
  return bars(rows, Number(sum));
}

export const FOUR_SETS: Topic = {
  name: "four-sets",
  title: "Why is the puzzle hard?",
  explore: `view=hardness&mode=sets&sets=${SETS.join(";")}&sum=160`,
  more: "Garey and Johnson showed that this first puzzle, 4-Partition-from-4-sets, is NP-hard. With S′ for its sum, the paper's items are 8a, 4b + 32S′, 2c + 128S′ and d + 512S′. A group with one of each weighs 8(a + b + c + d) + 4672S′. So it weighs S = 4680S′ exactly if a + b + c + d = S′. The larger sets sit in the heavier places, so no other split weighs more. That is the promise.",
  slides: [
    {
      tell: "An older puzzle is known to be hard. Form groups with one number from each set, so that each sums to 160.",
      task: choose(
        "Which number completes the marked group?",
        ["14", wrong("The marked numbers sum to 127, and 14 more makes only 141.")],
        [
          "33",
          right(
            "Yes, and the other four sum to 160 too. In general this is NP-hard: as hard as any puzzle whose solutions are easy to check.",
          ),
        ],
      ),
      draw: ({ isRight }) =>
        tiles(
          ["", ""],
          SETS.map((set) => set.map(String)),
          (isRight ? [0, 1, 2, 3] : [0, 1, 2]).map((set) => `${inGroup(set)}`),
        ),
    },
    {
      tell: "Our puzzle weighs its four places unequally. So plan a place for each set, and scale it the other way round. Then every number would count 8 times.",
      draw: scaled,
    },
    {
      tell: "But larger items take heavier places. So add a large amount to B, more to C, and most to D. That sorts the sets as planned.",
      draw: shifted,
    },
    {
      tell: "Let S be what a solving group now weighs. Items of D are about four times those of C.",
      task: choose(
        "Can a group reach S without D?",
        ["Yes", wrong("Even four items of C, the next largest, weigh less than half of S.")],
        [
          "No",
          right("No, and likewise for C and B. So each group takes one from each set, and solves the older puzzle."),
        ],
      ),
      draw: ({ value }) => withoutD(value >= 0),
    },
    {
      tell: "Each hides in the next, so all are NP-hard. An order is also easy to check, so delivery is NP-complete. “Weakly” says that the proof needs long numbers.",
      draw: () =>
        statement(
          "Four sets",
          "↓  Theorem 2",
          "Weighted groups",
          "↓  Theorem 3",
          "*Delivery on a line is",
          "*weakly NP-complete",
        ),
    },
  ],
};
