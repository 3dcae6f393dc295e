// Slow work that the user waits for: opening a file, generating a line, saving an export. Only one runs at a time.

import { signal } from "@preact/signals";
import { messageOf } from "../model/errors";
import type { Reading } from "../wasm/relayline";
import type { FileSource } from "./file";
import { notice } from "./notice";
import type { Piece } from "./piece";

interface Activity {
  /** What the page shows meanwhile. */
  text: string;
  /** Whether it will put another piece on the stage. */
  opens: boolean;
  cancel: () => void;
}

export const busy = signal<Activity | undefined>(undefined);

/** Cancels the activity before, runs `work`, and shows its error if it has one. `report` replaces the text. */
export async function whileBusy(
  activity: Omit<Activity, "cancel">,
  work: (signal: AbortSignal, report: (text: string) => void) => Promise<void>,
): Promise<void> {
  busy.value?.cancel();
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  const report = (text: string): void => {
    if (!controller.signal.aborted) busy.value = { ...activity, text, cancel };
  };
  notice.value = undefined;
  report(activity.text);
  try {
    await work(controller.signal, report);
  } catch (error) {
    if (!controller.signal.aborted) notice.value = messageOf(error);
  } finally {
    if (busy.value?.cancel === cancel) busy.value = undefined;
  }
}

/** What Rust's reader must be told before it can open a file. */
export type FileQuestion = Exclude<Reading, { kind: "read" }>;

interface PendingFile {
  source: FileSource;
  question: FileQuestion;
  /** Why the user's last answer did not do. */
  fault?: string;
  /** The piece from an earlier reading of the same file. */
  replaced?: Piece;
}

/** A file that cannot open until the user has answered a question about it. */
export const pendingFile = signal<PendingFile | undefined>(undefined);

/** Gives up any piece that is still on its way, so that it cannot arrive after the user has gone elsewhere. */
export function stopOpening(): void {
  if (busy.value?.opens) busy.value.cancel();
  pendingFile.value = undefined;
}
