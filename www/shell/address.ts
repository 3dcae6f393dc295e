// Keeps the address bar and the browser's history in step with where the user is, in both directions.

import { batch, effect } from "@preact/signals";
import { switched } from "../state/fields";
import { loadKept } from "../state/keeping";
import { onLeaving, settleDrafts } from "../state/leaving";
import { presenting } from "../state/look";
import { notice } from "../state/notice";
import { openPiece } from "../state/opening";
import { newId } from "../state/piece";
import { linkTo, MOST_AGENTS_IN_ADDRESS, viewOf } from "../state/place";
import type { Where } from "../state/situation";
import { snapshotOf } from "../state/snapshot";
import { dialog, embedded, hasLine } from "../state/view";
import { go, stopRoaming, userWhere } from "../state/where";
import { FAULTS } from "../state/wording";
import { type Link, writeLink } from "../wasm/relayline";
import { entryOf, type HistoryEntry, isEntry, keepEntriesForReload, latestOf, remember, whereOf } from "./entries";
import { damagedLink, LARGE_MARK, openAddress, openSomething } from "./links";

/** Small changes, such as steps, are written at most this often. Safari throws if the history is written too often. */
const REPLACE_MS = 520;

function hashOf({ piece, place }: Where): string {
  const fields = { ...place, present: switched(presenting.value) };
  const isLarge = hasLine(viewOf(place)) && piece.instance.agents.length > MOST_AGENTS_IN_ADDRESS;
  return `#${isLarge ? writeLink(undefined, fields) + LARGE_MARK : linkTo(fields, piece.instance)}`;
}

/**
 * Whether a move gets a new entry, so that Back takes it back. That holds between pieces, detours, sheets and topics,
 * and to or from the experiment. Another view gets none, since the tabs stay in sight.
 */
function needsNewEntry(one: Where, other: Where): boolean {
  // The course's topic is in the field that has the view's name, as in `lesson=table`.
  const destinationOf = ({ place }: Where): string | undefined => {
    const view = viewOf(place);
    return hasLine(view) ? undefined : (place[view.name] ?? view.name);
  };
  // A file that is read again with other columns makes a new piece, but the user has gone nowhere.
  const originOf = ({ piece }: Where): object => piece.file?.read?.source.bytes ?? piece;
  return (
    originOf(one) !== originOf(other) ||
    one.detour !== other.detour ||
    one.sheet !== other.sheet ||
    destinationOf(one) !== destinationOf(other)
  );
}

/** Changes whenever the entry for `where` needs to be written again. */
const signatureOf = (where: Where): string => JSON.stringify([snapshotOf(where), presenting.value]);

/** The entry of the browser's history at which the page stands. */
interface Current {
  key: string;
  where: Where;
  /** What the address bar shows. */
  hash: string;
  /**
   * The hash that the page would write for this screen. While that stays the same, a link stays in the bar as it came.
   */
  usualHash?: string;
  /** The signature that the entry holds. */
  written?: string;
}

let current: Current | undefined;
let isUpdateDue = false;
let lastWritten = Number.NEGATIVE_INFINITY;

/** False between the browser's move to another entry and its telling the page. That entry must not be written over. */
const isStillCurrent = ({ key, hash }: Current): boolean =>
  location.hash === hash && (history.state?.key ?? key) === key;

/** Writes `where` into the present entry, or with "pushState" into a new one. */
function write(method: "replaceState" | "pushState", { key, where, usualHash, hash }: Current): void {
  const next = hashOf(where);
  try {
    history[method]({ ...entryOf(key, where), usualHash: next }, "", next === usualHash ? hash : next);
    current = { key, where, hash: location.hash, usualHash: next, written: signatureOf(where) };
  } catch {
    // The browser may refuse, as Safari does after many calls. The page works on, and Back may then skip a screen.
  }
  lastWritten = performance.now();
}

function update(): void {
  isUpdateDue = false;
  if (current && isStillCurrent(current) && current.written !== signatureOf(current.where))
    write("replaceState", current);
}

/** Records where the user is now. A big move gets a new entry at once, and a small one updates the entry soon. */
function record(): void {
  const where = userWhere.value;
  if (!current || embedded.value) return;
  if (needsNewEntry(current.where, where) && isStillCurrent(current)) {
    write("replaceState", current);
    write("pushState", { key: newId(), where, hash: current.hash });
  }
  current = { ...current, where };
  remember(current.key, where);
  if (!isUpdateDue) setTimeout(update, lastWritten + REPLACE_MS - performance.now());
  isUpdateDue = true;
}

function returnTo(entry: HistoryEntry): undefined {
  // An embedded page writes no entries, so this one is of the full page.
  embedded.value = false;
  // A reload turns Present on again if it was on. Back and Forward never switch it.
  if (!current) presenting.value = latestOf(entry).isPresenting;
  const where = whereOf(entry);
  if (where) go(where);
  else {
    openSomething();
    notice.value = FAULTS.pieceLost;
  }
}

/**
 * An entry that an older release wrote has only the id of its kept work. That is needed where the address has no
 * instance.
 */
function openEntryOfOldRelease(id: unknown): boolean {
  const kept = typeof id === "string" && location.hash.includes(LARGE_MARK) ? loadKept(id) : undefined;
  if (kept) openPiece(kept);
  return kept !== undefined;
}

/** Opens the link in the address bar. Returns it, unless it is bad. */
function openNew(): Link | undefined {
  const { hash } = location;
  return openAddress(openEntryOfOldRelease(history.state?.id) ? hash.replace(LARGE_MARK, "") : hash);
}

/** Shows what the browser has moved to: an entry that the page has written before, or a new link. */
function read(): void {
  const entry = isEntry(history.state) ? history.state : undefined;
  if (entry && entry.key === current?.key) return;
  settleDrafts();
  if (current) remember(current.key, userWhere.value);
  const link = batch(() => {
    // Dialogs close, unless the user leaves a sheet. Back from a sheet should show the dialog that made it.
    if (!userWhere.value.sheet) dialog.value = undefined;
    damagedLink.value = undefined;
    stopRoaming();
    return entry ? returnTo(entry) : openNew();
  });
  const where = userWhere.value;
  // A link to a whole deck can be very long. It gets no `usualHash`, so the link to its scene replaces it in the bar.
  const usualHash = entry ? entry.usualHash : link?.place.deck === undefined ? hashOf(where) : undefined;
  current = { key: entry?.key ?? newId(), where, hash: location.hash, usualHash, written: signatureOf(where) };
  remember(current.key, where);
  // A bad link gets no snapshot, so that a reload reads it again and says what is wrong with it.
  if ((entry ?? link) && !embedded.value) write("replaceState", current);
}

export function followAddress(): void {
  keepEntriesForReload();
  onLeaving("store", () => current && remember(current.key, userWhere.value));
  read();
  addEventListener("popstate", read);
  // `hashchange` normally comes after `popstate`, with nothing new to tell. This is for a browser that fires only
  // `hashchange`.
  addEventListener("hashchange", () => location.hash === current?.hash || read());
  // The microtask lets one action finish, so that no half-way state gets an entry.
  effect(() => {
    // Reading all that an entry holds makes the effect run whenever any of it changes.
    entryOf("", userWhere.value);
    queueMicrotask(record);
  });
}
