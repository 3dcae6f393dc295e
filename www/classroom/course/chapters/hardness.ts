// Why long numbers make the problem hard: agents that do sums, and the puzzle that they hide.

import { at } from "../../../model/numbers";
import { type Group, type Partition, playGroups, reduce } from "../../../wasm/relayline";
import { carry, type Line, relay } from "../facts";
import { type LineOptions, line } from "../picture/line";
import type { Drawing } from "../picture/pen";
import { bars, blocks, groups, type Measured, pastTheGate, relayOfGroups } from "../picture/sums";
import { type Chapter, choose, drag, right, wrong } from "../slide";
import { FOUR_SETS } from "./four-sets";
import { SUMMARY } from "./summary";

const BIG: Line = { target: 14, agents: [[14, 16]] };
const GATE: Line = { target: 16, agents: [[8, 6]] };

const lone = (message: number, isShown: boolean, figure: LineOptions = {}): Drawing =>
  line(BIG, { message, room: 1, trips: isShown ? [carry(BIG, 1, message)] : [], ...figure });

/** The trip from the gate itself stays in the picture, to compare with. */
function atGate(message: number, isShown: boolean, figure: LineOptions = {}): Drawing {
  const exact = carry(GATE, 1, 8);
  const trip = carry(GATE, 1, message);
  const shown: LineOptions =
    isShown && message !== 8 ? { trips: [exact, trip], gap: [trip.to, exact.to] } : { trips: [exact] };
  return line(GATE, { message, room: 2, pins: [["gate", 8]], ...shown, ...figure });
}

const weights = (start: number, turns: number): Drawing => blocks(start, [4, 3, 2, 1], turns, 81);

const ITEMS = [1, 5, 7, 8, 3, 4, 6, 9];
const SUM = 105;
const PUZZLE: Partition = { lists: [ITEMS.map(String)], sum: `${SUM}` };
const PUZZLE_LINK = `view=hardness&items=${ITEMS}&sum=${SUM}`;

/** The two groups, after the items in these places have changed sides. */
const play = (...places: number[]): Group[] =>
  playGroups(
    PUZZLE,
    ITEMS.map((_, item) => (places.includes(item % 4) ? (item + 4) % 8 : item)),
  ).groups;

/** In the order of their turns, the largest first. */
const itemsOf = ({ items }: Group): number[] => items.map((item) => at(ITEMS, item)).reverse();

function puzzle(place = -1): Drawing {
  const rows = play(place).map((group) => ({ items: itemsOf(group), weight: Number(group.weight) }));
  return groups(
    rows,
    SUM,
    ITEMS.filter((_, item) => item % 4 === place),
  );
}

/** Where these agents of the puzzle's line take the message, one after another. */
function stopsOf(order: readonly number[]): number[] {
  const { target, agents } = reduce(PUZZLE).instance;
  const instance: Line = {
    target: Number(target),
    agents: agents.map(({ position, range }) => [Number(position), Number(range)]),
  };
  return relay(instance, order).map(({ to }) => to);
}

/** In the puzzle's line, the three small agents come first. */
const bigAgentsOf = ({ items }: Group): number[] => items.map((item) => item + 4).reverse();

function solvedLine(): Drawing {
  const solution = play(0);
  const stops = stopsOf(solution.flatMap((group, index) => [index + 1, ...bigAgentsOf(group)]));
  return relayOfGroups(
    solution.map((group, index) => ({ items: itemsOf(group), stops: stops.slice(5 * index, 5 * index + 5) })),
  );
}

function averages(): Drawing {
  const splits = [play(0), play(3), playGroups(PUZZLE, [0, 4, 5, 1, 6, 2, 3, 7]).groups];
  const rows = splits.map((split): Measured => {
    const [first = 0, second = 0] = split.map(({ weight }) => Number(weight));
    return { label: `Groups of ${first} and ${second} average`, value: (first + second) / 2, tone: "plain" };
  });
  return bars(rows, SUM);
}

