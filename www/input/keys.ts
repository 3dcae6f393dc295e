// The keyboard shortcuts. The help panel lists this same table.

import { addAgentAt, duplicate, remove, zoomBy } from "../state/actions";
import { fitAll } from "../state/camera";
import { notice } from "../state/notice";
import { changeSpeed, lastStep, seek, step, stepBack, stepForward, togglePlay } from "../state/playback";
import { clearPointing } from "../state/pointing";
import { byColumn, dialog, VIEW_ORDER, view } from "../state/view";
import { cancelGesture, gesture, redo, selected, undo } from "../state/work";

export const ZOOM_FACTOR = 2;

interface Shortcut {
  /** As `keyOf` names them. */
  keys: readonly string[];
  shown: string;
  does: string;
  /** Gets the place of the key in `keys`. */
  action: (index: number) => void;
  repeats?: boolean;
}

/** A clicker runs on from the end of one view into the next, so it needs no other key. */
function click(direction: 1 | -1): void {
  const next = VIEW_ORDER[VIEW_ORDER.indexOf(view.value) + direction];
  const isLoading = view.value !== "edit" && lastStep.value === 0;
  const isAtEdge = step.value === (direction > 0 ? lastStep.value : 0);
  if (next && isAtEdge && (direction < 0 || !isLoading)) view.value = next;
  else if (direction > 0) stepForward();
  else stepBack();
}

function dismiss(): void {
  if (gesture.value) cancelGesture();
  else {
    clearPointing();
    selected.value = notice.value = undefined;
  }
}

export const SHORTCUTS: readonly Shortcut[] = [
  { keys: [" "], shown: "Space", does: "Play or pause", action: togglePlay },
  {
    keys: ["arrowright", "pagedown"],
    shown: "→, Page Down",
    does: "Next step",
    action: (index) => (index ? click(1) : stepForward()),
    repeats: true,
  },
  {
    keys: ["arrowleft", "pageup"],
    shown: "←, Page Up",
    does: "Previous step",
    action: (index) => (index ? click(-1) : stepBack()),
    repeats: true,
  },
  {
    keys: ["home", "end"],
    shown: "Home, End",
    does: "First or last step",
    action: (index) => seek(index * lastStep.value),
  },
  { keys: ["[", "]"], shown: "[, ]", does: "Slower or faster", action: (index) => changeSpeed(index ? 1 : -1) },
  { keys: ["c"], shown: "C", does: "Step by column or by entry", action: () => (byColumn.value = !byColumn.value) },
  {
    keys: VIEW_ORDER.map((_, index) => `${index + 1}`),
    shown: "1, 2, 3",
    does: "Edit, Scan or Deliver",
    action: (index) => (view.value = VIEW_ORDER[index] ?? view.value),
  },
  {
    keys: ["-", "+", "="],
    shown: "−, +",
    does: "Zoom out or in",
    action: (index) => zoomBy(ZOOM_FACTOR ** (index ? 1 : -1)),
    repeats: true,
  },
  { keys: ["0"], shown: "0", does: "Fit the line", action: fitAll },
  { keys: ["n"], shown: "N", does: "Add an agent", action: () => addAgentAt() },
  { keys: ["d"], shown: "D", does: "Duplicate the selected agent", action: () => duplicate() },
  { keys: ["delete", "backspace"], shown: "Delete", does: "Delete the selected agent", action: () => remove() },
  { keys: ["ctrl+z"], shown: "Ctrl+Z", does: "Undo", action: undo, repeats: true },
  { keys: ["ctrl+y", "ctrl+shift+z"], shown: "Ctrl+Y", does: "Redo", action: redo, repeats: true },
  { keys: ["escape"], shown: "Esc", does: "Give up a drag, or deselect", action: dismiss },
  { keys: ["?"], shown: "?", does: "This help", action: () => (dialog.value = "help") },
];

const BY_CODE: Record<string, string> = { BracketLeft: "[", BracketRight: "]", Minus: "-", Equal: "=", Space: " " };

/** The letter on the key where it is Latin, and otherwise the letter at its place on a US keyboard. */
function keyOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  const isLatin = /^[ -~]+$/.test(key);
  const name = (isLatin ? key : (BY_CODE[code] ?? code.replace(/^(Key|Digit)/, ""))).toLowerCase();
  // AltGr, which some layouts need for brackets, is reported as Ctrl and Alt together.
  if (altKey) return ctrlKey && /^[[\]]$/.test(name) ? name : "";
  return ctrlKey || metaKey ? `ctrl+${shiftKey ? "shift+" : ""}${name}` : name;
}

/** A button that was merely clicked leaves Space to Play. */
let cameByPointer = false;

/** Whether the focused control has its own use for a key. A clicker's keys are never its to take. */
function belongsToControl({ target }: KeyboardEvent, key: string): boolean {
  if (!(target instanceof Element) || key === "pageup" || key === "pagedown") return false;
  // Once typed text has become an edit, undo is the page's again.
  if (key.startsWith("ctrl+") && target.matches("[data-settled]")) return false;
  if (target.matches("input:not([type=range], [type=radio], [type=checkbox]), textarea")) return true;
  if (target.matches("select, [type=radio]") && key.startsWith("arrow")) return true;
  return (
    key === " " &&
    !cameByPointer &&
    target.matches("button:not([role=tab]), select, summary, [type=radio], [type=checkbox]")
  );
}

export function listenToKeys(): void {
  addEventListener("pointerdown", () => (cameByPointer = true), { capture: true });
  addEventListener("keydown", (event) => {
    if (event.key === "Tab") cameByPointer = false;
    const key = keyOf(event);
    const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(key));
    if (!shortcut || event.defaultPrevented || document.querySelector("dialog[open]") || belongsToControl(event, key))
      return;
    // Escape must still close an open menu.
    if (key !== "escape") event.preventDefault();
    if (shortcut.repeats || !event.repeat) shortcut.action(shortcut.keys.indexOf(key));
  });
}
