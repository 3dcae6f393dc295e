// Work in the browser's storage: one key per piece of work, so that tabs and links leave each other's alone.

import type { KeptFile } from "./file";

const PREFIX = "relayline.work.";

/** Format version 1. Users have these stored, so every later release must read them. */
export interface Kept {
  version: 1;
  title: string;
  /** In milliseconds since 1970. */
  saved: number;
  agents: number;
  /** The instance, in the link form. */
  link: string;
  /** The file that it was read from, if there was a doubt or a choice. */
  file?: KeptFile;
}

/** Merely reading `localStorage` throws where storage is blocked. */
export function attempt<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export const hasStorage = (): boolean => attempt((storage) => storage.length >= 0) ?? false;

/** What is not understood, such as the work of a later version, is left as it is. */
export function readKept(id: string): Kept | undefined {
  const kept: Partial<Kept> | undefined = attempt((storage) => JSON.parse(storage.getItem(PREFIX + id) ?? ""));
  const { version, title, saved, agents, link, file } = kept ?? {};
  const isWhole =
    typeof title === "string" && typeof saved === "number" && typeof agents === "number" && typeof link === "string";
  return version === 1 && isWhole ? { version, title, saved, agents, link, file } : undefined;
}

/** Newest first. */
export function readAllKept(): (Kept & { id: string })[] {
  const ids = (attempt(Object.keys) ?? [])
    .filter((key) => key.startsWith(PREFIX))
    .map((key) => key.slice(PREFIX.length));
  return ids
    .flatMap((id) => [readKept(id)].flatMap((kept) => (kept ? { ...kept, id } : [])))
    .sort((a, b) => b.saved - a.saved);
}

/** Tells whether there was room. */
export function writeKept(id: string, kept: Kept): boolean {
  const write = (storage: Storage): boolean => {
    storage.setItem(PREFIX + id, JSON.stringify(kept));
    return true;
  };
  return attempt(write) ?? false;
}

export const forgetKept = (id: string): void => attempt((storage) => storage.removeItem(PREFIX + id));
