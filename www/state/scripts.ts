// The steps of each view, derived from the answers.

import { computed } from "@preact/signals";
import { Delivery } from "../deliver/delivery";
import { proof } from "../hardness/state";
import { LemmaScript } from "../lemma/script";
import { relayOf } from "../model/relay";
import { plainScript, type Script, STILL } from "../model/script";
import { ScanScript } from "../scan/script";
import { trial } from "../try/state";
import { answers, shown } from "./answers";
import { allAtOnce, type Screen, screen, sparse } from "./view";

const verdict = computed(() => answers.value.verdict);
const attempt = computed(() => answers.value.attempt);
const table = computed(() => answers.value.table);
const trace = computed(() => answers.value.trace);

export const relay = computed(() => relayOf(shown.value, verdict.value, attempt.value));

export const scan = computed(() => {
  const filled = !sparse.value && table.value?.kind === "filled" ? table.value : undefined;
  const source = sparse.value || table.value?.kind === "overBudget" ? trace.value : filled;
  return source && new ScanScript(shown.value, source);
});

/** The schedule that the scan's pointers give. */
export const scanSchedule = computed(
  () => scan.value?.trace?.schedule ?? (relay.value?.delivered ? relay.value.legs : undefined),
);

export const lemmaScript = computed(
  () => scan.value && relay.value && new LemmaScript(scan.value, scanSchedule.value ?? relay.value.legs),
);

export const delivery = computed(() => relay.value && new Delivery(shown.value, relay.value, allAtOnce.value));

const SCRIPTS: Partial<Record<Screen, () => Script | undefined>> = {
  scan: () => scan.value,
  predict: () => scan.value,
  lemma: () => lemmaScript.value,
  deliver: () => delivery.value,
  hardness: () => plainScript(proof.value.play.legs.length + 1, { move: 0.7, rest: 2.2 }),
  try() {
    // Only the newest turn is ever shown, and the clock walks it.
    const { length } = trial.value.run.legs;
    return { ...plainScript(length + 1, { move: 0.9, rest: 0 }), locate: () => length };
  },
};

export const script = computed((): Script => SCRIPTS[screen.value]?.() ?? STILL);
