// The controls around the stage.

import { counted, formatCount } from "../../model/numbers";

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

export const MENU = {
  button: (current: string) => `Examples: ${current}`,
  learn: "Learn",
  andTeach: " and teach",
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

export const DETOUR = {
  backTo: (title: string) => `Back to “${title}”`,
  toOwn: "Back to your line",
  toScene: "Back to the scene",
  stay: "Stay here",
  aboutStay: "Go on with this line as your own. Your earlier work stays in the examples menu.",
};

export const TOOLBAR = {
  asText: "As text",
  panLeft: "Pan left",
  panRight: "Pan right",
  zoomOut: "Zoom out",
  zoomIn: "Zoom in",
  follow: "Follow",
  aboutFollow: "Zoom in on each step",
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
} as const;

export const WAITING = {
  dragging: { title: "Dragging", sentence: ["The steps come back when you let go."] },
  stopped: {
    title: "Nothing to show",
    sentence: ["The solver stopped before it had an answer, so there are no steps yet."],
  },
  solving: { title: "One moment", sentence: ["The steps appear as soon as the solver has them."] },
  hidden: {
    title: "What do you think?",
    sentence: ["Can the message be delivered, and in which order? The answer is hidden."],
  },
  exercise: {
    title: "An exercise",
    sentence: ["This view would give the answer away. Answer in Try it, or reveal it."],
  },
};

export const AS_TEXT = {
  title: "The picture as text",
  ends: (source: string, target: string) => `The message must go from s = ${source} to t = ${target}.`,
  agents: { caption: "Agents", headings: ["Agent", "Position", "Range", "Can walk from", "To"] },
  legs: ["Turn", "Agent", "Picks up at", "Drops off at", "Walks in all"],
};
