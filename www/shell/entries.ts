// The entries of the browser's history. Each holds a `Where`, so that Back, Forward and a reload can return to it.
//
// The browser keeps a snapshot with each entry, but that can be out of date: the page may write only the present entry,
// and only twice a second. So the page also remembers each entry's `Where` itself, and notes them all before a reload.

import { linkOfScene } from "../classroom/deck/talk";
import { MOST_BYTES } from "../state/history";
import { onLeaving } from "../state/leaving";
import { presenting } from "../state/look";
import type { Piece } from "../state/piece";
import { readSession, writeSession } from "../state/session";
import type { Where } from "../state/situation";
import { type PieceSnapshot, restore, type Snapshot, snapshotOf } from "../state/snapshot";

/** Browsers keep about this many entries for a tab. */
const MOST_ENTRIES = 50;

/** What stands in `history.state`. */
export interface HistoryEntry {
  /** Another release may have written the entry. One that is not understood is read as a plain link. */
  version: 1;
  key: string;
  /** When it was written, in milliseconds since 1970. */
  time: number;
  snapshot: Snapshot;
  isPresenting: boolean;
  /** The hash that stands for the snapshot. The address bar may have another, if that came as a link. */
  usualHash?: string;
}

export const isEntry = (state: Partial<HistoryEntry> | null): state is HistoryEntry => state?.version === 1;

export const entryOf = (key: string, where: Where): HistoryEntry => ({
  version: 1,
  key,
  time: Date.now(),
  snapshot: snapshotOf(where),
  isPresenting: presenting.value,
});

/** By key, the entries that this page has shown, with the most recent last. */
const remembered = new Map<string, Where>();
/** The entries that earlier pages of this tab have noted, with the most recent last. */
let noted: readonly HistoryEntry[] = [];

/** The memory that the remembered entries hold on to, apart from one piece. */
function bytesBesides(shown: Piece): number {
  const pieces = new Set([...remembered.values()].map(({ piece }) => piece));
  pieces.delete(shown);
  return [...pieces].reduce((sum, { bytes }) => sum + bytes, 0);
}

/** Holds on to an entry's `Where` in memory. Unlike a write to the browser's history, this is always up to date. */
export function remember(key: string, where: Where): void {
  remembered.delete(key);
  remembered.set(key, where);
  // Old entries give way, so that they cannot fill the memory with large pieces. Their snapshots still lead back.
  for (const [oldKey, { piece }] of remembered) {
    if (remembered.size <= MOST_ENTRIES && bytesBesides(where.piece) <= MOST_BYTES) break;
    if (remembered.size > MOST_ENTRIES || piece !== where.piece) remembered.delete(oldKey);
  }
}

/** The entry as it was last known, which may be later than the browser has it. */
export const latestOf = (entry: HistoryEntry): HistoryEntry =>
  noted.findLast(({ key, time }) => key === entry.key && time >= entry.time) ?? entry;

const piecesOf = ({ piece, detour }: Snapshot): PieceSnapshot[] => [piece, ...(detour ? piecesOf(detour.back) : [])];

/** Where the user was at an entry, or `undefined` if its piece is lost. */
export function whereOf(entry: HistoryEntry): Where | undefined {
  const { key, time, snapshot } = latestOf(entry);
  const later = noted.filter((each) => each.time > time).flatMap((each) => piecesOf(each.snapshot));
  const newest = (piece: PieceSnapshot): PieceSnapshot => later.findLast((each) => each.key === piece.key) ?? piece;
  return remembered.get(key) ?? restore(snapshot, { newest, linkOfScene });
}

/** Reads the entries that earlier pages of this tab have noted, and notes this page's own whenever it is left. */
export function keepEntriesForReload(): void {
  noted = readSession<HistoryEntry[]>("entries")?.filter(isEntry) ?? [];
  onLeaving("note", () => {
    const own = [...remembered].map(([key, where]) => entryOf(key, where));
    writeSession("entries", [...noted.filter(({ key }) => !remembered.has(key)), ...own].slice(-MOST_ENTRIES));
  });
}
