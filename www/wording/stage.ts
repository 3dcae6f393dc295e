// What is written on the canvas in every view, and the legend under it.

import { counted, formatCount } from "../model/numbers";

export const STAGE = {
  picture: "The line from s to t, with the agents and their ranges above it. The button “As text” lists what it shows.",
  empty: "Double-click here to add an agent.",
  tooManyLegs: "Zoom in to see the schedule's legs.",
  range: (range: string) => `range ${range}`,
  namedRange: (name: string, range: string) => `${name}, range ${range}`,
  numbers: (position: string, range: string) => `at ${position}, range ${range}`,
  leg: (from: string, to: string) => `${from} to ${to}`,
  legOnExtra: (from: string, to: string, extra: string) => `${from} to ${to}, on ${extra} extra`,
  walks: (length: string) => `walks ${length}`,
  short: (length: string) => `${length} short`,
  stranded: "stranded",
  strandedAt: (place: string) => `stranded at ${place}`,
  mistake: "the mistake",
  crowdScale: (most: number) => `Agents that can reach a point: 0 to ${formatCount(most)}`,
  lockedCrowd: (agents: number) => `${counted(agents, "agent")} in view. Zoom in to see each.`,
  crowdSize: (agents: number) => `${counted(agents, "agent")} in view. Zoom in, or click to pick one.`,
};

/** The class of a sample, and what it means. */
export type Key = readonly [sample: string, meaning: string];

const BAND: Key = ["band", "where an agent can walk"];
const WALKS: readonly Key[] = [
  ["dashed", "walking to the message"],
  ["solid", "carrying it"],
];
const NO_SET: Key = ["dash", "no entry"];

export const LEGEND = "Legend";

export const KEYS = {
  edit: [BAND, ...WALKS],
  try: [BAND, ...WALKS],
  explain: [...WALKS, ["extra", "on extra range"]],
  deliver: [...WALKS, ["waiting", "message waits"], ["ring", "battery"], ["hollow", "spent or not needed"]],
  lemma: [
    ["solid", "carries in the schedule"],
    ["dotted", "could carry on"],
    ["bracket", "how far out the proof says it must be"],
  ],
  hardness: [
    ["arc", "a big agent doubles the distance from s"],
    ["gate", "a small agent is a gate"],
  ],
  lists: [["chip", "the crossing agents that one way to t spends; pick one for its route"], NO_SET],
  marks: [["stripes", "the crossing agents that one way to t spends; press or zoom in to read"], NO_SET],
  bars: [["bar", "the number of true entries; zoom in to read them"]],
  sparse: [
    ["chip", "an entry; pick one for its route"],
    ["chip dropped", "dropped"],
    ["bar", "zoom in to read"],
  ],
} satisfies Record<string, readonly Key[]>;
