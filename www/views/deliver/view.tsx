// Deliver: the walks, hand-offs and batteries, in time.

import { drawSchedule } from "../../stage/schedule";
import { relay, shown, verdict } from "../../state/answers";
import type { View } from "../../state/interfaces";
import { givenOrder } from "../../state/order";
import { step } from "../../state/playback";
import { Switch } from "../../ui/Choice";
import { DeliverPanel } from "./DeliverPanel";
import { DELIVERY_EXPORTS } from "./exports";
import { FIELDS } from "./link";
import { drawDelivery } from "./scene";
import { allAtOnce, delivery, moment } from "./state";
import { DELIVER, KEYS, narrateDelivery } from "./wording";

export const DELIVER_VIEW: View = {
  name: "deliver",
  title: DELIVER.title,
  kind: "editor",
  layout: ["pins-sentence", "fills-slide"],
  Panel: DeliverPanel,
  draw: (frame) =>
    moment.value && delivery.value
      ? drawDelivery(frame, delivery.value, moment.value)
      : drawSchedule(frame, relay.value),
  narrate: () => delivery.value && narrateDelivery(delivery.value, step.value, verdict.value),
  legend: () => KEYS,
  steps: {
    script: () => delivery.value,
    still(step) {
      const played = delivery.value;
      return (
        played && {
          draw: (frame) => drawDelivery(frame, played, played.moment(step, 1)),
          narration: narrateDelivery(played, step, verdict.value),
        }
      );
    },
    Options: () => <Switch {...DELIVER.movement} value={allAtOnce} />,
  },
  asText: { legs: () => givenOrder.value && { caption: givenOrder.value.name, legs: givenOrder.value.legs } },
  verdict: {
    words: (verdict) =>
      givenOrder.value && verdict.kind === "feasible" && verdict.schedule.length > 0
        ? { detail: DELIVER.solverUses(verdict.schedule.length, shown.value.agents.length) }
        : undefined,
  },
  files: { exports: DELIVERY_EXPORTS },
  link: FIELDS,
};
