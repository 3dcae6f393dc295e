// The keyboard shortcuts. The help panel lists this same table.

import { signal } from "@preact/signals";
import { click } from "../../classroom/clicker";
import { mirror } from "../../model/edits";
import { at } from "../../model/numbers";
import { addAgentAt, duplicate, panStep, remove, reshape, selectAll, ZOOM_FACTOR, zoomBy } from "../../state/actions";
import { fitAll } from "../../state/camera";
import { toggleHiding } from "../../state/hiding";
import type { Shortcut } from "../../state/interfaces";
import { presenting } from "../../state/look";
import { notice } from "../../state/notice";
import { changeSpeed, lastStep, seek, stepBack, stepForward, togglePlay } from "../../state/playback";
import { isHeld, marquee, select, selecting } from "../../state/selection";
import { dialog, hasLine, showsPiece, showView, undoable, view } from "../../state/view";
import { showSheet } from "../../state/where";
import { cancelGesture, gesture } from "../../state/work";
import { paper } from "../../ui/Paper";
import { present } from "../../ui/present";
import { VIEWS } from "../../views";
import { SHORTCUT_TERMS as TERMS } from "../wording/help";
import { leaveKeysToInputMethods } from "./composition";
import { nudgeSelection } from "./nudging";

/** Speech input types letters, so shortcuts of one character can be switched off. */
export const usesLetters = signal(true);

/** In Present and on slides, every key that a clicker may send goes forward or back, as Page Down and Page Up do. */
const takesClickerKeys = (): boolean => presenting.value || view.value.kind === "slides";
const CLICKS: Record<string, 1 | -1> = { " ": 1, arrowright: 1, arrowdown: 1, arrowleft: -1, arrowup: -1 };
/** Slides have no stage for the other keys to act on. */
const ON_SLIDES = ["pagedown", "pageup", "p", "f5", "escape", "?"];

/** Escape ends one thing at a time: a drag, then what the view has open, then a held selection, and then Present. */
function dismiss(): void {
  if (gesture.value) cancelGesture();
  else if (!view.value.keys?.dismiss?.()) {
    // Escape ends Present, unless it was meant to drop a selection or to leave full screen.
    if (!isHeld.value && !marquee.value && !document.fullscreenElement) present(false);
    select();
    selecting.value = false;
    marquee.value = notice.value = undefined;
  }
}

const ifPieceShown =
  (action: Shortcut["action"]): Shortcut["action"] =>
  (index) =>
    showsPiece.value && action(index);

const TABS = VIEWS.filter(hasLine);

/** An action gets the index of the key that was pressed. The first entry that has a key wins. */
export const SHORTCUTS: readonly Shortcut[] = [
  { keys: [" "], term: TERMS.play, action: togglePlay },
  {
    keys: ["arrowright", "pagedown"],
    term: TERMS.next,
    action: (index) => (index ? click(1) : stepForward()),
    repeats: true,
  },
  {
    keys: ["arrowleft", "pageup"],
    term: TERMS.previous,
    action: (index) => (index ? click(-1) : stepBack()),
    repeats: true,
  },
  { keys: ["home", "end"], term: TERMS.ends, action: (index) => seek(index * lastStep.value) },
  { keys: ["[", "]"], term: TERMS.speed, action: (index) => changeSpeed(index ? 1 : -1) },
  ...VIEWS.flatMap(({ keys }) => keys?.shortcuts ?? []),
  {
    keys: TABS.map((_, index) => `${index + 1}`),
    term: TERMS.views(TABS.length),
    action: (index) => showView(at(TABS, index).name),
  },
  { keys: ["h"], term: TERMS.hide, action: toggleHiding },
  { keys: ["p"], term: TERMS.present, action: () => present(!presenting.value) },
  { keys: ["f5"], term: TERMS.startTalk, action: () => present(true) },
  {
    keys: ["-", "+", "="],
    term: TERMS.zoom,
    action: ifPieceShown((index) => zoomBy(ZOOM_FACTOR ** (index ? 1 : -1))),
    repeats: true,
  },
  { keys: ["<", ">"], term: TERMS.pan, action: ifPieceShown((index) => panStep(index ? 1 : -1)), repeats: true },
  { keys: ["0"], term: TERMS.fit, action: ifPieceShown(fitAll) },
  { keys: ["n"], term: TERMS.add, action: () => addAgentAt() },
  { keys: ["ctrl+a"], term: TERMS.selectAll, action: selectAll },
  { keys: ["d"], term: TERMS.duplicate, action: () => duplicate() },
  { keys: ["delete", "backspace"], term: TERMS.remove, action: () => remove() },
  { keys: ["m"], term: TERMS.mirror, action: () => reshape(mirror) },
  { keys: ["ctrl+z"], term: TERMS.undo, action: () => undoable.value.undo(), repeats: true },
  { keys: ["ctrl+y", "ctrl+shift+z"], term: TERMS.redo, action: () => undoable.value.redo(), repeats: true },
  { keys: ["escape"], term: TERMS.dismiss, action: dismiss },
  { keys: ["?"], term: TERMS.help, action: () => (dialog.value = "help") },
];

