// What the gallery shows: a link for each picture, by its name. A test holds that no view or mode is missing.

const FIGURE_1 = "t=22&agents=2:3,7:2,11:3,12:5,15:16,16:10,18:20";
const NEAR_MISS = "t=18&agents=2:4,6:5,9:4,10:13,14:5";

/** Evenly spread agents, whose ranges go round. @param {number} count */
const spread = (count) =>
  `t=${5 * count}&agents=${Array.from({ length: count }, (_, index) => `${5 * index + 2}:${7 + ((index * 5) % 7)}`)}`;

/** Three agents in the middle are missing. */
const GAPPED = spread(40).replace(/,97:\d+,102:\d+,107:\d+/, "");

/** @type {Record<string, string>} */
export const PICTURES = {
  welcome: "",
  edit: FIGURE_1,
  "edit-empty": "t=10",
  "edit-infeasible": NEAR_MISS,
  "edit-hidden": `${FIGURE_1}&hide=1`,
  "edit-bottleneck": GAPPED,
  leeway: "t=22&agents=2:3,7:2,11:3,12:5,15:16,16:9,18:19",
  "leeway-40": GAPPED,
  "leeway-target": NEAR_MISS,
  "edit-12": spread(12),
  "edit-40": spread(40),
  "edit-3000": spread(3000),
  explain: `${NEAR_MISS}&mode=explain`,
  challenge: "t=4&agents=1:2,2:5&mode=challenge",
  scan: `${FIGURE_1}&view=scan&pace=sets&step=8`,
  "scan-entries": `${FIGURE_1}&view=scan&pace=entries&step=40`,
  "scan-sparse": `${FIGURE_1}&view=scan&sparse=1&step=8`,
  "scan-40": `${spread(40)}&view=scan&pace=sets&step=20`,
  predict: "t=6&agents=3:2,4:5,4:6&mode=predict&with=sets&step=6",
  direction: `${FIGURE_1}&mode=direction`,
  lemma: "t=32&agents=1:2,3:3,5:5,9:9,17:17,28:28&mode=lemma",
  theorem: `${FIGURE_1}&mode=theorem&with=2`,
  deliver: `${FIGURE_1}&view=deliver&step=5`,
  try: `${FIGURE_1}&view=try&order=5,1`,
  exercise: `${NEAR_MISS}&exercise=1`,
  double: "view=hardness&mode=double",
  weights: "view=hardness&mode=weights",
  gate: "view=hardness&mode=gate",
  hardness: "view=hardness",
  agents: "view=hardness&mode=agents",
  sets: "view=hardness&mode=sets",
  experiment: "view=experiment&n=10,20,40,80&r=0.05,0.1,0.2,0.4&trials=20",
};

/** The handle that has the focus in a picture. @type {Record<string, string>} */
export const FOCUSED = { leeway: "a6 position", "leeway-40": "a19 position", "leeway-target": "target" };
