// Why the sets stay small, and what that makes of the running time.

import { crossing, earliest, type Line, linkOfLine, RUNNING, remembered, schedule, type Trip } from "../facts";
import { columns, entries, statement } from "../picture/charts";
import { line } from "../picture/line";
import type { Drawing } from "../picture/pen";
import { type Chapter, choose, right, wrong } from "../slide";

/** All start at t, and each carries one unit. */
const STAIRS: Line = { target: 5, agents: [6, 5, 4, 3, 2].map((range) => [5, range]) };
/** Each band begins just left of 0, so no agents halve the distance to it more slowly. */
const HALVING: Line = { target: 16, agents: [16, 8, 4, 2, 1].map((position) => [position, position + 1]) };

const stairs = (p: number, direction: "forward" | "backward", isShown: boolean): Drawing =>
  line(STAIRS, {
    p,
    span: [-1.3, 5.5],
    trips: schedule(STAIRS),
    tripsOn: "bands",
    only: !isShown ? undefined : direction === "forward" ? remembered(STAIRS, direction)[p]?.set : crossing(STAIRS, p),
    table: isShown ? { bars: remembered(STAIRS, direction), stacks: true } : { asked: p },
    room: 3,
  });

/** The last `count` legs, each taken as early as it can be. */
function halving(count: number, shown = count): Drawing {
  const trips: Trip[] = [];
  for (let agent = 1; agent <= count; agent++) trips.push(earliest(HALVING, agent, trips.at(-1)?.from ?? 16));
  const agents = HALVING.agents.map((agent, index) => (index < shown ? agent : undefined));
  const distances = [16, ...trips.map(({ from }) => from)].join(" → ");
  return line(
    { ...HALVING, agents },
    {
      p: 0,
      span: [-1.8, 17],
      trips,
      tripsOn: "bands",
      formulas: [`*Distance to p: ${distances}`, `Agents in the set: ${count}`],
      room: 1.8,
    },
  );
}

