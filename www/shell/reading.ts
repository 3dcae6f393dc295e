// Opening a file. Rust's reader may first have to ask the user something, such as where t is.
// Afterwards, the user may have the file read again with other columns or rows.

import { batch, signal } from "@preact/signals";
import { readDeckFile } from "../classroom/deck/format";
import { openDeck } from "../classroom/deck/talk";
import { messageOf } from "../model/errors";
import { fromRust } from "../model/instance";
import { runAlone } from "../solver/driver";
import type { FileContents } from "../solver/protocol";
import { type FileQuestion, pendingFile, whileBusy } from "../state/busy";
import { endsOf, type FileSource, openedFile } from "../state/file";
import type { Receipt } from "../state/interfaces";
import { withdraw } from "../state/keeping";
import { offerRemedy } from "../state/notice";
import { openPiece } from "../state/opening";
import { Piece } from "../state/piece";
import { followLink } from "../state/place";
import { screen } from "../state/screen";
import { piece, talk, type Where } from "../state/situation";
import { mode, showView, views } from "../state/view";
import { go, here, outside } from "../state/where";
import { BUSY, FAULTS, TITLES } from "../state/wording";
import { edits, pieceInstance } from "../state/work";
import type * as Rust from "../wasm/relayline";
import { maxFileBytes } from "../wasm/relayline";
import { TABLE } from "./wording/files";

/** What a view made of the last file, if that held no instance. The note about any other file belongs to its piece. */
export const receipt = signal<Receipt | undefined>(undefined);

/** The user's last choice of columns and rows, while the file is being read with it, or if that failed. */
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

/** Whether a piece is still as its file was read, without any edit. */
export const isAsRead = (work: Piece): boolean => !work.isEdited && !work.file?.wasEdited;

/**
 * `replaced` is the piece from an earlier reading of the same file. Unless it was edited, the new piece takes its
 * place, so that one Undo returns to the work from before the file.
 */
function openInstance(source: FileSource, instance: Rust.Instance, account: Rust.Account, replaced?: Piece): void {
  const title = account.place && source.name === TITLES.pasted ? TITLES.link : source.name;
  const replaces = replaced === piece.value && isAsRead(piece.value);
  if (replaces) withdraw(piece.value);
  const file = openedFile(source, title, instance, account);
  if (replaced?.file?.note.value === "open") file.note.value = "open";
  const opened = new Piece(title, fromRust(instance), { isKeptAtOnce: true, file });
  const from = replaces && replaced ? before.get(replaced) : here.value;
  if (from) before.set(opened, from);
  // The challenge would at once put a copy in the piece's place, and a copy has no note about the file. So it is closed.
  mode.value = screen.value.returnsTo ?? mode.value;
  openPiece(opened, replaces);
  // A file may hold a link. As in the address bar, `lesson` does not count in a link that has an instance.
  if (account.place) followLink({ ...account.place, lesson: undefined }, true);
}

/** Hands the input of a reduction to the view that can open it. */
function openElsewhere(name: string, partition: Rust.Partition): void {
  const taker = views.value.find(({ files }) => files?.open);
  const from = here.value;
  // A file is the user's own work, so it ends any detour.
  go({ ...outside(), talk: talk.value });
  receipt.value = taker?.files?.open?.(name, partition);
  if (receipt.value) before.set(receipt.value, from);
  if (taker) showView(taker.name);
}

/** Opens what the file holds, or else gives the question that its reader has. */
async function read(source: FileSource, signal: AbortSignal, replaced?: Piece): Promise<FileQuestion | undefined> {
  const made: FileContents = await runAlone({ kind: "read", bytes: source.bytes, choices: source.choices }, signal);
  if (made.kind !== "read" && made.kind !== "partition") return made;
  // A link's answers are hidden only after its piece has opened. The batch keeps them from showing in between.
  batch(() => {
    receipt.value = lastChoice.value = undefined;
    if (made.kind === "read") openInstance(source, made.instance, made.account, replaced);
    else openElsewhere(source.name, made.partition);
  });
  return undefined;
}

/**
 * Runs `run` as the slow activity that opens a file. `onFault` gets any error, and can show it in the dialog where the
 * user asked. If `onFault` throws, that is shown as the notice.
 */
const opening = (name: string, run: (signal: AbortSignal) => Promise<void>, onFault: (fault: string) => void) =>
  whileBusy({ text: BUSY.opening(name), opens: true }, (signal) =>
    run(signal).catch((error) => (signal.aborted ? undefined : onFault(messageOf(error)))),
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
      // A bad row is best mended in the file. So the page shows the error, and only offers the dialog that can leave
      // the row out.
      if (question?.kind === "badRow") offerRemedy(FAULTS.file(file.name, question.reason), TABLE.reopen, ask);
      else ask();
    },
    (fault) => {
      throw new Error(FAULTS.file(file.name, fault));
    },
  );
}

/** Reads the pending file again, with what the user has answered about it. */
export function answerReader(said: Rust.Choices): void {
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

/** Reads the file of the open piece again, with other choices. Until that succeeds, the piece stays as it is. */
export function readAgain(chosen: Rust.Choices): void {
  const work = piece.value;
  const last = work.file?.read;
  if (!last) return;
  const choices = { ...chosen };
  const ends = endsOf(pieceInstance.value);
  // If the user has moved s or t, it stays there, unless a column is now chosen to give it.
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
