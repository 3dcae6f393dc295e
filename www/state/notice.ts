// The one message about something that went wrong.

import { signal } from "@preact/signals";

export const notice = signal<string | undefined>(undefined);

/** A way out, which stands beside the notice for as long as that has this text. */
export const remedy = signal<{ text: string; label: string; run: () => void } | undefined>(undefined);

export function offerRemedy(text: string, label: string, run: () => void): void {
  remedy.value = { text, label, run };
  notice.value = text;
}

/** Runs `action`. If Rust refuses the input, returns its reason. */
export function refusal(action: () => void): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof RangeError) return error.message;
    throw error;
  }
}

/** Runs `action`, and shows the reason if Rust refuses the input. */
export function orNotice(action: () => void): void {
  const reason = refusal(action);
  if (reason) notice.value = reason;
}
