// The file that a piece of work was read from. The piece keeps it, so that the user can still check a guess of the
// reader's after a reload.

import { type Signal, signal } from "@preact/signals";
import { formatNumber } from "../model/numbers";
import { fromBase64, toBase64 } from "../solver/base64";
import { type Account, type Choices, type Instance, readWithAccount } from "../wasm/relayline";
import { TITLES } from "./wording";

/** A larger file would take the room that the browser has for the work itself. Only its doubts are kept. */
const MOST_BYTES_KEPT = 200_000;
const MOST_DOUBTS_KEPT = 10;

/** A file, with the choices that the user has made about how to read it. */
export interface FileSource {
  name: string;
  bytes: Uint8Array;
  choices: Choices;
}

/** The source and the target, as the user would type them. */
type Ends = Record<"source" | "target", string>;

export const endsOf = ({ source, target, decimals }: Pick<Instance, "source" | "target" | "decimals">): Ends => ({
  source: formatNumber(source, decimals),
  target: formatNumber(target, decimals),
});

export interface OpenedFile {
  name: string;
  /** The sentences about what the reader may have got wrong. */
  doubts: readonly string[];
  /** The content and how it was read. It is missing after a reload if the file was too large to keep. */
  read?: { source: FileSource; summary: string; account: Account; ends: Ends };
  /** Whether the work had been edited already when it came back from storage. */
  wasEdited: boolean;
  /**
   * The state of the note that the page shows about the file. An open one also shows the choice of columns and rows.
   */
  note: Signal<"open" | "folded" | "closed">;
}

/** The field `file` of kept work. Users have these stored, so every later release must read them. */
export interface KeptFile {
  name: string;
  doubts: readonly string[];
  edited: boolean;
  /** Whether the user has closed its note. */
  closed: boolean;
  choices?: Choices;
  base64?: string;
}

const hasChosen = ({ columns, leftOut, decimalMark }: Choices = {}): boolean =>
  !!(columns || leftOut?.length || decimalMark);

export function openedFile(source: FileSource, title: string, instance: Instance, account: Account): OpenedFile {
  const { guess, suspects, warnings } = account;
  return {
    name: title,
    doubts: [guess ?? [], suspects.map(({ sentence }) => sentence), warnings].flat().slice(0, MOST_DOUBTS_KEPT),
    read: { source, summary: TITLES.withContents(title, instance), account, ends: endsOf(instance) },
    wasEdited: false,
    note: signal(guess || source.choices.columns ? "open" : "folded"),
  };
}

export const isNoteClosed = (file: OpenedFile | undefined): boolean => file?.note.value === "closed";

/** What to keep of a file. That is nothing, unless there is a doubt to check or a choice to take back. */
export function toKept(file: OpenedFile | undefined, isEdited: boolean, withContent: boolean): KeptFile | undefined {
  if (!file) return undefined;
  const { name, doubts, wasEdited, read } = file;
  const source = withContent && read && read.source.bytes.length <= MOST_BYTES_KEPT ? read.source : undefined;
  if (doubts.length === 0 && !hasChosen(source?.choices)) return undefined;
  const content = source && { choices: source.choices, base64: toBase64(source.bytes) };
  return { name, doubts, edited: wasEdited || isEdited, closed: isNoteClosed(file), ...content };
}

/** Reads what `toKept` wrote. If that is damaged it is passed over, because the piece is whole without it. */
export function fromKept(kept: Partial<KeptFile> | undefined): OpenedFile | undefined {
  const { name, doubts, edited, closed, choices = {}, base64 } = kept ?? {};
  if (typeof name !== "string" || !Array.isArray(doubts)) return undefined;
  const again = base64 === undefined ? undefined : readAgain(name, base64, choices);
  const note = signal(closed ? "closed" : (again?.note.peek() ?? "folded"));
  return { name, doubts: doubts.map(String), ...again, wasEdited: edited !== false, note };
}

function readAgain(name: string, base64: string, choices: Choices): OpenedFile | undefined {
  try {
    const bytes = fromBase64(base64);
    const made = readWithAccount(bytes, choices);
    return made.kind === "read" ? openedFile({ name, bytes, choices }, name, made.instance, made.account) : undefined;
  } catch {
    return undefined;
  }
}
