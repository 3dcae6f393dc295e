// The Edit view, and the first visit.

import type { Instance } from "../../model/instance";
import { formatCount } from "../../model/numbers";
import type { Narration } from "../../model/sentence";
import { BAND, type Key, WALKS } from "../../stage/wording";

const PROBLEM =
  "Agents must relay one message from s to t. Each can walk at most its range, and steps in both directions count.";

export function narrateEdit({ agents }: Instance): Narration {
  const invitation = agents.length > 0 ? "Drag an agent, or an end of its band." : "Add an agent to begin.";
  return { title: "The problem", sentence: [`${PROBLEM} ${invitation}`] };
}

export const VALUES = {
  source: "Source s",
  target: "Target t",
  agents: "Agents",
  headings: ["Agent", "Position", "Range"],
  at: "at",
  range: "range",
  nameOf: (name: string) => `Name of ${name}`,
  positionOf: (name: string) => `Position of ${name}`,
  rangeOf: (name: string) => `Range of ${name}`,
  select: (name: string) => `Select ${name}`,
  duplicate: (name: string) => `Duplicate ${name}`,
  remove: (name: string) => `Delete ${name}`,
};

export const KEYS: readonly Key[] = [BAND, ...WALKS];

export const EDIT = {
  title: "Edit",
  add: "Add agent",
  aboutAdd: "Drag into the picture, or click",
  snap: "Snap to grid",
  aboutSnap: "Drags and arrow keys move by the ticks on the line",
};

export const SELECT = {
  tool: "Select",
  about: "Select several agents: press each, or drag a box around them. Shift does the same.",
  count: (count: number) => (count === 0 ? "Tap, or drag a box" : `${formatCount(count)} selected`),
  duplicate: "Duplicate the selected agents",
  remove: "Delete the selected agents",
};

export const RESHAPE = {
  title: "Mirror or scale",
  mirror: "Mirror",
  aboutMirror: "Turn the line around, so that s and t change places",
  factor: "Factor",
  scale: "Scale",
  aboutScale: "Multiply s, t and every position and range by the factor",
  badFactor: (text: string) =>
    `Nothing can be scaled by “${text.slice(0, 40)}”. The factor must be a number above 0, such as 10 or 0.5, of at most 36 digits.`,
};

export const GREETING: Narration = { title: "Welcome to Relayline", sentence: [PROBLEM] };
