// The steps of each view, derived from the answers.

import { computed } from "@preact/signals";
import { Delivery } from "../deliver/delivery";
import { relayOf } from "../model/relay";
import { type Script, STILL } from "../model/script";
import { ScanScript } from "../scan/script";
import { answers, shown } from "./answers";
import { allAtOnce, sparse, view } from "./view";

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

export const delivery = computed(() => relay.value && new Delivery(shown.value, relay.value, allAtOnce.value));

export const script = computed(
  (): Script => ({ edit: undefined, scan, deliver: delivery })[view.value]?.value ?? STILL,
);