const BY_CODE: Record<string, string> = {
  BracketLeft: "[",
  BracketRight: "]",
  Minus: "-",
  Equal: "=",
  Space: " ",
  Comma: "<",
  Period: ">",
};

/** The letter on the key where it is Latin, and otherwise the letter at its place on a US keyboard. */
function keyOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  const isLatin = /^[ -~]+$/.test(key);
  const name = (isLatin ? key : (BY_CODE[code] ?? code.replace(/^(Key|Digit)/, ""))).toLowerCase();
  // Some layouts need Option or AltGr for these signs. AltGr is reported as Ctrl and Alt together.
  if (altKey) return !metaKey && (isLatin || ctrlKey) && /^[[\]<>]$/.test(name) ? name : "";
  // With Shift, F5 still reloads.
  if (name === "f5" && shiftKey) return "";
  return ctrlKey || metaKey ? `ctrl+${shiftKey ? "shift+" : ""}${name}` : name;
}

/**
 * Whether a pointer was pressed since the last Tab. Space then goes to Play, and does not press the focused button
 * again.
 */
let cameByPointer = false;

const TEXT_FIELD = "input:not([type=range], [type=radio], [type=checkbox]), textarea";
const isCovered = (): boolean => !!paper.value || document.querySelector("dialog[open]") !== null;

/**
 * Whether the focused control has its own use for a key. None gets Page Up, Page Down or F5, since a clicker sends
 * those.
 */
function belongsToControl({ target }: KeyboardEvent, key: string): boolean {
  if (!(target instanceof Element) || ["pageup", "pagedown", "f5"].includes(key)) return false;
  // Once typed text has become an edit, Ctrl+Z undoes that edit, and no longer the typing.
  if (key.startsWith("ctrl+") && key !== "ctrl+a" && target.matches("[data-settled]")) return false;
  if (target.matches(TEXT_FIELD)) return true;
  if (target.matches("select, [type=radio]") && key.startsWith("arrow")) return true;
  if (target.matches(".panel [type=range]") && /^(arrow|home|end)/.test(key)) return true;
  return (
    key === " " &&
    !cameByPointer &&
    target.matches("button:not([role=tab]), select, summary, [type=radio], [type=checkbox]")
  );
}

/**
 * A button that is pressed by keyboard may go away. This then moves the focus to the main part, so that it is not lost.
 */
function keepFocus({ detail, isTrusted }: MouseEvent): void {
  if (detail > 0 || !isTrusted) return;
  setTimeout(() => {
    if (document.activeElement === document.body) document.querySelector("main")?.focus({ preventScroll: true });
  }, 50);
}

/**
 * Makes Space and the arrows act as a clicker's keys, and returns whether it took this key. It runs twice for a key.
 * The early run comes before the focused control sees it, and takes it if the mouse put the focus there. The late run
 * takes a key that the control has not used.
 */
function driveTalk(event: KeyboardEvent, isEarly: boolean): boolean {
  const key = keyOf(event);
  const { target } = event;
  const isForControl = isEarly
    ? !cameByPointer || (target instanceof Element && target.matches(TEXT_FIELD))
    : event.defaultPrevented || belongsToControl(event, key);
  const direction = CLICKS[key];
  if (!direction || !takesClickerKeys() || isCovered() || isForControl) return false;
  event.preventDefault();
  event.stopPropagation();
  click(direction);
  return true;
}

export function listenToKeys(): void {
  leaveKeysToInputMethods();
  addEventListener("pointerdown", () => (cameByPointer = true), { capture: true });
  addEventListener("click", keepFocus);
  addEventListener("keydown", (event) => driveTalk(event, true), { capture: true });
  addEventListener("keydown", (event) => {
    if (event.key === "Tab") cameByPointer = false;
    if (driveTalk(event, false)) return;
    const key = keyOf(event);
    const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(key));
    if (key === "escape" && paper.value) {
      showSheet(undefined);
      return;
    }
    // A clicker's F5 must not reload the page in a talk, even under a dialog.
    if (key === "f5" && presenting.value) event.preventDefault();
    // A clicker has no Escape, so its keys close the notes and the contents.
    if (presenting.value && ["pagedown", "pageup"].includes(key) && ["notes", "contents"].includes(dialog.value ?? ""))
      dialog.value = undefined;
    const isOff =
      (!usesLetters.value && /^\S$/.test(key)) || (view.value.kind === "slides" && !ON_SLIDES.includes(key));
    if (!shortcut || isOff || isCovered() || event.defaultPrevented || belongsToControl(event, key)) return;
    if (key === "arrowleft" || key === "arrowright") nudgeSelection(event);
    if (event.defaultPrevented) return;
    // Escape must still close an open menu.
    if (key !== "escape") event.preventDefault();
    if (shortcut.repeats || !event.repeat) shortcut.action(shortcut.keys.indexOf(key));
  });
}