const short = (label: string, value: bigint): Measured => ({ label, value: Number(value), text: `${value} short` });

function heavyFirst(): Drawing {
  const swapped = play(0, 1, 2, 3);
  const [heavy, light] = [at(swapped, 0), at(swapped, 1)];
  return bars(
    [
      { label: "Group 1 is 2 too heavy", value: Number(heavy.surplus), text: `${heavy.surplus} ahead`, tone: "plain" },
      { label: "Its gate loses that", value: Number(heavy.shortfall), text: "0 ahead", tone: "plain" },
      short("Group 2 is 2 too light", -light.surplus),
      short("Its gate doubles that", light.shortfall),
    ],
    8,
  );
}

/** How far short the message is after each stage, of which the first `known` are shown. */
function shortfall(known: number, asks = false): Drawing {
  const unsolved = play();
  const [light, heavy] = [at(unsolved, 0), at(unsolved, 1)];
  const rows = [
    short("Group 1 is 2 too light", -light.surplus),
    short("Its gate doubles that", light.shortfall),
    short("Four big agents: × 16", 16n * light.shortfall),
    short("Group 2 gives back 2", -heavy.surplus),
    short("Its gate doubles that again", heavy.shortfall),
  ];
  return bars(
    [...rows.slice(0, known), ...(asks ? [{ label: "Four big agents" }] : [])],
    Number(heavy.shortfall),
    rows.length,
  );
}

const SURPLUS: readonly Measured[] = [
  { label: "All light groups together lack", value: 1, text: "m" },
  { label: "So the heavy ones add at most", value: 1, text: "m", tone: "plain" },
  { label: "But making up takes at least", value: 32, text: "32 × m" },
];

