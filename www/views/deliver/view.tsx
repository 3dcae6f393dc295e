// Deliver: the walks, hand-offs and batteries, in time.

import { drawSchedule } from "../../stage/schedule";
import { relay } from "../../state/answers";
import { step } from "../../state/playback";
import type { View } from "../../state/screen";
import { Switch } from "../../ui/Choice";
import { DeliverPanel } from "./DeliverPanel";
import { DELIVERY_EXPORTS } from "./exports";
import { drawDelivery } from "./scene";
import { allAtOnce, delivery, moment } from "./state";
import { DELIVER, KEYS, narrateDelivery } from "./wording";
import "./styles.css";

export const DELIVER_VIEW: View = {
  name: "deliver",
  title: DELIVER.title,
  hasSteps: true,
  isInTalk: true,
  layout: ["pins-sentence", "fills-slide"],
  Panel: DeliverPanel,
  draw: (frame) =>
    moment.value && delivery.value
      ? drawDelivery(frame, delivery.value, moment.value)
      : drawSchedule(frame, relay.value),
  narrate: () => delivery.value && narrateDelivery(delivery.value, step.value),
  legend: () => KEYS,
  script: () => delivery.value,
  atStep(step) {
    const played = delivery.value;
    return (
      played && {
        draw: (frame) => drawDelivery(frame, played, played.moment(step, 1)),
        narration: narrateDelivery(played, step),
      }
    );
  },
  TransportOptions: () => <Switch {...DELIVER.movement} value={allAtOnce} />,
  exports: DELIVERY_EXPORTS,
  linkFields: () => ({ allAtOnce: allAtOnce.value }),
  follow: (place) => (allAtOnce.value = place.allAtOnce),
};
