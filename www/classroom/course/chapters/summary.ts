// The end of the course: an exercise, what was found, and what is open.

import { type Line, linkOfLine, RUNNING, table } from "../facts";
import { statement } from "../picture/charts";
import { line } from "../picture/line";
import type { Topic } from "../slide";
import { findOrder } from "./order";

const EXERCISE: Line = {
  target: 13,
  agents: [
    [2, 3],
    [5, 8],
    [6, 8],
  ],
};

export const SUMMARY: Topic = {
  name: "summary",
  title: "What we found",
  explore: linkOfLine(EXERCISE, "view=scan"),
  more: "The first question asks for a pseudo-polynomial method: one whose time is polynomial in n and the value t. Extra range is called resource augmentation. The paper cites a method that needs three times the range. “How close?” in Edit runs a later one, by Bärtschi and others, that needs twice.",
  slides: [
    findOrder(
      EXERCISE,
      "Before we sum up: your turn, on a new line.",
      "Work backward: who can finish, and from where?",
      "It arrives by [3], [1], [2]. You did in your head what the table does for any line.",
    ),
    {
      tell: "Scan backward, and remember only crossing agents. Halving keeps those sets small. Yet with long numbers the problem is NP-complete, so nobody expects a quick method.",
      draw: () => line(RUNNING, { table: { bars: table(RUNNING) } }),
    },
    {
      tell: "The paper leaves two questions open. For the second: it cites a quick method that needs three times the range. A later one needs twice.",
      draw: () =>
        statement("*Can the exponent of n", "*be a fixed number?", "", "*How little extra range", "*makes it easy?"),
    },
  ],
};
