// While Present is on, the screen stays on, and the controls are hidden until the pointer moves or Tab is pressed.

import { effect } from "@preact/signals";
import { presenting } from "../state/look";

const AWAKE_MS = 3000;

/**
 * Holds a wake lock. The browser takes that away whenever the page is hidden, so it is asked for again on each return.
 */
function keepScreenOn(signal: AbortSignal): void {
  async function lock(): Promise<void> {
    const held = await navigator.wakeLock?.request("screen").catch(() => undefined);
    if (signal.aborted) held?.release();
    else signal.addEventListener("abort", () => held?.release());
  }
  lock();
  document.addEventListener("visibilitychange", () => document.hidden || lock(), { signal });
}

/**
 * Sets `data-awake` on the document for a while after the pointer moves or Tab is pressed. The styles then show the
 * controls.
 */
function wakeOnRequest(signal: AbortSignal): void {
  const { dataset } = document.documentElement;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function wake(): void {
    dataset.awake = "";
    clearTimeout(timer);
    timer = setTimeout(() => delete dataset.awake, AWAKE_MS);
  }
  for (const type of ["pointermove", "pointerdown"]) addEventListener(type, wake, { signal, capture: true });
  addEventListener("keydown", ({ key }) => key === "Tab" && wake(), { signal, capture: true });
}

export function startPresenting(): void {
  effect(() => {
    if (!presenting.value) return;
    const talk = new AbortController();
    keepScreenOn(talk.signal);
    wakeOnRequest(talk.signal);
    return () => talk.abort();
  });
}
