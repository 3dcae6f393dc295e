// The scan that is shown, and what the user is pointing at in it.

import { computed, effect, signal } from "@preact/signals";
import type { ResultName } from "../../../solver/protocol";
import { answers, relay, shown } from "../../../state/answers";
import { hidesVerdict } from "../../../state/hiding";
import { script, step } from "../../../state/playback";
import { isOpen } from "../../../state/screen";
import { BarScript } from "./bars/script";
import { ColumnScript } from "./columns/script";
import type { ScanScript, ScanStep } from "./script";

/** What one step is, as a link names it. */
export const PACES = ["sets", "columns", "entries"] as const;
export const pace = signal<(typeof PACES)[number]>("sets");
/** Whether the user asked for the sparse scan. */
export const sparse = signal(false);

/** Predict asks about the whole table, whatever the pace. */
const paceShown = computed(() => (isOpen("scan") ? pace.value : "entries"));
export const scanForm = computed(
  (): ResultName => (sparse.value ? "trace" : paceShown.value === "sets" ? "bars" : "table"),
);

const table = computed(() => (scanForm.value === "table" ? answers.value.table : undefined));
const bars = computed(() => (scanForm.value === "bars" ? answers.value.bars : undefined));
const trace = computed(() => answers.value.trace);

/** Why the sparse scan is shown though the user did not ask for it. */
export const tooLarge = computed(() => [table.value, bars.value].find((result) => result?.kind === "overBudget"));

/** The whole table or the sparse scan. */
export const columnScript = computed(() => {
  const source =
    sparse.value || tooLarge.value ? trace.value : table.value?.kind === "filled" ? table.value : undefined;
  return source && new ColumnScript(shown.value, source, paceShown.value === "columns");
});

/** The scan in whichever form it is shown. */
export const scanScript = computed((): ScanScript | undefined =>
  bars.value?.kind === "filled" ? new BarScript(shown.value, bars.value.bars, bars.value.route) : columnScript.value,
);

const CONCLUSIONS: readonly ScanStep["kind"][] = ["follow", "done", "stuck"];

/** While the verdict is hidden, the picture stops short of the steps that tell it. */
export const shownStep = computed(() => {
  const scan = hidesVerdict.value && script.value === scanScript.value ? scanScript.value : undefined;
  let shown = step.value;
  while (scan && shown > 0 && CONCLUSIONS.includes(scan.stepAt(shown).kind)) shown--;
  return shown;
});
export const scanStep = computed(() =>
  script.value === scanScript.value ? scanScript.value?.stepAt(shownStep.value) : undefined,
);
export const stepKind = computed(() => scanStep.value?.kind);

/** The schedule that the scan's pointers give. */
export const scanSchedule = computed(() => {
  const own = scanScript.value instanceof BarScript ? scanScript.value.schedule : columnScript.value?.trace?.schedule;
  return own ?? (relay.value?.delivered ? relay.value.legs : undefined);
});

/** The box or bar whose route is previewed. */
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
