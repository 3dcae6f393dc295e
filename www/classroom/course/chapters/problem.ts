// The problem, and why simple ways to solve it fail.

import { carry, greedy, type Line, linkOfLine, RUNNING, relay, schedule } from "../facts";
import { line } from "../picture/line";
import { type Chapter, choose, drag, right, wrong } from "../slide";
import { findOrder } from "./order";

const alone = (range: number): Line => ({ target: 6, agents: [[0, range]] });
const pair = (target: number, first: number, position: number, range: number): Line => ({
  target,
  agents: [
    [0, first],
    [position, range],
  ],
});

export const PROBLEM: Chapter = {
  title: "The problem",
  topics: [
    {
      name: "title",
      title: "Can the message arrive?",
      explore: linkOfLine(RUNNING, "view=deliver"),
      more: "The course follows a paper by Jérémie Chalopin, Riko Jacob, Matúš Mihalák and Peter Widmayer. The problem looks easy: the authors write that everyone they talked to expected a quick method. You will invent their algorithm yourself, and then see why a quick one is unlikely.",
      slides: [
        {
          tell: "Agents with small batteries relay one message from s to t. They hand it over when they meet.",
          draw: () =>
            line(RUNNING, {
              trips: schedule(RUNNING),
              tripsOn: "line",
              playsFrom: 0,
              isRelay: true,
              room: 2.6,
              byline: [
                "Data Delivery by Energy-Constrained",
                "Mobile Agents on a Line",
                "Chalopin, Jacob, Mihalák and Widmayer",
              ],
            }),
        },
      ],
    },
    {
      name: "one-agent",
      title: "One agent",
      explore: linkOfLine(alone(3)),
      more: "The paper writes a_i for the position of agent i, and R_i for its range. Every step costs the same, in either direction, with or without the message.",
      slides: [
        {
          tell: "An agent can walk only as far as its range. Its band shows where it can get.",
          task: drag(
            "Drag the band's end until the message just arrives.",
            { name: "a1 range", start: 3, least: 1, most: 7, goal: 6 },
            (range) =>
              range === 6
                ? right("It arrives. With range 6, this agent can do it alone.")
                : wrong(range < 6 ? `The battery is empty at ${range}.` : "It arrives, but with range to spare."),
          ),
          draw: ({ value }) =>
            line(alone(value), {
              trips: relay(alone(value), [1]),
              isRelay: true,
              span: [-1, 7.8],
              room: 1,
              grip: { range: 1 },
            }),
        },
      ],
    },
    {
      name: "hand-off",
      title: "A hand-off",
      explore: linkOfLine(pair(8, 4, 7, 4)),
      more: "An agent never needs to carry the message twice: it could have kept it in between. So the agents can take turns, each at most once.",
      slides: [
        {
          tell: "Agent [1] runs out at 4. Agent [2] can fetch the message there, but that walk uses range too.",
          task: drag(
            "Drag [2] to where it can finish.",
            { name: "a2 position", start: 7, least: 1, most: 8, goal: 4 },
            (position) =>
              position === 4
                ? right(
                    "Agent [2] waits right at the hand-off. It spends nothing on fetching, and all its range on carrying.",
                  )
                : wrong(`From ${position}, it spends ${Math.abs(position - 4)} of its 4 just to get to the message.`),
          ),
          draw({ value }) {
            const instance = pair(8, 4, value, 4);
            return line(instance, { trips: relay(instance, [1, 2]), isRelay: true, room: 2, grip: { agent: 2 } });
          },
        },
      ],
    },
    {
      name: "walking-back",
      title: "Walking back costs double",
      explore: linkOfLine(pair(10, 3, 5, 7)),
      more: "An agent that starts at a with range R, and fetches the message at x left of a, carries it to 2x + R − a. That factor 2 comes back twice: it keeps the table small, and it makes the problem hard.",
      slides: [
        {
          tell: "Agent [2] walks back for the message, which ends 2 short of t.",
          task: drag(
            "Give [1] the least range that makes it arrive.",
            { name: "a1 range", start: 3, least: 1, most: 7, goal: 4 },
            (range) =>
              range === 4
                ? right("One more unit gains two. Agent [2] saves it on the way back, and again on the way forward.")
                : wrong(
                    range < 4
                      ? "Now agent [2] must walk back even further."
                      : `With ${range} it arrives, but less would do.`,
                  ),
          ),
          draw({ value }) {
            const instance = pair(10, value, 5, 7);
            return line(instance, { trips: relay(instance, [1, 2]), isRelay: true, room: 2, grip: { range: 1 } });
          },
        },
      ],
    },
    {
      name: "order",
      title: "The order matters",
      explore: linkOfLine(RUNNING, "view=try"),
      more: "These four agents have only one feasible schedule. Agent 4 looks wasted on two units, but that leaves agent 3 free for the long last leg.",
      slides: [
        {
          tell: "Each agent gets one turn, called its leg. It is tempting to send whoever carries furthest: [1], then [3], then [4]. That ends 1 short.",
          draw: () => line(RUNNING, { trips: relay(RUNNING, [1, 3, 4]), playsFrom: 0, isRelay: true }),
        },
        findOrder(
          RUNNING,
          "Another order works.",
          "Who should be saved for a long last leg?",
          "It arrives by [1], [4], [2], [3], though [4] carries only two units. An order that delivers is called a feasible schedule.",
        ),
      ],
    },
    {
      name: "further",
      title: "Stopping early",
      explore: linkOfLine(RUNNING, "view=deliver&order=1,3,4"),
      more: "If the next agent starts ahead of the message, a later hand-off shortens its walk back. If it starts behind, it ends in the same place either way. The paper tidies every schedule along these lines, and calls the result normalized.",
      slides: [
        {
          tell: "Back to the tempting order. Could agent [3] help by stopping early?",
          task: drag(
            "Drag its hand-off back, and watch the end.",
            { name: "hand-off", start: 5, least: 3, most: 5, goal: 4 },
            () => right("The end falls back too. Carrying further never hurts, so only the order is left to choose."),
          ),
          draw: ({ value }) =>
            line(RUNNING, {
              trips: [carry(RUNNING, 1, 0), { ...carry(RUNNING, 3, 2), to: value }, carry(RUNNING, 4, value)],
              isRelay: true,
              grip: { point: value },
            }),
        },
        {
          tell: "With whole positions and ranges, each hand-off then falls on a whole number. But we cannot try all orders: 20 agents have billions of billions.",
          draw: () => line(RUNNING, { trips: relay(RUNNING, [1, 3, 4]), isRelay: true }),
        },
      ],
    },
    {
      name: "greedy",
      title: "Greedy rules",
      explore: linkOfLine(RUNNING, "mode=explain"),
      more: "Relayline knows five greedy rules, and all five fail on these agents. “Explore this” runs each, and shows its first mistake.",
      slides: [
        {
          tell: "A greedy rule never looks ahead. Long legs failed, so try this rule: always take the shortest leg on offer. Only [1] and [3] offer one.",
          task: choose(
            "Who goes first?",
            ["[1]", wrong("Agent [1] walks 1 back, and has 2 left for its leg. What has [3] left?")],
            [
              "[3]",
              right(
                "Agent [3], by one step. But the message strands at 5: the rule has spent the agent that it needs for the last leg.",
              ),
            ],
          ),
          draw: ({ isRight }) =>
            line(RUNNING, { trips: isRight ? greedy(RUNNING, "shortestCarry") : [], playsFrom: 0, isRelay: true }),
        },
      ],
    },
  ],
};
