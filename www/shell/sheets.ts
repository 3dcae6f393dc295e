// Makes the pages of a sheet that has none yet: a new handout, or any sheet after a reload.

import { computed, effect, untracked } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { DECK } from "../classroom/deck/wording";
import { remakeWorksheet, type Worksheet } from "../classroom/exercises/state";
import { busy, whileBusy } from "../state/busy";
import type { Sheet } from "../state/situation";
import { showSheet, userWhere } from "../state/where";
import { hasPages, showPaper } from "../ui/Paper";
import { drawHandout } from "./handout";

const make = ({ kind, about }: Sheet, signal: AbortSignal): Promise<ComponentChildren> =>
  kind === "handout" ? drawHandout(about as string, signal) : remakeWorksheet(about as Worksheet, signal);

export function startSheets(): void {
  const wanted = computed(() => userWhere.value.sheet);

  async function show(sheet: Sheet): Promise<void> {
    await whileBusy({ text: DECK.printing, opens: false }, async (signal) => {
      const pages = await make(sheet, signal);
      if (!signal.aborted) showPaper(sheet, pages);
    });
    // It was cancelled, or it failed.
    if (wanted.value === sheet && !hasPages(sheet)) showSheet(undefined);
  }

  effect(() => {
    const sheet = wanted.value;
    if (!sheet || hasPages(sheet)) return;
    untracked(() => show(sheet));
    return busy.peek()?.cancel;
  });
}
