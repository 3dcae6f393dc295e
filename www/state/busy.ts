// The one activity that takes a while. A new one, or the user, cancels it.

import { signal } from "@preact/signals";
import { messageOf } from "../model/errors";
import { notice } from "./notice";

interface Activity {
  text: string;
  /** Whether it will replace the instance. */
  opens: boolean;
  cancel: () => void;
}

export const busy = signal<Activity | undefined>(undefined);

/** Runs `work`, and shows its error if it has one. `report` replaces the text. */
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
