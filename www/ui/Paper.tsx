// A page for the printer, which stands in for the rest until it is closed.

import { signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isSandboxed } from "../state/sandbox";
import { COMMON } from "./wording";

export const paper = signal<ComponentChildren>(undefined);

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
        <button type="button" onClick={() => (paper.value = undefined)}>
          {COMMON.close}
        </button>
      </div>
      {paper.value}
    </main>
  );
}
