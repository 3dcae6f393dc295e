// The Edit view, and the first visit.

import type { Instance } from "../model/instance";
import type { Narration } from "../model/sentence";

const PROBLEM = "Agents must relay one message from s to t, and each can walk no more than its range in all.";

export function narrateEdit({ agents }: Instance): Narration {
  const invitation = agents.length > 0 ? "Drag an agent, or an end of its band." : "Add an agent to begin.";
  return { title: "The problem", sentence: [`${PROBLEM} ${invitation}`] };
}

export const WELCOME = {
  narration: { title: "Welcome to Relayline", sentence: [PROBLEM] },
  start: "Start the lesson",
  about: "Ten short steps, about 15 minutes.",
  skip: "Or explore on your own",
};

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
