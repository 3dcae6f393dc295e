// The controls around the stage.

import { counted, formatCount } from "../model/numbers";

export const VIEWS = { edit: "Edit", scan: "Scan", deliver: "Deliver", try: "Try it", hardness: "Why hard?" } as const;

export const HEADER = {
  name: "Relayline",
  views: "View",
  undo: "Undo",
  redo: "Redo",
  share: "Share",
  present: "Present",
  stopPresenting: "Stop presenting",
  theme: "Switch between light and dark",
  help: "Help",
};

export const COMMON = {
  close: "Close",
  dismiss: "Dismiss",
  cancel: "Cancel",
  more: "Show more",
  working: "…",
  unknown: "unknown",
  wholeNumber: (min: number, max: number) => `Enter a whole number from ${min} to ${max}.`,
  sandboxed: "This frame allows no saving or printing. For those, open the link from Share in a tab of its own.",
  unprinted: (rows: number) => `The list goes on for ${counted(rows, "more row")}. The File menu saves all of it.`,
};

export const MENU = {
  button: (current: string) => `Examples: ${current}`,
  learn: "Learn",
  lesson: "The lesson",
  exercises: "Exercises…",
  examples: "Examples",
  random: "Random",
  aboutRandom: "Ranges that only just deliver. The same seed gives the same instance.",
  kind: "Kind",
  families: { small: "Small", uniform: "Uniform", multiscale: "Multiscale", hubs: "Hubs", depots: "Depots" },
  agents: "Agents",
  seed: "Seed",
  generate: "Generate",
  kept: "Your work, kept in this browser",
  keptDetail: (agents: number, when: string) => `${counted(agents, "agent")}, ${when}`,
  forget: (title: string) => `Forget ${title}`,
  forgetForGood: "Forget for good",
};

export const TOOLBAR = {
  add: "Add agent",
  aboutAdd: "Drag onto the stage, or click",
  snap: "Snap to grid",
  aboutSnap: "Drags and arrow keys move by the ticks on the line",
  asText: "As text",
  panLeft: "Pan left",
  panRight: "Pan right",
  zoomOut: "Zoom out",
  zoomIn: "Zoom in",
  fit: "Fit",
  aboutFit: "Show s, t and every agent",
};

export const TRANSPORT = {
  first: "First step",
  previous: "Previous step",
  play: "Play",
  pause: "Pause",
  next: "Next step",
  last: "Last step",
  scrubber: "Step",
  position: (step: number, last: number) => `Step ${formatCount(step)} of ${formatCount(last)}`,
  speed: "Speed",
  stride: { label: "Size of a step", options: ["By entry", "By column"] },
  movement: { label: "How agents move", options: ["In turns", "All at once"] },
} as const;

export const WAITING = {
  dragging: { title: "Dragging", sentence: ["The steps come back when you let go."] },
  stopped: {
    title: "Nothing to show",
    sentence: ["The solver stopped before it had an answer, so there are no steps yet."],
  },
  solving: { title: "One moment", sentence: ["The steps appear as soon as the solver has them."] },
  concealed: {
    title: "An exercise",
    sentence: ["This view would give the answer away. Answer in Try it, or reveal it."],
  },
};

export const AS_TEXT = {
  title: "The picture as text",
  ends: (source: string, target: string) => `The message must go from s = ${source} to t = ${target}.`,
  agents: { caption: "Agents", headings: ["Agent", "Position", "Range", "Can walk from", "To"] },
  legs: ["Turn", "Agent", "Picks up at", "Drops off at", "Walks in all"],
  schedule: "Schedule",
  attempt: "Best attempt",
  shown: "The legs on the stage",
  table: { caption: "The entries found so far", headings: ["Point p", "Sets A for which T[p, A] is true"] },
  none: "none",
};