export const SPEED: Chapter = {
  title: "Why it is fast",
  topics: [
    {
      name: "direction",
      title: "Why not scan forward?",
      explore: linkOfLine(STAIRS, "mode=direction"),
      more: "A table needs an entry for each set that it may have to remember. With n agents like these, a forward scan remembers up to n − 1 of them, and there are about 2^{n} such sets. The next two topics show that backward always remembers few.",
      slides: [
        {
          tell: "Here five agents each fetch the message and carry it one step. A forward scan must remember used agents that could still help right of p.",
          task: choose(
            "How many at 4?",
            ["1", wrong("All four used agents start at t. Each could help right of 4, unless the scan remembers it.")],
            ["4", right("All four used so far. Going forward, the sets grow until they hold nearly every agent.")],
            ["5", wrong("Agent [5] has not been used yet when the message gets to 4.")],
          ),
          draw: ({ isRight }) => stairs(4, "forward", isRight),
        },
        {
          tell: "Backward, the scan has used agents [2] to [5] by p = 1. It remembers those that cross p.",
          task: choose(
            "Which of them does?",
            [
              "[2]",
              right(
                "Only [2]: the other three cannot walk left of p. Here the scan never remembers more than one. Is backward always so lucky?",
              ),
            ],
            ["[3]", wrong("Agent [3] can walk to 1, but not left of it.")],
            ["All four", wrong("Look at where the bands begin. Which of the four reach left of 1?")],
          ),
          draw: ({ isRight }) => stairs(1, "backward", isRight),
        },
      ],
    },
    {
      name: "doubling",
      title: "The doubling argument",
      explore: linkOfLine(HALVING, "mode=lemma"),
      more: "Let each agent take the message as early as it can. To bring it to q, an agent whose band begins at l needs it halfway from l to q, rounded up. If the agent crosses p, then l is at most p − 1. So that point is at most half as far from p as q is. Agents that do not cross p only shorten the distance further.",
      slides: [
        {
          tell: "How large can a set get? This agent crosses p, though only just. It must bring the message to 16.",
          task: choose(
            "From which point, at the earliest?",
            ["4", wrong("Walking 12 back and 12 forward takes 24. Its range is 17.")],
            [
              "8",
              right(
                "From 8: halfway from its band's left end, rounded up. That end lies left of p, so the distance to p is halved. Forward, it doubles.",
              ),
            ],
            ["12", wrong("That takes only 4 back and 4 forward, of its range of 17.")],
          ),
          draw: ({ isRight }) => halving(Number(isRight), 1),
        },
        {
          tell: "Now the message is needed at 8. Another crossing agent takes the leg before.",
          task: choose(
            "From which point, at the earliest?",
            ["2", wrong("Walking 6 back and 6 forward takes 12. Its range is 9.")],
            [
              "4",
              right(
                "From 4. Every crossing agent at least halves the distance to p, since every such band begins left of p.",
              ),
            ],
            ["6", wrong("It can do better: its band reaches past p too.")],
          ),
          draw: ({ isRight }) => halving(1 + Number(isRight), 2),
        },
      ],
    },
    {
      name: "lemma",
      title: "Lemma 1: how large is a set?",
      explore: linkOfLine(HALVING, "mode=lemma&with=bound"),
      more: "The halving argument is Relayline's own. It bounds every minimal set by 1 + log(t − p), rounded down, and these five agents show that no less is true. The paper argues forward, about its normalized schedules, where every second agent doubles the distance. That gives 2 log t, which its table uses as a cap. All logarithms are to base 2.",
      slides: [
        {
          tell: "Keep adding crossing agents until the message is needed at p. Other agents in between would only shorten the distance.",
          task: choose(
            "At most how many cross, in all?",
            ["4", wrong("Four bring the distance down to 1. That is not yet p.")],
            [
              "5",
              right(
                "Four halvings leave 1, and the fifth agent gets to p. A sixth would have nothing to do, so no minimal set at p lists six.",
              ),
            ],
            ["16", wrong("Each agent does not just gain one step. It halves what is left.")],
          ),
          draw: ({ value }) => halving([4, 5, 3][value] ?? 2),
        },
        {
          tell: "By this argument of ours, a set needs at most $1 + log_2 t$ agents: 20 for a million units. The paper's Lemma 1 gets $2 log_2 t$.",
          draw: () => halving(5),
        },
      ],
    },
    {
      name: "speed",
      title: "How fast is it?",
      explore: linkOfLine(RUNNING, "mode=theorem"),
      more: "The table has about $t · n^{2 log t}$ entries. Each is tested against every later one, with each of n agents, which gives the bound. The longest range may take the place of t in the exponent. So if ranges stay below a fixed number, the time is polynomial in n and t.",
      slides: [
        {
          tell: "So the paper's table drops all sets of more than $2 log t$ agents. What is left? A set has that many places, each for one of n agents.",
          draw: () => entries(11),
        },
        {
          tell: "Each entry is tested against each other one, with each agent. So the time is the count of entries squared, times n.",
          draw: () =>
            statement(
              "*Theorem 1",
              "With whole positions and ranges,",
              "the table decides in time",
              "*O(t^{2} · n^{1 + 4 log t})",
            ),
        },
        {
          tell: "Now append a zero to every number. Each is just one digit longer to write.",
          task: choose(
            "How many columns are there now?",
            ["13", wrong("There is a column for every whole number from 0 to 110.")],
            ["24", wrong("The line is ten times as long, not twice.")],
            ["111", right("Each digit brings ten times the columns. So long numbers make the table huge.")],
          ),
          draw: ({ isRight }) => (isRight ? columns([11, 110, 1100]) : columns([11, 110], 1)),
        },
        {
          tell: "So the time is not polynomial, for two reasons. The paper calls it quasi-, pseudo-polynomial.",
          draw: () =>
            statement(
              "*O(t^{2} · n^{1 + 4 log t})",
              "Quasi: log t is in the exponent.",
              "Pseudo: t counts, not its digits.",
            ),
        },
      ],
    },
  ],
};
