// Why long numbers make the problem hard: agents that do sums, and the puzzle that they hide.

import { at } from "../../../model/numbers";
import { type Group, type Partition, playGroups, reduce } from "../../../wasm/relayline";
import { carry, type Line, linkTo, RUNNING, table } from "../facts";
import { bars, blocks, groups, type Measured, relayOfGroups, statement, tiles } from "../picture/charts";
import { type Figure, line } from "../picture/line";
import type { Drawing } from "../picture/pen";
import { type Chapter, choose, drag, right, wrong } from "../slide";
import { findOrder } from "./order";

const BIG: Line = { target: 14, agents: [[14, 16]] };
const GATE: Line = { target: 10, agents: [[4, 6]] };
const EXERCISE: Line = {
  target: 13,
  agents: [
    [2, 3],
    [5, 8],
    [6, 8],
  ],
};

const lone = (instance: Line, message: number, isShown: boolean, figure: Figure = {}): Drawing =>
  line(instance, { message, room: 1, trips: isShown ? [carry(instance, 1, message)] : [], ...figure });
const atGate = (message: number, isShown: boolean, figure: Figure = {}): Drawing =>
  lone(GATE, message, isShown, {
    pins: [["gate", 4]],
    gap: isShown ? [carry(GATE, 1, message).to, 10] : undefined,
    ...figure,
  });

const weights = (start: number, turns: number): Drawing => blocks(start, [4, 3, 2, 1], turns, 81);

const [ITEMS, SUM] = [[1, 5, 7, 8, 3, 4, 6, 9], 105];
const PUZZLE: Partition = { lists: [ITEMS.map(String)], sum: `${SUM}` };
const PUZZLE_LINK = `view=hardness&items=${ITEMS}&sum=${SUM}`;

/** The two groups, after the items in one place have changed sides. */
const play = (place = -1): Group[] =>
  playGroups(
    PUZZLE,
    ITEMS.map((_, item) => (item % 4 === place ? (item + 4) % 8 : item)),
  ).groups;

function puzzle(place?: number): Drawing {
  const rows = play(place).map(({ items, weight }) => ({
    items: items.map((item) => at(ITEMS, item)).reverse(),
    weight: Number(weight),
  }));
  return groups(
    rows,
    SUM,
    ITEMS.filter((_, item) => item % 4 === place),
  );
}

const solvedLine = (legs?: number): Drawing =>
  relayOfGroups(
    play(0).map(({ items }) => items.map((item) => at(ITEMS, item)).reverse()),
    legs,
  );

/** How far short the message is after each stage, of which the first `known` are shown. */
function shortfall(known: number, asks = false): Drawing {
  const [light, heavy] = [at(play(), 0), at(play(), 1)];
  const stages: [string, bigint][] = [
    ["Group 1 is 2 too light", -light.surplus],
    ["Its gate doubles that", light.shortfall],
    ["Four big agents: × 16", 16n * light.shortfall],
    ["Group 2 gives back 2", -heavy.surplus],
    ["Its gate doubles that again", heavy.shortfall],
  ];
  const rows = stages.map(([label, value]): Measured => ({ label, value: Number(value), text: `${value} short` }));
  return bars(
    [...rows.slice(0, known), ...(asks ? [{ label: "Four big agents" }] : [])],
    Number(heavy.shortfall),
    rows.length,
  );
}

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
    ["number", "scale", "its weight", "counts"],
    SETS.map((_, set) => [`${inGroup(set)}`, `× ${8 >> set}`, `× ${1 << set}`, "8 times"]),
  );

/** The items that the group's numbers become. */
function shifted(): Drawing {
  const items = reduce(FOUR).items.map(Number);
  const rows = SETS.map(
    (_, set): Measured => ({
      label: `${inGroup(set)} of ${"ABCD".charAt(set)} becomes`,
      value: at(items, 2 * set + at(GROUP, set)),
      tone: 4 - set,
    }),
  );
  return bars(rows, Math.max(...items));
}

/** Against what a group must weigh, the most that it can without D: all four places filled from C. */
function withoutD(isShown: boolean): Drawing {
  const { items, sum } = reduce(FOUR);
  const heaviest = (from: number): number => Math.max(...items.slice(from, from + 2).map(Number));
  const rows: Measured[] = [
    { label: "What a group must weigh", value: Number(sum), text: "S", tone: "plain" },
    { label: "One item of D, in the heaviest place", value: 8 * heaviest(6), text: "", tone: 1 },
    { label: "Items of C in all four places", tone: 2, ...(isShown && { value: 15 * heaviest(4), text: "too light" }) },
  ];
  return bars(rows, Number(sum));
}