export const HARDNESS: Chapter = {
  title: "Why it is hard",
  topics: [
    {
      name: "puzzle",
      title: "Is there a quick method?",
      more: "To prove a problem hard, one hides a known hard puzzle in it. A quick method for the problem would then solve the puzzle too. The paper calls this puzzle Weighted-4-Partition.",
      slides: [
        {
          tell: "Not likely: a line can hide this hard puzzle. Form groups that each weigh S, here 105. From largest to smallest, their items count 8, 4, 2 and 1 times.",
          draw: () => puzzle(),
        },
      ],
    },
    {
      name: "big-agent",
      title: "A big agent",
      explore: "view=hardness&mode=double",
      more: "A big agent starts at t with range t + e, so it can fetch the message anywhere. Walking back costs double, and that is what does the multiplying.",
      slides: [
        {
          tell: "To weigh a group, agents must add and multiply. This big agent starts at t, with range t + 2.",
          task: choose(
            "Where does the message end up?",
            ["5", wrong("Fetching from 3 costs 11 of its 16, so it carries 5 further.")],
            ["8", right("Fetching costs t − 3, which leaves 3 + 2 for carrying. So 3 becomes twice 3, plus 2.")],
            ["14", wrong("It must first walk 11 back to the message.")],
          ),
          draw: ({ isRight }) => lone(3, isRight, { playsFrom: 0 }),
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
          draw: ({ value }) => lone(value, true, { grip: { point: value } }),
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
            [
              "8",
              right(
                "It is doubled three times. So the group adds 8d + 4c + 2b + a, which is its weight in the puzzle.",
              ),
            ],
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
      more: "“Gate” is our word: the paper speaks of the small agent s_i at x_i. It places each just where a group of weight S leaves the message.",
      slides: [
        {
          tell: "After each group, a small agent waits at a gate. From there it reaches 14. This message lies 2 before the gate.",
          task: choose(
            "How far short of 14 does it end?",
            ["0", wrong("Range 6 is just enough from the gate. But the agent must first walk back.")],
            ["2", wrong("The agent covers those 2 twice: back, and forward again.")],
            ["4", right("Walking back costs double, so a gate doubles a shortfall.")],
          ),
          draw: ({ isRight }) => atGate(6, isRight, { playsFrom: 1 }),
        },
        {
          tell: "Does a gate also reward a message that comes further?",
          task: drag(
            "Drag the message past the gate.",
            { name: "message", start: 8, least: 4, most: 12, goal: 11 },
            (x) =>
              x > 8
                ? right("No. The agent still walks from its gate, so it still ends at 14. A surplus is lost.")
                : wrong(`${8 - x} short of the gate becomes ${2 * (8 - x)} short.`),
          ),
          draw: ({ value }) => atGate(value, true, { grip: { point: value } }),
        },
      ],
    },
    {
      name: "hard",
      title: "The line hides a hard puzzle",
      explore: PUZZLE_LINK,
      more: "Each group makes the line about 16 times as long, which is short to write but far too long for the table. All small agents have the same range r, here 3,465. One stands on s, and the last carries to t. The paper makes r so large that four big agents always end inside the next band, whatever their items. A small agent that is passed might as well have gone first. These are its Lemmas 3 and 4.",
      slides: [
        {
          tell: "Back to the puzzle. Each group must weigh 105, and its largest item goes first.",
          task: choose(
            "Which swap solves it?",
            ["8 ↔ 9", wrong("These count 8 times, so the swap moves 8 of weight. Only 2 should move.")],
            ["5 ↔ 4", wrong("That moves 2 of weight, but from the light group to the heavy one.")],
            ["1 ↔ 3", right("Now both groups weigh S. With many items, nobody knows a quick way to find such groups.")],
          ),
          draw: ({ value }) => puzzle([3, 1, 0][value]),
        },
        {
          tell: "Each item becomes a big agent. Small ones, the dots, wait where weight S leads. So a solution delivers. But each group stretches the line about 16-fold.",
          draw: solvedLine,
        },
        {
          tell: "A small agent stays near its gate. Three big agents fall short of its band, and five overshoot. So any delivery may as well take four at a time.",
          draw: () => pastTheGate(stopsOf([1, ...play(0).flatMap(bigAgentsOf).slice(0, 5)])),
        },
      ],
    },
    {
      name: "shortfall",
      title: "Can a light group be made up?",
      explore: `${PUZZLE_LINK}&mode=agents`,
      more: "This is the paper's Lemma 5 with Proposition 1. The promise about the average is part of the puzzle's definition, and the next topic's items keep it. It holds here because the solution already has the largest items in the heaviest places.",
      slides: [
        {
          tell: "Could wrong groups deliver too? Let group 1 be 2 too light, and suppose that group 2 weighs exactly S.",
          task: choose(
            "How far short of gate 2 does it end?",
            ["8", wrong("Each of the four doubles the shortfall, not just one.")],
            ["16", wrong("They multiply by 16, and the shortfall was 4 already.")],
            ["64", right("64 short. To make that up, group 2 would have to be 64 too heavy.")],
          ),
          draw: ({ isRight }) => (isRight ? shortfall(3) : shortfall(2, true)),
        },
        {
          tell: "But the puzzle comes with a promise: however you split its items, the groups average at most S, here 105.",
          draw: averages,
        },
        {
          tell: "The groups average at most 105, and group 1 weighs 103.",
          task: choose(
            "How much too heavy can group 2 be?",
            ["2", right("Only 2. Later groups can give back what was missing, but by then it has grown 32-fold.")],
            ["64", wrong("Then the two would average 31 more than S.")],
          ),
          draw: ({ isRight }) => shortfall(isRight ? 5 : 3),
        },
        {
          tell: "Sending the heavy group first does not help either. Its gate loses the surplus, and the light group still falls short.",
          draw: heavyFirst,
        },
        {
          tell: "With any number of groups, the promise leaves too little surplus. So in a delivery no group is light. Then all weigh S, which solves the puzzle.",
          draw: () => bars(SURPLUS, 32),
        },
      ],
    },
    FOUR_SETS,
    SUMMARY,
  ],
};
