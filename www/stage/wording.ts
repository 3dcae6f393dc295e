// What is written on the canvas in every view, and the legend under it.

import type { Instance } from "../model/instance";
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
  figureCrowd: (agents: number) => counted(agents, "agent"),
  lockedCrowd: (agents: number) => `${counted(agents, "agent")} in view. Zoom in to see each.`,
  crowdSize: (agents: number) => `${counted(agents, "agent")} in view. Zoom in, or click to pick one.`,
};

/** The class of a sample, and what it means. */
export type Key = readonly [sample: string, meaning: string];

export const BAND: Key = ["band", "where an agent can walk"];
export const WALKS: readonly Key[] = [
  ["dashed", "walking to the message"],
  ["solid", "carrying it"],
];
export const LEGEND = "Legend";

export const PAINTER_FAULTS = {
  png: "The browser could not make the PNG.",
  gif: "The browser could not draw the animation.",
};

/** The paper has t on the right. On a mirrored line, these give the other word. */
export const rightOf = ({ source, target }: Instance): string => (target < source ? "left" : "right");
export const leftOf = ({ source, target }: Instance): string => (target < source ? "right" : "left");
