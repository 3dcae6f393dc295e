// The 45-minute lecture. The teacher's guide says what to do in each scene.

import { FIGURE_1_LINK } from "../../model/paper";
import type { Deck } from "./format";
import { LECTURE_TITLES as TITLES } from "./wording";

const THREE = "t=6&agents=3:2,4:5,4:6";
const PUZZLE = "view=hardness&items=1,5,7,8,3,4,6,9&sum=105";
const SOLVED = `${PUZZLE}&groups=1,6,7,8,2,3,4,5`;

const LINKS: Record<keyof typeof TITLES, string> = {
  problem: "t=10&agents=0:3,5:7&hide=1",
  double: "t=10&agents=0:4,5:7&view=deliver",
  order: "t=4&agents=1:2,2:5&view=try&exercise=1",
  figure: `${FIGURE_1_LINK}&view=deliver&order=5,1,7,2,4,3,6`,
  greedy: "t=13&agents=2:3,5:8,6:8&mode=explain&hide=1",
  table: `${THREE}&view=scan`,
  predict: "t=4&agents=1:2,2:5&mode=predict&with=sets",
  bars: `${FIGURE_1_LINK}&view=scan`,
  direction: "t=7&agents=7:8,7:7,7:6,7:5,7:4,7:3,7:2&mode=direction",
  lemma: "t=21&agents=1:2,3:4,4:5,5:5,11:12&mode=lemma&p=1",
  theorem: `${FIGURE_1_LINK}&mode=theorem`,
  big: "view=hardness&mode=double",
  weights: "view=hardness&mode=weights",
  gate: "view=hardness&mode=gate",
  groups: `${PUZZLE}&hide=1`,
  solved: SOLVED,
  agents: `${SOLVED}&mode=agents`,
  sets: "view=hardness&mode=sets&sets=31,17;35,18;111,61;14,33&sum=160",
  practice: "t=18&agents=2:4,6:5,9:4,10:13,14:5&view=try&exercise=1",
};

export const LECTURE: Deck = (Object.keys(LINKS) as (keyof typeof LINKS)[]).map((name) => ({
  title: TITLES[name],
  link: `#${LINKS[name]}`,
}));
