// The scan that is shown, and what the user is pointing at in it.

import { computed, effect, signal } from "@preact/signals";
import { answers, relay, shown } from "../../state/answers";
import { script, step } from "../../state/playback";
import { ScanScript } from "./script";

/** Whether a step is a whole column. */
export const byColumn = signal(false);
/** Whether the user asked for the sparse scan. */
export const sparse = signal(false);

const table = computed(() => answers.value.table);
const trace = computed(() => answers.value.trace);

export const scan = computed(() => {
  const filled = !sparse.value && table.value?.kind === "filled" ? table.value : undefined;
  const source = sparse.value || table.value?.kind === "overBudget" ? trace.value : filled;
  return source && new ScanScript(shown.value, source);
});

/** The schedule that the scan's pointers give. */
export const scanSchedule = computed(
  () => scan.value?.trace?.schedule ?? (relay.value?.delivered ? relay.value.legs : undefined),
);

/** The table entry whose route is previewed. */
export const previewed = signal<number | undefined>(undefined);
/** The column whose entries are all listed. */
export const openColumn = signal<number | undefined>(undefined);

export function clearPointing(): void {
  previewed.value = openColumn.value = undefined;
}

/** Pointing does not outlast a step. */
export function startScanning(): void {
  effect(() => {
    void [step.value, script.value];
    clearPointing();
  });
}
