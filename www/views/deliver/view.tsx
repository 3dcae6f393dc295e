// Deliver: the walks, hand-offs and batteries, in time.

import { drawSchedule } from "../../stage/schedule";
import { relay, verdict } from "../../state/answers";
import { followEdits, givenOrder } from "../../state/order";
import { step } from "../../state/playback";
import type { View } from "../../state/screen";
import { Switch } from "../../ui/Choice";
import { DeliverPanel } from "./DeliverPanel";
import { DELIVERY_EXPORTS } from "./exports";
import { checkLink, followLink, linkFields } from "./link";
import { drawDelivery } from "./scene";
import { allAtOnce, delivery, moment } from "./state";
import { DELIVER, KEYS, narrateDelivery } from "./wording";
import "./styles.css";

export const DELIVER_VIEW: View = {
  name: "deliver",
  title: DELIVER.title,
  hasSteps: true,
  isInTalk: true,
  playsOrders: true,
  start: followEdits,
  layout: ["pins-sentence", "fills-slide"],
  Panel: DeliverPanel,
  draw: (frame) =>
    moment.value && delivery.value
      ? drawDelivery(frame, delivery.value, moment.value)
      : drawSchedule(frame, relay.value),
  narrate: () => delivery.value && narrateDelivery(delivery.value, step.value, verdict.value),
  legend: () => KEYS,
  legs: () => givenOrder.value && { caption: givenOrder.value.name, legs: givenOrder.value.legs },
  script: () => delivery.value,
  atStep(step) {
    const played = delivery.value;
    return (
      played && {
        draw: (frame) => drawDelivery(frame, played, played.moment(step, 1)),
        narration: narrateDelivery(played, step, verdict.value),
      }
    );
  },
  TransportOptions: () => <Switch {...DELIVER.movement} value={allAtOnce} />,
  exports: DELIVERY_EXPORTS,
  linkFields,
  follow: followLink,
  check: checkLink,
};
