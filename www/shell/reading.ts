// Opening a file, asking what its reader must know, and reading it again as the user chooses.

import { batch, signal } from "@preact/signals";
import { readDeckFile } from "../classroom/deck/format";
import { openDeck } from "../classroom/deck/talk";
import { messageOf } from "../model/errors";
import { fromRust } from "../model/instance";
import { runAlone } from "../solver/driver";
import type { Contents } from "../solver/protocol";
import { type FileQuestion, pendingFile, whileBusy } from "../state/busy";
import { endsOf, openedFile, type Source } from "../state/file";
import type { Receipt } from "../state/interfaces";
import { withdraw } from "../state/keeping";
import { offerRemedy } from "../state/notice";
import { openPiece } from "../state/opening";
import { Piece } from "../state/piece";
import { followLink } from "../state/place";
import { piece, talk, type Where } from "../state/route";
import { screen } from "../state/screen";
import { mode, showView, views } from "../state/view";
import { go, here, outside } from "../state/where";
import { BUSY, FAULTS, TITLES } from "../state/wording";
import { edits, pieceInstance } from "../state/work";
import type * as Rust from "../wasm/relayline";
import { maxFileBytes } from "../wasm/relayline";
import { TABLE } from "./wording/files";

/** What a view made of a file that holds no instance. The note on any other file belongs to its work. */
export const receipt = signal<Receipt | undefined>(undefined);

/** The user's last choice for the open file, while it is being read or if it could not be. */
export const lastChoice = signal<
  { work: Piece; choices: Rust.Choices; fault?: string; sample?: Rust.Sample } | undefined
>(undefined);

/** Where the user was before a file was opened, by the piece or the receipt that came of it. */
const before = new WeakMap<Piece | Receipt, Where>();

/** Runs `undo`, and returns to where the user was before the file. */
export function undoOpening(opened: Piece | Receipt, undo: () => void): void {
  const where = before.get(opened);
  batch(() => {
    undo();
    if (where) go(where);
  });
}

export const canUndoOpening = (): boolean => edits.canUndo.value && isAsRead(piece.value);

export const isAsRead = (work: Piece): boolean => !work.isEdited && !work.file?.wasEdited;

/** `replaced` is an earlier reading of the same file. It gives way unless it was edited, so one Undo leaves the file. */
function openInstance(source: Source, instance: Rust.Instance, account: Rust.Account, replaced?: Piece): void {
  const title = account.place && source.name === TITLES.pasted ? TITLES.link : source.name;
  const replaces = replaced === piece.value && isAsRead(piece.value);
  if (replaces) withdraw(piece.value);
  const file = openedFile(source, title, instance, account);
  if (replaced?.file?.note.value === "open") file.note.value = "open";
  const opened = new Piece(title, fromRust(instance), { isOwn: true, file });
  const from = replaces && replaced ? before.get(replaced) : here.value;
  if (from) before.set(opened, from);
  // A mode that works on a copy would hide the note about the file.
  mode.value = screen.value.returnsTo ?? mode.value;
  openPiece(opened, replaces);
  if (account.place) followLink({ ...account.place, lesson: undefined }, true);
}

/** A view may know what to do with a file that holds no instance. */
function openElsewhere(name: string, partition: Rust.Partition): void {
  const taker = views.value.find(({ files }) => files?.open);
  const from = here.value;
  // A file is the user's own work, so it ends any detour.
  go({ ...outside(), talk: talk.value, sheet: undefined });
  receipt.value = taker?.files?.open?.(name, partition);
  if (receipt.value) before.set(receipt.value, from);
  if (taker) showView(taker.name);
}

/** Opens what the file holds, or else gives the question that its reader has. */
async function read(source: Source, signal: AbortSignal, replaced?: Piece): Promise<FileQuestion | undefined> {
  const made: Contents = await runAlone({ kind: "read", bytes: source.bytes, choices: source.choices }, signal);
  if (made.kind !== "read" && made.kind !== "partition") return made;
  // In one batch, so that an exercise never shows its verdict.
  batch(() => {
    receipt.value = lastChoice.value = undefined;
    if (made.kind === "read") openInstance(source, made.instance, made.account, replaced);
    else openElsewhere(source.name, made.partition);
  });
  return undefined;
}

/** `explain` shows a fault where the user asked. */
const opening = (name: string, work: (signal: AbortSignal) => Promise<void>, explain: (fault: string) => void) =>
  whileBusy({ text: BUSY.opening(name), opens: true }, (signal) =>
    work(signal).catch((error) => (signal.aborted ? undefined : explain(messageOf(error)))),
  );

export function openFile(file: File): Promise<void> {
  pendingFile.value = undefined;
  return opening(
    file.name,
    async (signal) => {
      // One byte past the limit is enough for Rust to refuse a file.
      const bytes = new Uint8Array(await file.slice(0, maxFileBytes() + 1).arrayBuffer());
      const scenes = readDeckFile(bytes);
      if (scenes) return openDeck(scenes);
      const source = { name: file.name, bytes, choices: {} };
      const question = await read(source, signal);
      const ask = (): unknown => (pendingFile.value = question && { source, question });
      // A bad row is mostly mended in the file, so leaving it out is only offered.
      if (question?.kind === "badRow") offerRemedy(FAULTS.file(file.name, question.reason), TABLE.reopen, ask);
      else ask();
    },
    (fault) => {
      throw new Error(FAULTS.file(file.name, fault));
    },
  );
}

/** Reads the waiting file again, with what the user has said about it. */
export function answer(said: Rust.Choices): void {
  const asked = pendingFile.value;
  if (!asked) return;
  const source = { ...asked.source, choices: { ...asked.source.choices, ...said } };
  opening(
    source.name,
    async (signal) => {
      const question = await read(source, signal, asked.replaced);
      pendingFile.value &&= question && { source, question, replaced: asked.replaced };
    },
    (fault) => (pendingFile.value &&= { ...asked, fault }),
  );
}

/** Reads the open file again. Until that succeeds, the work stays as it is. */
export function choose(chosen: Rust.Choices): void {
  const work = piece.value;
  const last = work.file?.read;
  if (!last) return;
  const [choices, ends] = [{ ...chosen }, endsOf(pieceInstance.value)];
  // An end stays where the user has put it, unless a column is now chosen to give it.
  for (const end of ["source", "target"] as const) {
    if (chosen.columns?.includes(end) && !last.account.sample.columns.includes(end)) choices[end] = undefined;
    else if (ends[end] !== last.ends[end]) choices[end] = ends[end];
  }
  const source = { ...last.source, choices };
  const tried = { work, choices, sample: lastChoice.value?.work === work ? lastChoice.value.sample : undefined };
  lastChoice.value = tried;
  opening(
    source.name,
    async (signal) => {
      const question = await read(source, signal, work);
      if (question && "sample" in question)
        lastChoice.value = { ...tried, fault: question.reason, sample: question.sample };
      else pendingFile.value = question && { source, question, replaced: work };
    },
    (fault) => (lastChoice.value = { ...tried, fault }),
  ).then(() => {
    // A choice that was cancelled, or that waits for an answer, is not in force.
    if (lastChoice.value === tried) lastChoice.value = undefined;
  });
}
