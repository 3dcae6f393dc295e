// Pages for the printer, which cover the screen until they are closed.

import { batch, computed, signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Picture } from "../stage/painters/picture";
import { toSvg } from "../stage/painters/svg";
import { isSandboxed } from "../state/sandbox";
import { type Sheet, situation } from "../state/situation";
import { showSheet } from "../state/where";
import { COMMON } from "./wording";

/** The pages that were made last, and the sheet that they are for. */
const made = signal<{ sheet?: Sheet; pages?: ComponentChildren }>({});

export const hasPages = (sheet: Sheet): boolean => made.value.sheet === sheet;
/** The pages to show in place of the screen, if the user is at a sheet and they are ready. */
export const paper = computed(() =>
  situation.value.sheet && hasPages(situation.value.sheet) ? made.value.pages : undefined,
);

export function showPaper(sheet: Sheet, pages: ComponentChildren): void {
  batch(() => {
    made.value = { sheet, pages };
    showSheet(sheet);
  });
}

export const drawn = (picture: Picture): JSX.Element => <div dangerouslySetInnerHTML={{ __html: toSvg(picture) }} />;

export function Paper(): JSX.Element {
  const tools = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => tools.current?.querySelector("button")?.focus(), []);
  return (
    <main class="sheet">
      <div ref={tools} class="tools">
        {isSandboxed ? (
          <p>{COMMON.sandboxed}</p>
        ) : (
          <button type="button" class="primary" onClick={() => print()}>
            {COMMON.print}
          </button>
        )}
        <button type="button" onClick={() => showSheet(undefined)}>
          {COMMON.close}
        </button>
      </div>
      {paper.value}
    </main>
  );
}
