// The Edit view, and the first visit.

import type { Instance } from "../../model/instance";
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

export const GREETING: Narration = { title: "Welcome to Relayline", sentence: [PROBLEM] };
