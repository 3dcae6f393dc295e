// The paper's rule for an entry, and the table at work: for a yes, and for a no.

import { type Bar, carry, crossing, type Line, linkOfLine, RUNNING, relay, schedule, table, without } from "../facts";
import { rule } from "../picture/charts";
import { type LineOptions, line } from "../picture/line";
import type { Drawing } from "../picture/pen";
import type { Table } from "../picture/table";
import { type Chapter, choose, pickAll, right, wrong } from "../slide";

const SHORT = without(2);
const OUTSIDE: Line = {
  target: 6,
  agents: [
    [-2, 4],
    [4, 6],
  ],
};

const RULE = [
  "(1)  a_p can bring the message from p to p′",
  "(2)  A_p = {a_p} ∪ (A_{p′} ∩ X_p)",
  "(3)  T[p′, A_{p′}] is true",
];
const FULL_THIRD = `${RULE[2]}, and a_p ∉ A_{p′}`;

/** Agent 4 makes the entry at 2 from one at 4, with so many lines of the rule. */
function step(lines: number, isFull = false): Drawing {
  const formulas = (isFull ? RULE.with(2, FULL_THIRD) : RULE).slice(0, lines);
  return line(RUNNING, {
    p: 2,
    only: crossing(RUNNING, 2),
    pins: [["p′", 4]],
    trips: [carry(RUNNING, 4, 2)],
    table: {
      bars: [...entriesAt(4, [2, 3], [3, 4]), ...entriesAt(2, [3, 4])],
      marked: isFull ? ["34 4"] : lines === 2 ? ["23", "34 2"] : [],
    },
    formulas: formulas.with(-1, `*${formulas.at(-1)}`),
    room: 5.4,
  });
}

/** The column at p while it is filled, with how far each crossing agent can carry. */
function column(instance: Line, p: number, found: readonly Bar[], figure: LineOptions = {}): Drawing {
  const only = crossing(instance, p);
  return line(instance, {
    p,
    only,
    trips: only.map((agent) => carry(instance, agent, p)),
    table: { bars: [...table(instance, p + 1), ...found], asked: found.length > 0 ? undefined : p },
    room: 5,
    ...figure,
  });
}

const entriesAt = (p: number, ...sets: (number[] | false)[]): Bar[] =>
  sets.flatMap((set) => (set ? { set, low: p, high: p } : []));

/** The table, with so many of the pointers from s on. */
const pointing = (count: number): Table => ({
  bars: table(RUNNING),
  pointers: schedule(RUNNING).slice(0, count),
  marked: ["13", "34", "23", "3", ""].slice(0, count + 1),
});

