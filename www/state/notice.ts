// The notice: the one message that the page shows about something that went wrong. A new one replaces it.

import { signal } from "@preact/signals";

export const notice = signal<string | undefined>(undefined);

/** The last notice that the user has closed by its button. */
export const dismissed = signal<string | undefined>(undefined);

export function dismissNotice(): void {
  dismissed.value = notice.value;
  notice.value = undefined;
}

/** A button that offers a way out. It is shown only while the notice has this `text`. */
export const remedy = signal<{ text: string; label: string; run: () => void } | undefined>(undefined);

export function offerRemedy(text: string, label: string, run: () => void): void {
  remedy.value = { text, label, run };
  notice.value = text;
}

/** Runs `action`. Bad input throws a `RangeError`, here as in Rust, and then this returns its message. */
export function refusal(action: () => void): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof RangeError) return error.message;
    throw error;
  }
}

/** Runs `action`, and shows the message of a `RangeError` as the notice. */
export function orNotice(action: () => void): void {
  const reason = refusal(action);
  if (reason) notice.value = reason;
}
