// The help panel.

import type { Term } from "../../state/interfaces";

export const HELP = {
  title: "Help",
  notation: "The paper's terms and symbols",
  gestures: "Editing",
  keys: "Keys",
  useLetters: "Use the keys that are single letters, digits or signs",
  credit:
    "After “Data Delivery by Energy-Constrained Mobile Agents on a Line” by Chalopin, Jacob, Mihalák and Widmayer. The numbers of Figure 1 are ten times those of an example attributed to Chalopin in Caleb Andrade's thesis repository, DDLP-PhD-Thesis.",
};

export const GESTURES: readonly Term[] = [
  ["Drag", "Move an agent, an end of its band, s or t. Drag the background to pan."],
  [
    "Click, Tab",
    "Show an agent's leeway: green marks where it would make the delivery work. For s or t, how far it may go.",
  ],
  ["Shift+click", "Add an agent to the selection, or take it out. In the list, press its disc."],
  ["Shift+drag", "Select the agents in a box. Drag one of them to move them all."],
  ["Select", "With this tool on, a finger does both without Shift."],
  ["Double-click", "Add an agent there."],
  ["Drop, paste", "Open a file, or cells copied from a spreadsheet."],
  ["Wheel, pinch", "Zoom."],
  ["Tab, then ← →", "Nudge a handle. With Shift, ten steps. On a long line, it stops at each edge of the leeway."],
  ["Tab, then Enter", "Add that agent to the selection, or take it out."],
];

export const SHORTCUT_TERMS = {
  play: ["Space", "Play or pause"],
  next: [
    "→, Page Down",
    "Next step. Page Down first reveals what is hidden, and at the end goes on to the next scene or view.",
  ],
  previous: ["←, Page Up", "Previous step"],
  ends: ["Home, End", "First or last step"],
  speed: ["[, ]", "Slower or faster"],
  views: (count: number): Term => [`1 to ${count}`, "Switch the view"],
  hide: ["H", "Hide the answers, or reveal them all"],
  present: ["P", "Present, or stop presenting"],
  startTalk: ["F5", "Present. The arrows and Space then do what Page Down and Page Up do."],
  zoom: ["−, +", "Zoom out or in"],
  pan: ["<, >", "Pan left or right"],
  fit: ["0", "Fit the line"],
  add: ["N", "Add an agent"],
  selectAll: ["Ctrl+A", "Select all agents"],
  duplicate: ["D", "Duplicate the selected agents"],
  remove: ["Delete", "Delete the selected agents"],
  mirror: ["M", "Mirror the instance"],
  undo: ["Ctrl+Z", "Undo"],
  redo: ["Ctrl+Y", "Redo"],
  dismiss: ["Esc", "Give up a drag, or deselect"],
  help: ["?", "This help"],
} satisfies Record<string, Term | ((count: number) => Term)>;
