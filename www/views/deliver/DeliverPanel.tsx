// Beside the delivery: every leg, with its agent's battery.

import type { JSX } from "preact";
import { longestNumber } from "../../model/extent";
import { format } from "../../model/instance";
import { at } from "../../model/numbers";
import { isGiven } from "../../model/order";
import { colourOf } from "../../stage/theme";
import { theme } from "../../state/look";
import { seek } from "../../state/playback";
import { WindowedList } from "../../ui/WindowedList";
import { Name } from "../../ui/Words";
import type { Delivery } from "./delivery";
import { OrderChoice } from "./OrderChoice";
import { delivery, moment } from "./state";
import { DELIVER } from "./wording";

/** Longer numbers get a whole line each. */
const SHORT_NUMBER = 4;

export function DeliverPanel(): JSX.Element {
  return (
    <>
      <OrderChoice />
      <Legs />
    </>
  );
}

function Legs(): JSX.Element | null {
  const plan = delivery.value;
  const now = moment.value;
  if (!plan || !now || plan.trips.length === 0) return null;
  const current = "leg" in now.step ? now.step.leg : undefined;
  const length = longestNumber(plan.instance);
  const [layout, rowHeight] = length <= SHORT_NUMBER ? ["", 32] : length <= 8 ? ["long", 48] : ["long longest", 104];
  return (
    <div class={`legs ${layout}`}>
      <h2>{isGiven(plan.relay) ? DELIVER.given : plan.relay.delivered ? DELIVER.schedule : DELIVER.attempt}</h2>
      <WindowedList
        label={DELIVER.legs}
        count={plan.trips.length}
        rowHeight={rowHeight}
        current={Math.min(now.finished, plan.trips.length - 1)}
        row={(leg) => <Row key={leg} plan={plan} leg={leg} time={now.time} isCurrent={leg === current} />}
      />
    </div>
  );
}

function Row({
  plan,
  leg,
  time,
  isCurrent,
}: {
  plan: Delivery;
  leg: number;
  time: bigint;
  isCurrent: boolean;
}): JSX.Element {
  const { instance } = plan;
  const trip = at(plan.trips, leg);
  const agent = at(instance.agents, trip.agent);
  const { left, share } = plan.battery(trip, time);
  return (
    <li aria-current={isCurrent ? "step" : undefined}>
      <button type="button" class="leg short-names" onClick={() => seek(plan.handOffStep(leg))}>
        <Name agent={agent} />
        <span class="way">
          {format(instance, trip.pickup)} <span>→ {format(instance, trip.dropoff)}</span>
        </span>
        <span class="battery">
          <span style={{ width: `${100 * share}%`, background: colourOf(theme.value, agent) }} />
        </span>
        <span class="left">
          {format(instance, left)} <span>{DELIVER.of(format(instance, agent.range))}</span>
        </span>
      </button>
    </li>
  );
}
