// The help panel.

import type { Term } from "../../state/screen";

export const HELP = {
  title: "Help",
  notation: "Words and symbols",
  gestures: "Editing",
  keys: "Keys",
  useLetters: "Use the keys that are single letters, digits or signs",
  credit:
    "After “Data Delivery by Energy-Constrained Mobile Agents on a Line” by Chalopin, Jacob, Mihalák and Widmayer. The numbers of Figure 1 are ten times those of an example attributed to Chalopin in Caleb Andrade's thesis repository, DDLP-PhD-Thesis.",
};

export const NOTATION: readonly Term[] = [
  ["s, t", "The source, where the message starts, and the target."],
  ["range, R", "How far an agent can walk in all, with or without the message."],
  ["leg", "One agent's turn: it fetches the message and carries it on."],
  ["crosses p", "Starts at p or on the side of t, and can walk back past p."],
  ["X_p, A_p", "The agents that cross p, and those of them that a schedule spends between p and t."],
  ["T[p, A]", "An entry of the table. It is true if a message at p can get to t, with A as the crossing agents spent."],
  ["pointer", "Leads from an entry to the one that it came from, and names the agent that carries the message there."],
  ["sparse scan", "The same search without the entries that cannot matter. It gives the verdict."],
  ["∅, ∪, ∩, ∉", "The empty set, union, intersection, and “is not in”."],
  ["s′", "The source, once the agents on and behind it have moved the message as far as they can."],
  ["γ", "Gamma, a factor by which all ranges are multiplied."],
  ["log", "The logarithm to base 2: how often a number can be halved."],
  ["reduction", "Turns one problem into another with the same answer, so the second is at least as hard."],
  ["NP-hard", "At least as hard as every problem whose solutions are quick to check. No quick method is known."],
];

export const GESTURES: readonly Term[] = [
  ["Drag", "Move an agent, an end of its band, s or t. Drag the background to pan."],
  ["Double-click", "Add an agent there."],
  ["Drop, paste", "Open a file, or cells copied from a spreadsheet."],
  ["Wheel, pinch", "Zoom."],
  ["Tab, then ← →", "Nudge a handle. With Shift, ten steps."],
];

export const SHORTCUT_TERMS = {
  play: ["Space", "Play or pause"],
  next: ["→, Page Down", "Next step. Page Down runs on into the next view."],
  previous: ["←, Page Up", "Previous step"],
  ends: ["Home, End", "First or last step"],
  speed: ["[, ]", "Slower or faster"],
  views: (count: number): Term => [`1 to ${count}`, "Switch the view"],
  present: ["P", "Present, or stop presenting"],
  zoom: ["−, +", "Zoom out or in"],
  pan: ["<, >", "Pan left or right"],
  fit: ["0", "Fit the line"],
  add: ["N", "Add an agent"],
  duplicate: ["D", "Duplicate the selected agent"],
  remove: ["Delete", "Delete the selected agent"],
  undo: ["Ctrl+Z", "Undo"],
  redo: ["Ctrl+Y", "Redo"],
  dismiss: ["Esc", "Give up a drag, or deselect"],
  help: ["?", "This help"],
} satisfies Record<string, Term | ((count: number) => Term)>;
