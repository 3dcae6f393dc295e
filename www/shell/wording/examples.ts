// The examples menu. Each one is a link, so it is read by the same code as any other input.

import { FIGURE_1_LINK } from "../../model/paper";

export interface MenuExample {
  title: string;
  about: string;
  link: string;
}

export const FIGURE_1: MenuExample = {
  title: "Figure 1 of the paper",
  about: "Seven agents, and the first to move starts far from s.",
  link: FIGURE_1_LINK,
};

export const EXAMPLES: readonly MenuExample[] = [
  FIGURE_1,
  {
    title: "Furthest first fails",
    about: "Starting with the agent that carries furthest leaves the message short.",
    link: "t=4&agents=1:2,2:5",
  },
  {
    title: "Same place, two orders",
    about: "Two agents stand on one spot, and only one order works.",
    link: "t=5&agents=3:4,3:5",
  },
  {
    title: "Every greedy rule fails",
    about: "It can be done, but all five greedy rules under “How close?” fail.",
    link: "t=13&agents=2:3,5:8,6:8",
  },
  {
    title: "A near miss",
    about: "The best order stops one unit short. Which small change saves it?",
    link: "t=18&agents=2:4,6:5,9:4,10:13,14:5",
  },
  {
    title: "The doubling of Lemma 1",
    about: "Five agents can just walk back to s, and each doubles the distance.",
    link: "t=32&agents=1:2,3:3,5:5,9:9,17:17,28:28&view=scan&mode=lemma",
  },
  {
    title: "Outside and on the source",
    about: "Agents behind s, on s and past t: Scan shows how the paper tidies them away.",
    link: "t=11&agents=-2:4,0:3,5:3,7:6,14:9",
  },
  {
    title: "An empty line",
    about: "No agents yet. Build your own instance.",
    link: "t=20",
  },
];
