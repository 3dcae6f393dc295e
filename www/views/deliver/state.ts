// The delivery that is shown, and how far it has come.

import { computed, signal } from "@preact/signals";
import { relay, shown } from "../../state/answers";
import { progress, step } from "../../state/playback";
import { isOpen } from "../../state/view";
import { Delivery } from "./delivery";

/** Whether every agent sets off at time zero. */
export const allAtOnce = signal(false);

export const delivery = computed(() => relay.value && new Delivery(shown.value, relay.value, allAtOnce.value));
export const moment = computed(() =>
  isOpen("deliver") ? delivery.value?.moment(step.value, progress.value) : undefined,
);
