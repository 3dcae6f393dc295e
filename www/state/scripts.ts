// The steps of each view, derived from the answers.

import { computed } from "@preact/signals";
import { Delivery } from "../deliver/delivery";
import { relayOf } from "../model/relay";
import { type Script, STILL } from "../model/script";
import { ScanScript } from "../scan/script";
import { answers, shown } from "./answers";
import { allAtOnce, view } from "./view";

const verdict = computed(() => answers.value.verdict);
const attempt = computed(() => answers.value.attempt);
const table = computed(() => answers.value.table);

export const relay = computed(() => relayOf(shown.value, verdict.value, attempt.value));

export const scan = computed(() =>
  table.value?.kind === "filled" ? new ScanScript(shown.value, table.value.table) : undefined,
);

export const delivery = computed(() => relay.value && new Delivery(shown.value, relay.value, allAtOnce.value));

export const script = computed(
  (): Script => ({ edit: undefined, scan, deliver: delivery })[view.value]?.value ?? STILL,
);
