// Instances that many tests open.

import { readFileSync } from "node:fs";

export const FIGURE_1 = "t=22&agents=2:3,7:2,11:3,12:5,15:16,16:10,18:20";
export const TWO_AGENTS = "s=0&t=4&agents=1:2,2:5";
/** Feasible, though every forward greedy rule fails. */
export const THREE_AGENTS = "t=6&agents=3:2,4:5,4:6";
export const NEAR_MISS = "t=18&agents=2:4,6:5,9:4,10:13,14:5";

/** A feasible line on which most agents carry. */
export const chain = (count) =>
  `t=${3 * count}&agents=${Array.from({ length: count }, (_, index) => `${3 * index + (index % 3)}:${4 + (index % 4)}`)}`;

/** The search runs out of memory on this near tie. */
export const UNDECIDED = readFileSync("tests/data/undecided.txt", "utf8").trim().slice(1);
