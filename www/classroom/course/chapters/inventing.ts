// The learner invents the table: a first one cheats, so it must remember, and then it learns what it may forget.

import { type Bar, carry, crossing, earliest, greedy, linkOfLine, RUNNING, type Trip, table, without } from "../facts";
import { allSets } from "../picture/charts";
import { line } from "../picture/line";
import { type Chapter, choose, drag, pickAll, right, wrong } from "../slide";

const SHORT = without(2);

/** Before columns leave out the agents that start left of them, agent 3 has an entry wherever it can finish. */
const everyEntry = (p: number): Bar[] =>
  table(SHORT, p)
    .map((bar) => (bar.set.join() === "3" ? { ...bar, high: SHORT.target - 1 } : bar))
    .sort((a, b) => Number(a.set.join("")) - Number(b.set.join("")));

const cellsOf = ({ set, low, high }: Bar): Bar[] =>
  Array.from({ length: high - low + 1 }, (_, step) => ({ set, low: high - step, high: high - step }));

const trip = (agent: number, from: number, to: number): Trip => ({ agent, from, to });

export const INVENTING: Chapter = {
  title: "Inventing the table",
  topics: [
    {
      name: "scan",
      title: "Work backward",
      explore: linkOfLine(RUNNING, "view=scan"),
      more: "Fetching from p and carrying to q covers the stretch from p to the agent's start twice. So an agent whose band begins at l needs the message halfway from l to q, rounded up. The paper scans the line in this direction, from t back to s.",
      slides: [
        {
          tell: "Agent [4] can finish the job, if the message lies close enough.",
          task: drag(
            "Drag the message to the leftmost point where that works.",
            { name: "message", start: 9, least: 1, most: 10, goal: 6 },
            (point) =>
              point === 6
                ? right(
                    "At 6: halfway from its band's left end to t, rounded up. What remains is a smaller question: can the message get to 6?",
                  )
                : wrong(
                    point > 6
                      ? `From ${point} it works, with range to spare.`
                      : `Fetching from ${point} costs ${11 - point}, which leaves only ${point} for carrying.`,
                  ),
          ),
          draw: ({ value, isRight }) =>
            line(RUNNING, {
              only: [4],
              trips: [isRight ? earliest(RUNNING, 4, 11) : carry(RUNNING, 4, value)],
              message: value,
              grip: { point: value },
            }),
        },
        {
          tell: "Agent [3] can finish too. So try a greedy rule backward: save the agents whose bands reach furthest left.",
          task: choose(
            "Who gets the last leg?",
            ["[3]", wrong("The band of [3] reaches further left, to −1. So this rule saves it.")],
            [
              "[4]",
              right(
                "Agent [4]. Then [3] and [1] follow, and [2] cannot reach s for the first step. We must keep several choices open.",
              ),
            ],
          ),
          draw({ isRight }) {
            const trips = greedy(RUNNING, "backward").toReversed();
            return line(
              RUNNING,
              isRight ? { trips, playsFrom: 0, gap: [0, trips.at(-1)?.from ?? 0] } : { only: [3, 4] },
            );
          },
        },
      ],
    },
    {
      name: "first-table",
      title: "A first table",
      explore: linkOfLine(SHORT, "view=try"),
      more: "A table in which each answer builds on answers that are known already is called a dynamic program. This one is quick, but wrong: it would be right only if an agent could be used again and again.",
      slides: [
        {
          tell: "Leave out agent [2] for now. From t backward, write yes at each point p from which someone can carry to a later yes.",
          task: choose(
            "Is point 4 a yes?",
            ["Yes", right("Yes. Agent [3] walks back 1, and could carry as far as 9. Any yes on that way will do.")],
            ["No", wrong("No single agent must get to t. It is enough to carry the message from 4 to a yes.")],
          ),
          draw: ({ value, isRight }) =>
            line(SHORT, {
              p: 4,
              trips: value < 0 ? [] : [carry(SHORT, 3, 4)],
              table: isRight ? { yes: [4, 11] } : { yes: [5, 11], asked: 4 },
            }),
        },
        {
          tell: "The table says yes at s, by this route. Yet without [2], no order delivers.",
          task: choose(
            "Who cheats?",
            ["[1]", wrong("Agent [1] walks 1 and carries 2. That fits its range of 3.")],
            [
              "[3]",
              right(
                "Agent [3] goes twice, with a full battery each time. A bare yes does not say whom it has used up.",
              ),
            ],
            ["[4]", wrong("Agent [4] does not move on this route.")],
          ),
          draw: () =>
            line(SHORT, {
              trips: [carry(SHORT, 1, 0), carry(SHORT, 3, 2), carry(SHORT, 3, 5)],
              table: { yes: [0, 11] },
            }),
        },
      ],
    },
    {
      name: "remember",
      title: "Remember who is used up",
      more: "One point can have several entries, since there may be several ways on from it. That is how the table keeps choices open where a greedy rule commits. The pictures leave out an entry if a smaller set is true at the same point. “Fill the table” says why that is safe.",
      slides: [
        {
          tell: "So let each yes list the agents used up from there to t. We call that an entry. The sign ∅ means nobody.",
          draw: () => line(SHORT, { table: { bars: everyEntry(5).flatMap(cellsOf) } }),
        },
        {
          tell: "Equal entries are now drawn as one bar. Agent [4] carries the message from point 4 to the entry at 5.",
          task: choose(
            "What must the new entry list?",
            ["[3]", wrong("Agent [4] has walked too, so it is used up as well.")],
            ["[4]", wrong("That gets the message only to 5. The way on from there uses an agent too.")],
            ["[3][4]", right("Both. A new entry takes over the list that it builds on, and adds its own carrier.")],
          ),
          draw: ({ isRight }) =>
            line(SHORT, {
              p: 4,
              trips: [trip(4, 4, 5)],
              table: isRight
                ? { bars: everyEntry(4), marked: ["34"] }
                : { bars: everyEntry(5), asked: 4, marked: ["3"] },
            }),
        },
        {
          tell: "On the cheating route, agent [3] fetched the message at 2. From there it can carry as far as 5.",
          task: choose(
            "Can it make an entry at 2 now?",
            ["Yes", wrong("Look at the entries under its arrow. Is it still free in any of them?")],
            [
              "No",
              right("No. It reaches only entries that list it already, and nobody may go twice. That stops the cheat."),
            ],
          ),
          draw: ({ value }) =>
            line(SHORT, {
              p: 2,
              only: [3],
              trips: [carry(SHORT, 3, 2)],
              table: { bars: everyEntry(3), marked: value < 0 ? [] : ["3", "34"] },
            }),
        },
        {
          tell: "A table with such lists is exact, but it can be huge. Four agents form 16 sets, and n agents form 2^{n}. What may it leave out?",
          draw: () => allSets(4),
        },
      ],
    },
    {
      name: "empty-column",
      title: "Columns, and empty ones",
      explore: linkOfLine(without(4), "view=scan"),
      more: "This is rule 2 of the paper's normalized schedules: an agent stops when it gets to the start of the next one. So every agent first walks left, perhaps not at all, and then only carries. An empty column does not mean that the message cannot pass there. It means that no hand-off is needed there.",
      slides: [
        {
          tell: "Agent [3] can walk ahead and take the message at 8. Or it can take it at 5, where it starts.",
          task: choose(
            "On which arrow does it walk further?",
            ["Upper", wrong("The dashed walk counts too. Where does each trip begin and end?")],
            ["Lower", wrong("Carrying costs no more than walking. Where does each trip begin and end?")],
            [
              "Neither",
              right(
                "Walking ahead never pays. So the entries at p, called its column, need only agents that start at p or right of it.",
              ),
            ],
          ),
          draw: ({ isRight }) =>
            line(SHORT, {
              p: 8,
              only: [3],
              trips: [carry(SHORT, 3, 8), carry(SHORT, 3, 5)],
              table: { bars: isRight ? table(SHORT, 5) : everyEntry(5), marked: isRight ? ["3"] : [] },
            }),
        },
        {
          tell: "Without agent [4], nobody starts right of 5. The columns 6 to 10 would be empty.",
          task: choose(
            "Could column 5 still get an entry?",
            [
              "Yes",
              right(
                "Yes. Agent [3] carries straight past the empty columns. They only say that no hand-off is needed there.",
              ),
            ],
            ["No", wrong("An agent need not stop at the next column. Any later entry within its range will do.")],
          ),
          draw: ({ isRight }) =>
            line(without(4, SHORT), {
              p: 5,
              trips: isRight ? [carry(RUNNING, 3, 5)] : [],
              table: { bars: table(without(4), isRight ? 5 : 6), asked: isRight ? undefined : 5 },
            }),
        },
      ],
    },
    {
      name: "forgetting",
      title: "Forgetting an agent",
      explore: linkOfLine(RUNNING, "view=scan&pace=sets&step=6"),
      more: "A set has one job: to stop an agent from being used again further left. Where an agent cannot walk, it cannot be used, so the set need not mention it. Ways that differ only in forgotten agents then share one entry, and that is what shrinks the table.",
      slides: [
        {
          tell: "Agent [2] is back, and this entry lists it. Agent [4] can build on it from further left.",
          task: drag(
            "Drag p to where [2] stops mattering.",
            { name: "p", start: 4, least: 2, most: 4, goal: 3 },
            (p) =>
              p === 3
                ? right(
                    "Agent [2] cannot walk left of p, so nobody will ask for it again. The new entry can forget it, with no risk of using it twice.",
                  )
                : wrong("That is further than needed. Where does the band of [2] begin?"),
          ),
          draw: ({ value: p, isRight }) =>
            line(RUNNING, {
              p,
              trips: [carry(RUNNING, 3, 5), carry(RUNNING, 2, 4), trip(4, p, 4)],
              table: {
                bars: [
                  { set: [2, 3], low: 4, high: 4 },
                  ...(p < 4 ? [{ set: [2, 3, 4], forgotten: isRight ? 2 : undefined, low: p, high: p }] : []),
                ],
              },
              room: 5.2,
              grip: { point: p },
            }),
        },
      ],
    },
    {
      name: "crossing",
      title: "Crossing agents",
      explore: linkOfLine(RUNNING, "mode=predict"),
      more: "An agent is p-crossing if it starts at p or right of it, and can walk to p − 1. One that starts left of p is never used from p on. One that cannot walk left of p is never used before p. Only the others could be used twice.",
      slides: [
        {
          tell: "So an entry lists only agents that start at p or right of it, and can walk left of p.",
          task: pickAll(
            "Pick all such agents for p = 4.",
            [["[1]", "Agent [1] starts left of 4, so no entry at 4 uses it."], ["[2]"], ["[3]"], ["[4]"]],
            "Only these could be wanted on both sides of p. The paper calls them p-crossing, and their set X_p.",
          ),
          draw: ({ isRight }) => line(RUNNING, { p: 4, only: isRight ? crossing(RUNNING, 4) : undefined, room: 2 }),
        },
      ],
    },
  ],
};
