// What is said at each step of the delivery.

import { format } from "../model/instance";
import { abs, at, counted, formatCount } from "../model/numbers";
import { type Narration, type Sentence, say } from "../model/sentence";
import { type Delivery, TICKS, type Trip } from "./delivery";

export function narrateDelivery(delivery: Delivery, index: number): Narration {
  const step = delivery.at(index);
  if (!("leg" in step)) return step.kind === "start" ? start(delivery) : end(delivery);
  const { trips } = delivery;
  const trip = at(trips, step.leg);
  return {
    title: `Leg ${formatCount(step.leg + 1)} of ${formatCount(trips.length)}`,
    sentence: step.kind === "fetch" ? fetch(delivery, trip, trips[step.leg - 1]) : carry(delivery, trip),
  };
}

function start({ instance, relay, trips, allAtOnce }: Delivery): Narration {
  const lies = `The message lies at s = ${format(instance, instance.source)}`;
  if (trips.length === 0) {
    return {
      title: "Start",
      sentence: say`${lies}, ${relay.delivered ? "which is also the target" : "and no agent can move it toward t"}.`,
    };
  }
  const agents = counted(trips.length, "agent");
  const how = trips.length === 1 ? "" : allAtOnce ? ", all setting off at once" : ", one after another";
  return relay.delivered
    ? {
        title: "Start",
        sentence: say`${lies}, and ${agents} will bring it to t = ${format(instance, instance.target)}${how}.`,
      }
    : {
        title: "The best attempt",
        sentence: say`${lies} and cannot get to t, but ${agents} will bring it as far as ${relay.proven ? "possible" : "the search found"}${how}.`,
      };
}

function fetch({ instance }: Delivery, trip: Trip, previous: Trip | undefined): Sentence {
  const agent = at(instance.agents, trip.agent);
  const [place, walk] = [format(instance, trip.pickup), format(instance, abs(agent.position - trip.pickup))];
  const takes = previous
    ? say`takes the message from ${at(instance.agents, previous.agent)}`
    : say`picks up the message`;
  if (agent.position === trip.pickup) return say`${agent} stands at ${place} already, and ${takes}.`;
  const isEarly = previous && trip.arrives <= previous.stops;
  return say`${agent} ${isEarly ? "has walked" : "walks"} ${walk}, from ${format(instance, agent.position)} to ${place}, and ${takes}.`;
}

function carry(delivery: Delivery, trip: Trip): Sentence {
  const { instance } = delivery;
  const number = (units: bigint): string => format(instance, units);
  const agent = at(instance.agents, trip.agent);
  const { left } = delivery.battery(trip, trip.stops);
  const battery =
    left === 0n
      ? "which empties its battery"
      : `and stops with ${number(left)} of its range ${number(agent.range)} left`;
  return say`${agent} carries the message from ${number(trip.pickup)} to ${number(trip.dropoff)}, ${battery}.`;
}

function end({ instance, relay, duration }: Delivery): Narration {
  const number = (units: bigint): string => format(instance, units);
  if (relay.delivered) {
    return {
      title: "Delivered",
      sentence: say`The message is at t = ${number(instance.target)} at time ${number(duration / TICKS)}, with every agent walking at speed 1.`,
    };
  }
  const certainty = relay.proven
    ? "no order of agents gets it further"
    : "the search ran out of time before it could rule out a better attempt";
  return {
    title: "Stranded",
    sentence: say`The message is stranded at ${number(relay.end)}, which is ${number(abs(instance.target - relay.end))} short of t, and ${certainty}.`,
  };
}
