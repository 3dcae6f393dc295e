// The delivery that is shown, and how far it has come.

import { computed, signal } from "@preact/signals";
import { relay, shown } from "../../state/answers";
import { givenOrder } from "../../state/order";
import { progress, step } from "../../state/playback";
import { isOpen } from "../../state/screen";
import { Delivery } from "./delivery";

/** Whether every agent sets off at time zero. */
export const allAtOnce = signal(false);

export const played = computed(() => givenOrder.value ?? relay.value);
export const delivery = computed(() => played.value && new Delivery(shown.value, played.value, allAtOnce.value));
export const moment = computed(() =>
  isOpen("deliver") ? delivery.value?.moment(step.value, progress.value) : undefined,
);