export const HARDNESS: Chapter = {
  title: "Why it is hard",
  topics: [
    {
      name: "big-agent",
      title: "A big agent",
      explore: "view=hardness&mode=double",
      more: "To prove a problem hard, one hides a known hard puzzle in it. The puzzle here is about sums, so the paper first makes agents add and multiply. A big agent starts at t with range t + e, so it can fetch the message anywhere.",
      slides: [
        {
          tell: "With long numbers, agents can do sums that hide a hard puzzle. This big agent starts at t, with range t + 2.",
          task: choose(
            "Where does it take the message?",
            ["5", wrong("Fetching from 3 costs 11 of its 16, so it carries 5 further.")],
            ["8", right("Fetching costs t − 3, which leaves 3 + 2 for carrying. So 3 becomes twice 3, plus 2.")],
            ["14", wrong("It must first walk 11 back to the message.")],
          ),
          draw: ({ isRight }) => lone(BIG, 3, isRight, { playsFrom: 0 }),
        },
        {
          tell: "Does it always double, and add 2?",
          task: drag(
            "Drag the message so that it ends at 12.",
            { name: "message", start: 3, least: 1, most: 6, goal: 5 },
            (x) =>
              x === 5
                ? right("A big agent with range t + e takes the message from x to 2x + e. We call e its item.")
                : wrong(`From ${x}, it ends at 2 × ${x} + 2 = ${carry(BIG, 1, x).to}.`),
          ),
          draw: ({ value }) => lone(BIG, value, true, { grip: { point: value } }),
        },
      ],
    },
    {
      name: "weights",
      title: "The weight of a group",
      explore: "view=hardness&mode=weights",
      more: "The message gets furthest if the largest item goes first, since that one is doubled most often. So the paper names a group's items a ≤ b ≤ c ≤ d, and weighs them as a + 2b + 4c + 8d.",
      slides: [
        {
          tell: "Four big agents, a group, have the items d, c, b and a. Each doubles the position, and adds its item.",
          task: choose(
            "How often does d count in the end?",
            ["3", wrong("Each turn doubles all that came before. It does not just add one more d.")],
            ["8", right("It is doubled three times. The sum 8d + 4c + 2b + a is called the group's weight.")],
            ["16", wrong("Agent [1] adds d after its own doubling. Only the other three double it.")],
          ),
          draw: ({ isRight }) => weights(2, isRight ? 4 : 2),
        },
        {
          tell: "Suppose the message starts 1 further back.",
          task: choose(
            "How much further back does it end?",
            ["1", wrong("Count the grey blocks in the last row. Each of them gets shorter.")],
            ["4", wrong("The four doublings multiply: 2 × 2 × 2 × 2.")],
            ["16", right("All 16 grey blocks shrink. A group multiplies any shortfall by 16.")],
          ),
          draw: ({ isRight }) => weights(isRight ? 1 : 2, 4),
        },
      ],
    },
    {
      name: "gate",
      title: "A gate tests the weight",
      explore: "view=hardness&mode=gate",
      more: "“Gate” is our word: the paper speaks of the small agent s_i at x_i. It places each just where a group of weight S leaves the message. Its Lemmas 3 and 4 show that the agents may as well alternate: a small one, four big ones, a small one, and so on.",
      slides: [
        {
          tell: "After each group, a small agent waits at a checkpoint, its gate. This message has arrived 2 short of the gate.",
          task: choose(
            "How far short of t does it end?",
            ["0", wrong("Range 6 is just enough from the gate. But the agent must first walk back.")],
            ["2", wrong("The agent covers those 2 twice: back, and forward again.")],
            ["4", right("Walking back costs double, so a gate doubles a shortfall.")],
          ),
          draw: ({ isRight }) => atGate(2, isRight, { playsFrom: 0 }),
        },
        {
          tell: "Does a gate also reward a message that comes further?",
          task: drag(
            "Drag the message past the gate.",
            { name: "message", start: 2, least: 1, most: 7, goal: 6 },
            (x) =>
              x > 4
                ? right("No. The agent still walks from its gate, and ends in the same place. A surplus is lost.")
                : wrong(
                    x === 4
                      ? "Right on the gate, nothing is lost."
                      : `${4 - x} short of the gate becomes ${2 * (4 - x)} short.`,
                  ),
          ),
          draw: ({ value }) => atGate(value, true, { grip: { point: value } }),
        },
      ],
    },
    {
      name: "hard",
      title: "The line hides a hard puzzle",
      explore: PUZZLE_LINK,
      more: "The puzzle is called Weighted-4-Partition. Its line has a big agent for each item, and a gate after every four. Each group makes the line 16 times as long, so the numbers grow by a few digits per group. That is short to write, but far too long for the table.",
      slides: [
        {
          tell: "The puzzle: split the items into groups of four that each weigh S, here 105. In a group, the largest item goes first.",
          task: choose(
            "Which swap solves it?",
            ["8 ↔ 9", wrong("These count 8 times, so the swap moves 8 of weight. Only 2 should move.")],
            ["5 ↔ 4", wrong("That moves 2 of weight, but from the light group to the heavy one.")],
            ["1 ↔ 3", right("Now both groups weigh S. With many items, nobody knows a quick way to find such groups.")],
          ),
          draw: ({ value }) => puzzle([3, 1, 0][value]),
        },
        {
          tell: "The puzzle comes with a promise: however you split, the groups average at most S. Here the largest items already hold the heaviest places.",
          draw: () => puzzle(0),
        },
        {
          tell: "Make each item a big agent. Put a small agent's gate just where a group of weight S leads. Then a solution delivers the message.",
          draw: () => solvedLine(),
        },
        {
          tell: "Three big agents get only halfway to a gate, far out of its small agent's reach. So each gate takes four, and every delivery forms groups.",
          draw: () => solvedLine(3),
        },
      ],
    },
    {
      name: "shortfall",
      title: "Can a light group be made up?",
      explore: `${PUZZLE_LINK}&mode=agents`,
      more: "This is the paper's Lemma 5 with Proposition 1. The promise about the average is part of the puzzle's definition, and the next topic's items keep it. A heavy group before the light one does not help either: its gate loses the surplus.",
      slides: [
        {
          tell: "Could wrong groups deliver too? Undo the swap, so that group 1 misses its gate by 2.",
          task: choose(
            "How short is the message after four more big agents?",
            ["8", wrong("Each of the four doubles the shortfall, not just one.")],
            ["16", wrong("They multiply by 16, and the shortfall was 4 already.")],
            ["64", right("64 short. To make that up, group 2 would have to be 64 too heavy.")],
          ),
          draw: ({ isRight }) => (isRight ? shortfall(3) : shortfall(2, true)),
        },
        {
          tell: "Recall the promise: the groups average at most S, which is 105. Group 1 weighs 103.",
          task: choose(
            "How much too heavy can group 2 be?",
            ["2", right("Only 2. Later groups can give back what was missing, but by then it has grown 32-fold.")],
            ["64", wrong("Then the two would average 31 more than S.")],
          ),
          draw: ({ isRight }) => shortfall(isRight ? 5 : 3),
        },
        {
          tell: "Earlier surplus is lost at its gate. So a delivery has no light group, and by the average no heavy one. It solves the puzzle.",
          draw: () => solvedLine(),
        },
      ],
    },
    {
      name: "four-sets",
      title: "Why is the puzzle hard?",
      explore: `view=hardness&mode=sets&sets=${SETS.join(";")}&sum=160`,
      more: "Garey and Johnson showed that this first puzzle, 4-Partition-from-4-sets, is NP-hard. With S′ for its sum, the paper's items are 8a, 4b + 32S′, 2c + 128S′ and d + 512S′. A group with one of each weighs 8(a + b + c + d) + 4672S′. So it weighs S = 4680S′ exactly if a + b + c + d = S′.",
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
          tell: "Our puzzle weighs its items. So scale each set against its weight. Then every number counts 8 times, and a group's weight tells its plain sum.",
          draw: scaled,
        },
        {
          tell: "But nothing yet makes a group take one from each set. So also add a large amount to B, more to C, and most to D.",
          draw: shifted,
        },
        {
          tell: "Most of the weight S now comes from an item of D.",
          task: choose(
            "Can a group do without one?",
            ["Yes", wrong("Even four items of C, the next largest, weigh less than half of S.")],
            [
              "No",
              right(
                "No, and likewise for C and B. So each group takes one from each set, and solves the older puzzle.",
              ),
            ],
          ),
          draw: ({ value }) => withoutD(value >= 0),
        },
        {
          tell: "Each hides in the next, so all are NP-hard. An order is also easy to check, which makes delivery NP-complete. “Weakly” says that this takes long numbers.",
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
    },
    {
      name: "summary",
      title: "What we found",
      explore: linkTo(EXERCISE, "view=scan"),
      more: "The first question asks for a pseudo-polynomial method: one whose time is polynomial in n and the value t. Extra range is called resource augmentation. The paper cites a method that needs three times the range. “How close?” in Edit runs a later one, by Bärtschi and others, that needs twice.",
      slides: [
        {
          tell: "Scan backward, and remember only crossing agents. Halving keeps those sets small. Yet with long numbers the problem is NP-complete, so nobody expects a quick method.",
          draw: () => line(RUNNING, { table: { bars: table(RUNNING) } }),
        },
        {
          tell: "The paper leaves two questions open.",
          draw: () =>
            statement("*Can the exponent", "*be a fixed number?", "", "*How little extra range", "*makes it easy?"),
        },
        findOrder(
          EXERCISE,
          "Your turn, on a new line.",
          "Work backward: who can finish, and from where?",
          "It arrives, and both our greedy rules would have failed. That is the end of the course.",
        ),
      ],
    },
  ],
};