export const ALGORITHM: Chapter = {
  title: "The algorithm",
  topics: [
    {
      name: "table",
      title: "Fill the table",
      explore: linkOfLine(RUNNING, "mode=predict&with=sets&step=15"),
      more: "To fill a column: find the crossing agents, see how far each carries, and try each on every entry within that stretch. The paper keeps all true sets up to a certain size. Keeping only the minimal ones is Relayline's way of drawing them, and gives the same verdict.",
      slides: [
        {
          tell: "The table begins with ∅ at t. Only [4] crosses p, as the others start left of it. Its arrow shows how far it carries.",
          task: choose(
            "What does column 10 get?",
            ["∅", wrong("Somebody must carry the message from 10 to t, and is then used up.")],
            ["[3]", wrong("Agent [3] starts left of p, so this column does not count it.")],
            ["[4]", right("Agent [4] builds on the entry at t, and joins its empty set. The same works back to 6.")],
          ),
          draw: ({ isRight }) =>
            column(RUNNING, 10, [], {
              trips: [{ agent: 4, from: 10, to: 11 }],
              ...(isRight && { table: { bars: table(RUNNING, 6) } }),
            }),
        },
        {
          tell: "At 5, agent [3] crosses too. It can build on either entry under its arrow, which gives two sets.",
          task: choose(
            "Which one is worth keeping?",
            [
              "[3]",
              right(
                "It is a subset of the other, so it is never worse. The paper keeps both, but we draw only such minimal sets.",
              ),
            ],
            ["[3][4]", wrong("That one also uses up [4], and gains nothing by it.")],
          ),
          draw: ({ isRight }) =>
            column(RUNNING, 5, entriesAt(5, [3], !isRight && [3, 4]), { trips: [carry(RUNNING, 3, 5)] }),
        },
        {
          tell: "At 4, three agents cross. Try each on the entries under its arrow.",
          task: pickAll(
            "Pick the minimal sets of column 4.",
            [
              ["[2]", "Agent [2] gets only to 5, and the entry there adds its own agent."],
              ["[2][3]"],
              ["[2][4]", "Under the arrow of [2] lies only the entry with [3]. And so far no entry lists [2]."],
              ["[3][4]"],
            ],
            "Agent [2] builds on the entry at 5, and so can [4]. Unlike a greedy rule, the column keeps both ways.",
          ),
          draw: ({ input }) =>
            column(RUNNING, 4, entriesAt(4, input.includes(1) && [2, 3], input.includes(3) && [3, 4])),
        },
        {
          tell: "On to 2. Here [3] reaches only entries that list it, but one entry leaves [4] free.",
          task: choose(
            "Which set does column 2 get?",
            ["[4]", wrong("The entry that it builds on uses up [3], which could still be wanted left of p.")],
            [
              "[3][4]",
              right("Agent [4] joins the set that it builds on. Agent [2] no longer crosses, so it is forgotten."),
            ],
            ["[2][3][4]", wrong("Agent [2] cannot walk left of p, so the entry forgets it.")],
          ),
          draw: ({ isRight }) =>
            column(
              RUNNING,
              2,
              [],
              isRight
                ? { table: { bars: [...table(RUNNING, 3), ...entriesAt(2, [3, 4])], marked: ["23", "34 2"] } }
                : {},
            ),
        },
        {
          tell: "At 1, agent [1] crosses too. Again, try each agent on the entries under its arrow.",
          task: choose(
            "Which minimal set does column 1 get?",
            ["[1]", wrong("Agent [1] gets only to 4, and every entry up to there lists [3].")],
            [
              "[1][3]",
              right("Only [1] reaches entries that leave it free. It builds on the best one at 4, and forgets [2]."),
            ],
            ["[3][4]", wrong("Agents [3] and [4] reach only entries that list them already.")],
            ["[1][3][4]", wrong("That set is true. But another entry under the arrow gives a subset of it.")],
          ),
          draw: ({ isRight }) =>
            column(
              RUNNING,
              1,
              [],
              isRight
                ? { trips: [carry(RUNNING, 1, 1)], table: { bars: table(RUNNING, 1), marked: ["23", "13"] } }
                : {},
            ),
        },
        {
          tell: "Only the column at s is left. Agent [4] can walk to s, but not left of it.",
          task: choose(
            "Which set does s get?",
            ["None", wrong("Agent [1] reaches the entry at 2, which leaves it free.")],
            [
              "[1][3]",
              right("Agent [1] builds on the entry at 2, and [4] is forgotten. The whole table is just six bars."),
            ],
            ["[1][3][4]", wrong("Agent [4] does not cross s, so the entry forgets it.")],
          ),
          draw: ({ isRight }) =>
            isRight
              ? line(RUNNING, { trips: [carry(RUNNING, 1, 0)], table: { bars: table(RUNNING) } })
              : column(RUNNING, 0, []),
        },
      ],
    },
    {
      name: "rule",
      title: "The rule for an entry",
      explore: linkOfLine(RUNNING, "view=scan&pace=sets&step=5"),
      more: "The numbers (1) to (3) are the paper's. It states a_p ∉ A_{p′} just above them, where it picks a_p from A_p without A_{p′}. The table begins with T[t, ∅] true, and is filled for p = t − 1 down to s.",
      slides: [
        {
          tell: "Here is what you did at 2, in the paper's signs. A crossing agent a_p carries the message from p to a later point p′.",
          draw: () => step(1),
        },
        {
          tell: "The new set A_p is that carrier, joined (∪) with the old set. Of the old set, only the crossing agents stay (∩ X_p).",
          draw: () => step(2),
        },
        {
          tell: "The paper writes T[p′, A_{p′}] for the old entry, and calls it true if it is there. One condition is still missing.",
          task: choose(
            "Which entry at p′ is forbidden?",
            ["[2][3]", wrong("That one leaves agent [4] free, so it may carry.")],
            ["[3][4]", right("It has used up the carrier already. So the carrier must not be in (∉) the old set.")],
          ),
          draw: ({ isRight }) => step(3, isRight),
        },
        {
          tell: "This is the whole rule. The table begins with T[t, ∅], and is filled from t back to s. Such a method is called a dynamic program.",
          draw: () =>
            rule(["T[p, A_p] is true if, for some", "a_p in X_p, p′ > p and set A_{p′}:"], RULE.with(2, FULL_THIRD)),
        },
      ],
    },
    {
      name: "schedule",
      title: "Reading off the schedule",
      explore: linkOfLine(RUNNING, "view=deliver"),
      more: "While the table is filled, each entry keeps a pointer: its carrier, and the entry that it builds on. No agent comes up twice along the pointers. To be used at two points it must cross all points between, so it would still be in the set. That is the heart of the proof of Theorem 1.",
      slides: [
        {
          tell: "An entry at s means yes. It points to the entry that it builds on: agent [1] carries to 2.",
          task: choose(
            "Who goes next?",
            ["[2]", wrong("Agent [2] cannot walk back to 2.")],
            ["[3]", wrong("From 2, agent [3] reaches only entries that list it already.")],
            [
              "[4]",
              right("Agent [4] carries to the entry at 4 that leaves it free. From there the pointers lead on to t."),
            ],
          ),
          draw: ({ isRight }) => line(RUNNING, { table: pointing(isRight ? 4 : 1) }),
        },
        {
          tell: "The pointers spell out the schedule: [1], [4], [2], [3]. The sets forgot agents on the way, but the pointers did not.",
          draw: () =>
            line(RUNNING, {
              trips: schedule(RUNNING),
              tripsOn: "line",
              playsFrom: 0,
              isRelay: true,
              table: pointing(4),
            }),
        },
      ],
    },
    {
      name: "no",
      title: "Proving a no",
      explore: linkOfLine(SHORT, "view=scan"),
      more: "Every schedule can be tidied so that the table finds it. So if the column at s is empty, there is no schedule at all. To convince a friend, name who could go first, and show that each is needed again later.",
      slides: [
        {
          tell: "This is the table without agent [2]. Only the column at s is left.",
          task: pickAll(
            "Pick all agents that could go first.",
            [["[1]"], ["[3]"], ["[4]", "Agent [4] gets to s with an empty battery, so it cannot carry."]],
            "Agent [1] can carry the message as far as 2, and agent [3] as far as 1.",
          ),
          draw: ({ isRight }) => column(SHORT, 0, [], isRight ? {} : { only: undefined, trips: [] }),
        },
        {
          tell: "Each must hand over at an entry under its arrow.",
          task: choose(
            "Why does s get no entry?",
            ["None is in reach", wrong("Both reach the entry at 1. Which agents does it leave free?")],
            [
              "Both are used up",
              right(
                "Whoever goes first is needed again later. The table holds every way on, so that proves it: no order delivers.",
              ),
            ],
          ),
          draw: ({ value, isRight }) =>
            column(SHORT, 0, [], {
              table: { bars: table(SHORT), asked: isRight ? undefined : 0, marked: value < 0 ? [] : ["134"] },
            }),
        },
      ],
    },
    {
      name: "refinement",
      title: "Tidying the ends",
      explore: linkOfLine(OUTSIDE, "view=scan"),
      more: "An agent right of t first walks to t, with that much less range. An agent on s may as well go first, since nobody can use it past where it gets from there. The source then moves to s′, and the paper repeats this until no agent stands on it.",
      slides: [
        {
          tell: "One loose end: no column counts agent [1], which starts left of s. So we let it go first.",
          task: choose(
            "Where does it leave the message?",
            ["0", wrong("Getting to s costs only 2 of its range of 4.")],
            [
              "2",
              right(
                "At 2, the new source s′, where the table ends. The paper calls this tidying the model refinement.",
              ),
            ],
            ["4", wrong("It must first walk 2 to get to s.")],
          ),
          draw: ({ isRight }) =>
            line(OUTSIDE, {
              span: [-2.8, 6.9],
              room: 2,
              ...(isRight
                ? { trips: relay(OUTSIDE, [1]), playsFrom: 0, pins: [["s′", 2]], table: { bars: table(OUTSIDE) } }
                : { message: 0 }),
            }),
        },
      ],
    },
  ],
};
