// A `Where` as plain data, which the browser's history can hold across a reload, and the way from there back.

import type { Instance } from "../model/instance";
import type { Order } from "../model/order";
import type { Viewport } from "../stage/viewport";
import { writeLink } from "../wasm/relayline";
import { isMereCopy, notesOf, optionsOf, readInstance } from "./keeping";
import { playedOf } from "./order";
import { type Hiding, livePieces, Piece } from "./piece";
import { MOST_AGENTS_IN_ADDRESS } from "./place";
import type { Detour, Talk, Where } from "./situation";
import { type KeptNotes, readKept } from "./storage";

export interface Snapshot extends Omit<Where, "piece" | "detour"> {
  piece: PieceSnapshot;
  detour?: { kind: Detour["kind"]; back: Snapshot };
}

/** A piece without its Undo history. `Piece` explains the fields that have no comment here. */
export interface PieceSnapshot extends KeptNotes {
  key: string;
  id: string;
  title: string;
  isKeptAtOnce: boolean;
  /** The instance. A large one is left out, and comes from storage, from its scene or from what it is a copy of. */
  link?: string;
  /** Whether the piece is a detour's untouched copy of the piece that the detour came from. */
  isCopy: boolean;
  /** When the piece was last written to storage, and whether no edit has come since. */
  stored?: { saved: number; isCurrent: boolean };
  scene?: Talk;
  otherHiding?: Hiding;
  /** The viewport's origin is a bigint, which JSON lacks. So it stands here as text. */
  zoomed?: Omit<Viewport, "origin"> & { origin: string; decimals: number };
  turns: Order;
  played?: { name: string; order: Order; hidesWithSchedule: boolean };
}

/** A step in Scan makes a new snapshot, but no new instance. So each instance's link is written only once. */
const links = new WeakMap<Instance, string>();

function linkOf(instance: Instance): string | undefined {
  if (instance.agents.length <= MOST_AGENTS_IN_ADDRESS && !links.has(instance))
    links.set(instance, writeLink(instance, {}));
  return links.get(instance);
}

function snapshotOfPiece(where: Where): PieceSnapshot {
  const { piece } = where;
  const stored = piece.stored.value;
  const played = piece.played.value;
  // `peek` keeps a pan from writing the history on every frame. The zoom is written as the page is left.
  const zoomed = piece.zoomed.peek();
  return {
    ...notesOf(piece, false),
    key: piece.key,
    id: piece.id.value,
    title: piece.title,
    isKeptAtOnce: piece.isKeptAtOnce || piece.isEdited,
    link: linkOf(piece.instance),
    isCopy: isMereCopy(where),
    stored: stored && { saved: stored.saved, isCurrent: stored.instance === piece.instance },
    scene: piece.scene,
    otherHiding: piece.otherHiding.value,
    zoomed: zoomed && { ...zoomed.viewport, origin: `${zoomed.viewport.origin}`, decimals: zoomed.decimals },
    turns: piece.turns.present.value.order,
    played: played && {
      name: played.name,
      order: piece.playedOrder.value,
      hidesWithSchedule: played.hidesWithSchedule,
    },
  };
}

export const snapshotOf = (where: Where): Snapshot => ({
  ...where,
  piece: snapshotOfPiece(where),
  detour: where.detour && { kind: where.detour.kind, back: snapshotOf(where.detour.back) },
});

/** What `restore` has to look up elsewhere. */
interface Lookups {
  /** The latest snapshot of a piece, which may be later than this one. */
  newest(piece: PieceSnapshot): PieceSnapshot;
  linkOfScene(scene: Talk): string | undefined;
}

/** `lender` is the piece that the detour came from. Gives `undefined` if the instance is no longer to be had. */
function rebuild(snapshot: PieceSnapshot, lender: Piece | undefined, { linkOfScene }: Lookups): Piece | undefined {
  const { key, id, title, isKeptAtOnce, link, stored, scene, played, zoomed } = snapshot;
  const kept = readKept(id);
  const isAsKept = kept !== undefined && kept.saved === stored?.saved;
  // A copy shares the lender's instance, unless the lender has been edited since.
  const isShared = snapshot.isCopy && lender !== undefined && (link === undefined || link === linkOf(lender.instance));
  const instance = isShared ? lender.instance : readInstance(link ?? kept?.link ?? (scene && linkOfScene(scene)) ?? "");
  if (!instance) return undefined;
  // Only the record in storage has the content of the piece's file.
  const options = optionsOf({ ...snapshot, file: isAsKept ? kept.file : snapshot.file });
  const piece = new Piece(title, instance, { ...options, key, id, isKeptAtOnce, scene });
  const fits = (order: Order): boolean => order.every((agent) => agent < instance.agents.length);
  piece.stored.value = stored && { saved: stored.saved, instance: stored.isCurrent ? instance : undefined };
  piece.otherHiding.value = snapshot.otherHiding;
  if (zoomed) {
    const { origin, offset, scale, decimals } = zoomed;
    piece.zoomed.value = { viewport: { origin: BigInt(origin), offset, scale }, decimals };
  }
  if (fits(snapshot.turns)) piece.resumeTurns(snapshot.turns);
  if (played && fits(played.order)) piece.played.value = playedOf(instance, played, played.hidesWithSchedule);
  return piece;
}

/**
 * The `Where` of a snapshot, or `undefined` if its piece is lost. If only the way back is lost, the detour is dropped.
 * Going back never takes back an edit. So a piece that is still in memory is used as it is now, and any other piece is
 * rebuilt from its latest snapshot.
 */
export function restore(snapshot: Snapshot, lookups: Lookups): Where | undefined {
  const back = snapshot.detour && restore(snapshot.detour.back, lookups);
  const live = livePieces().find(({ key }) => key === snapshot.piece.key);
  const piece = live ?? rebuild(lookups.newest(snapshot.piece), back?.piece, lookups);
  return piece && { ...snapshot, piece, detour: snapshot.detour && back && { kind: snapshot.detour.kind, back } };
}
