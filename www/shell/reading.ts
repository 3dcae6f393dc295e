// Opening a file, asking what its reader must know, and reading it again as the user chooses.

import { batch, signal } from "@preact/signals";
import { readDeckFile } from "../classroom/deck/format";
import { openDeck } from "../classroom/deck/state";
import { messageOf } from "../model/errors";
import { runAlone } from "../solver/driver";
import type { Contents } from "../solver/protocol";
import { whileBusy } from "../state/busy";
import { endsOf, openedFile, type Source } from "../state/file";
import type { Receipt, View } from "../state/interfaces";
import { withdraw } from "../state/keeping";
import { offerRemedy } from "../state/notice";
import { type FileQuestion, openNow, waiting } from "../state/opening";
import { goTo } from "../state/place";
import { showView, view, views } from "../state/view";
import { BUSY, FAULTS, TITLES } from "../state/wording";
import { edits, type Origin, origin, pieceInstance } from "../state/work";
import type * as Rust from "../wasm/relayline";
import { maxFileBytes } from "../wasm/relayline";
import { TABLE } from "./wording/files";

/** What a view made of a file that holds no instance. The note on any other file belongs to its work. */
export const receipt = signal<Receipt | undefined>(undefined);

/** The user's last choice for the open file, while it is being read or if it could not be. */
export const attempt = signal<
  { work: Origin; choices: Rust.Choices; fault?: string; sample?: Rust.Sample } | undefined
>(undefined);

let viewBeforeOpening: View | undefined;

/** Runs `undo`, and returns to the view that was open before the file. */
export function undoOpening(undo: () => void): void {
  batch(() => {
    undo();
    if (viewBeforeOpening) showView(viewBeforeOpening.name);
  });
}

export const canUndoOpening = (): boolean => edits.canUndo.value && isAsRead(origin.value);

export const isAsRead = (work: Origin): boolean => pieceInstance.value === work.instance && !work.file?.wasEdited;

/** `replaced` is an earlier reading of the same file. It gives way unless it was edited, so one Undo leaves the file. */
function openInstance(source: Source, instance: Rust.Instance, account: Rust.Account, replaced?: Origin): void {
  const title = account.place && source.name === TITLES.pasted ? TITLES.link : source.name;
  const replaces = replaced === origin.value && isAsRead(origin.value);
  if (replaces) withdraw(origin.value);
  const file = openedFile(source, title, instance, account);
  if (replaced?.file?.note.value === "open") file.note.value = "open";
  openNow(title, instance, { isOwn: true, file, replaces });
  if (account.place) goTo(account.place);
}

/** A view may know what to do with a file that holds no instance. */
function openElsewhere(name: string, partition: Rust.Partition): void {
  const taker = views.value.find(({ files }) => files?.open);
  receipt.value = taker?.files?.open?.(name, partition);
  if (taker) showView(taker.name);
}

/** Opens what the file holds, or else gives the question that its reader has. */
async function read(source: Source, signal: AbortSignal, replaced?: Origin): Promise<FileQuestion | undefined> {
  const made: Contents = await runAlone({ kind: "read", bytes: source.bytes, choices: source.choices }, signal);
  if (made.kind !== "read" && made.kind !== "partition") return made;
  // In one batch, so that an exercise never shows its verdict.
  batch(() => {
    if (!replaced) viewBeforeOpening = view.value;
    receipt.value = attempt.value = undefined;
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
  waiting.value = undefined;
  return opening(
    file.name,
    async (signal) => {
      // One byte past the limit is enough for Rust to refuse a file.
      const bytes = new Uint8Array(await file.slice(0, maxFileBytes() + 1).arrayBuffer());
      const scenes = readDeckFile(bytes);
      if (scenes) return openDeck(scenes);
      const source = { name: file.name, bytes, choices: {} };
      const question = await read(source, signal);
      const ask = (): unknown => (waiting.value = question && { source, question });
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
  const asked = waiting.value;
  if (!asked) return;
  const source = { ...asked.source, choices: { ...asked.source.choices, ...said } };
  opening(
    source.name,
    async (signal) => {
      const question = await read(source, signal, asked.replaced);
      waiting.value &&= question && { source, question, replaced: asked.replaced };
    },
    (fault) => (waiting.value &&= { ...asked, fault }),
  );
}

/** Reads the open file again. Until that succeeds, the work stays as it is. */
export function choose(chosen: Rust.Choices): void {
  const work = origin.value;
  const before = work.file?.read;
  if (!before) return;
  const [choices, ends] = [{ ...chosen }, endsOf(pieceInstance.value)];
  // An end stays where the user has put it, unless a column is now chosen to give it.
  for (const end of ["source", "target"] as const) {
    if (chosen.columns?.includes(end) && !before.account.sample.columns.includes(end)) choices[end] = undefined;
    else if (ends[end] !== before.ends[end]) choices[end] = ends[end];
  }
  const source = { ...before.source, choices };
  const tried = { work, choices, sample: attempt.value?.work === work ? attempt.value.sample : undefined };
  attempt.value = tried;
  opening(
    source.name,
    async (signal) => {
      const question = await read(source, signal, work);
      if (question && "sample" in question)
        attempt.value = { ...tried, fault: question.reason, sample: question.sample };
      else waiting.value = question && { source, question, replaced: work };
    },
    (fault) => (attempt.value = { ...tried, fault }),
  ).then(() => {
    // A choice that was cancelled, or that waits for an answer, is not in force.
    if (attempt.value === tried) attempt.value = undefined;
  });
}
