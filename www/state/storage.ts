// Kept work in the browser's `localStorage`. Each piece has a key of its own, so that tabs leave each other's alone.

import type { KeptFile } from "./file";
import type { Hiding, PieceOptions } from "./piece";

const PREFIX = "relayline.work.";

/** What is kept beside the instance. A change to these alone does not count as newer work. */
export interface KeptNotes {
  /** The file that the piece was read from, if there was a doubt or a choice. */
  file?: KeptFile;
  hidden?: Hiding;
  exercise?: PieceOptions["exercise"];
  /** Set for a piece that was made on a detour. */
  aside?: true;
}

/** Format version 1. Users have these stored, so every later release must read them. */
export interface Kept extends KeptNotes {
  version: 1;
  title: string;
  /** When the instance was written, in milliseconds since 1970. */
  saved: number;
  agents: number;
  /** The instance, in the link form. */
  link: string;
}

/** Runs `use`, and gives `undefined` if it throws. Where storage is blocked, merely reading `localStorage` does. */
export function tryStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export const hasStorage = (): boolean => tryStorage((storage) => storage.length >= 0) ?? false;

/** The value under a key, or `undefined` if there is none or it is no JSON. The caller must check its shape. */
export const readStored = <T>(key: string): Partial<T> | undefined =>
  tryStorage((storage) => JSON.parse(storage.getItem(key) ?? "")) ?? undefined;

/** Writes a value as JSON, or removes the key for `undefined`. Returns whether there was room. */
export function writeStored(key: string, value: unknown): boolean {
  const write = (storage: Storage): boolean => {
    if (value === undefined) storage.removeItem(key);
    else storage.setItem(key, JSON.stringify(value));
    return true;
  };
  return tryStorage(write) ?? false;
}

/** The rest of each key that begins with `prefix`. */
export const storedIds = (prefix: string): string[] =>
  (tryStorage(Object.keys) ?? []).filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));

/** A record that is not understood, such as one of a later version, gives `undefined` and is left as it is. */
export function readKept(id: string): Kept | undefined {
  const kept = readStored<Kept>(PREFIX + id) ?? {};
  const { version, title, saved, agents, link } = kept;
  const isWhole =
    typeof title === "string" && typeof saved === "number" && typeof agents === "number" && typeof link === "string";
  return version === 1 && isWhole ? { ...kept, version, title, saved, agents, link } : undefined;
}

/** Newest first. */
export const readAllKept = (): (Kept & { id: string })[] =>
  storedIds(PREFIX)
    .flatMap((id) => [readKept(id)].flatMap((kept) => (kept ? { ...kept, id } : [])))
    .sort((a, b) => b.saved - a.saved);

/** Without a record, forgets the piece. Returns whether there was room. */
export const writeKept = (id: string, kept: Kept | undefined): boolean => writeStored(PREFIX + id, kept);
