// The order that the student has picked so far.

import { computed, signal } from "@preact/signals";
import type { Instance } from "../../model/instance";
import { local } from "../../solver/local";
import { shown } from "../../state/answers";
import { turns } from "../../state/order";
import type { Run } from "../../wasm/relayline";

export interface Trial {
  instance: Instance;
  order: readonly number[];
  run: Run;
  /** The agents that can go next. */
  options: readonly number[];
}

export const trial = computed((): Trial => {
  const instance = shown.value;
  const order = turns.present.value.instance === instance ? turns.present.value.order : [];
  return { instance, order, run: local(instance).run(order), options: local(instance).options(order) };
});

type Remark = { kind: "hint" | "claim" } | { kind: "refusal"; agent: number };

const lastRemark = signal<{ trial: Trial; remark: Remark } | undefined>(undefined);

/** What the student asked or tried since the last turn. */
export const remark = computed(() => (lastRemark.value?.trial === trial.value ? lastRemark.value.remark : undefined));

/** Without a remark, takes the last one back. */
export function makeRemark(remark?: Remark): void {
  lastRemark.value = remark && { trial: trial.value, remark };
}
