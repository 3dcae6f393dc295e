// What is said at each step of the delivery.

import { agentsAt, format } from "../../model/instance";
import { abs, at, counted, formatCount } from "../../model/numbers";
import { type GivenRelay, isGiven } from "../../model/order";
import { listOf, type Narration, type Sentence, say } from "../../model/sentence";
import { type Key, WALKS } from "../../stage/wording";
import type { Verdict } from "../../wasm/relayline";
import { type Delivery, TICKS, type Trip } from "./delivery";

export const DELIVER = {
  solverUses: (legs: number, agents: number) =>
    `The solver's schedule uses ${formatCount(legs)} of ${counted(agents, "agent")}.`,
  title: "Deliver",
  movement: { label: "How agents move", options: ["In turns", "All at once"] },
  exports: {
    heading: "Export the delivery",
    schedule: "Schedule as CSV",
    gif: "Animation as GIF",
    noSchedule: "There is no schedule to export until the verdict is shown.",
    animating: (share: number) => `Making the animation: ${Math.round(100 * share)}%`,
  },
  schedule: "Schedule, and battery left",
  attempt: "Best attempt, and battery left",
  given: "This order, and battery left",
  whose: "Whose order plays",
  solver: "The solver's",
  legs: "Legs",
  of: (range: string) => `of ${range}`,
  pickUp: "pick-up",
  handOff: "hand-off",
  traces: "Each walk will leave a trace here, with time running down.",
  time: (time: string) => `time ${time}`,
};

export function narrateDelivery(delivery: Delivery, index: number, verdict?: Verdict): Narration {
  const step = delivery.at(index);
  const { relay } = delivery;
  if (isGiven(relay) && step.kind === "start") return givenStart(delivery, relay);
  if (isGiven(relay) && step.kind === "end") return givenEnd(delivery, relay, verdict);
  if (!("leg" in step)) return step.kind === "start" ? start(delivery) : end(delivery);
  const { trips } = delivery;
  const trip = at(trips, step.leg);
  return {
    title: `Leg ${formatCount(step.leg + 1)} of ${formatCount(trips.length)}`,
    sentence: step.kind === "fetch" ? fetch(delivery, trip, trips[step.leg - 1]) : carry(delivery, trip),
  };
}

function start({ instance, relay, trips, allAtOnce }: Delivery): Narration {
  const [s, t] = [format(instance, instance.source), format(instance, instance.target)];
  if (trips.length === 0) {
    const sentence = relay.delivered
      ? say`The message lies at s = ${s}, which is also the target.`
      : say`The message lies at s = ${s}, and no agent can move it toward t.`;
    return { title: "Start", sentence };
  }
  const agents = counted(trips.length, "agent");
  if (!relay.delivered) {
    const sentence = relay.proven
      ? say`The message lies at s = ${s} and cannot get to t, but ${agents} will bring it as far as possible.`
      : say`The message lies at s = ${s} and cannot get to t, but ${agents} will bring it as far as the search found.`;
    return { title: "The best attempt", sentence };
  }
  const sentence =
    trips.length === 1
      ? say`The message lies at s = ${s}, and one agent will bring it to t = ${t}.`
      : allAtOnce
        ? say`The message lies at s = ${s}, and ${agents} will bring it to t = ${t}, all setting off at once.`
        : say`The message lies at s = ${s}, and ${agents} will bring it to t = ${t}, one after another.`;
  return { title: "Start", sentence };
}

function fetch({ instance }: Delivery, trip: Trip, previous: Trip | undefined): Sentence {
  const agent = at(instance.agents, trip.agent);
  const home = format(instance, agent.position);
  const place = format(instance, trip.pickup);
  const walk = format(instance, abs(agent.position - trip.pickup));
  if (!previous) {
    return home === place
      ? say`${agent} stands at ${place} already, and picks up the message.`
      : say`${agent} walks ${walk}, from ${home} to ${place}, and picks up the message.`;
  }
  const giver = at(instance.agents, previous.agent);
  if (home === place) return say`${agent} stands at ${place} already, and takes the message from ${giver}.`;
  return trip.arrives <= previous.stops
    ? say`${agent} has walked ${walk}, from ${home} to ${place}, and takes the message from ${giver}.`
    : say`${agent} walks ${walk}, from ${home} to ${place}, and takes the message from ${giver}.`;
}

function carry(delivery: Delivery, trip: Trip): Sentence {
  const { instance } = delivery;
  const number = (units: bigint): string => format(instance, units);
  const agent = at(instance.agents, trip.agent);
  const from = number(trip.pickup);
  const to = number(trip.dropoff);
  const { left } = delivery.battery(trip, trip.stops);
  if (from === to) return say`${agent} has no range left, so the message stays at ${to}.`;
  return left === 0n
    ? say`${agent} carries the message from ${from} to ${to}, which empties its battery.`
    : say`${agent} carries the message from ${from} to ${to}, and stops with ${number(left)} of its range ${number(agent.range)} left.`;
}

function end({ instance, relay, duration }: Delivery): Narration {
  const number = (units: bigint): string => format(instance, units);
  if (relay.delivered) {
    return {
      title: "Delivered",
      sentence: say`The message is at t = ${number(instance.target)} at time ${number(duration / TICKS)}, with every agent walking at speed 1.`,
    };
  }
  const place = number(relay.end);
  const short = number(abs(instance.target - relay.end));
  return {
    title: "Stranded",
    sentence: relay.proven
      ? say`The message is stranded at ${place}, which is ${short} short of t, and no order of agents gets it further.`
      : say`The message is stranded at ${place}, which is ${short} short of t, and the search ran out of time before it could rule out a better attempt.`,
  };
}

/** A sentence names no more agents than this. */
const MOST_NAMED = 10;

/** It does not give away how the order ends. */
function givenStart({ instance }: Delivery, { name, order }: GivenRelay): Narration {
  const agents = listOf(agentsAt(instance, order), MOST_NAMED);
  return { title: name, sentence: say`The order is ${agents}. Each agent carries the message as far as it can.` };
}

function givenEnd(delivery: Delivery, relay: GivenRelay, verdict: Verdict | undefined): Narration {
  if (relay.delivered && !relay.obstacle) return end(delivery);
  const others =
    verdict?.kind === "feasible"
      ? " Another order delivers."
      : verdict?.kind === "infeasible"
        ? " No order delivers."
        : "";
  const sentence = say`${failure(delivery, relay)}${relay.delivered ? "" : others}`;
  return { title: relay.delivered ? "Not a schedule" : "This order fails", sentence };
}

function failure({ instance }: Delivery, { obstacle, end, delivered }: GivenRelay): Sentence {
  const number = (units: bigint): string => format(instance, units);
  if (!obstacle)
    return say`The order ends with the message at ${number(end)}, which is ${number(abs(instance.target - end))} short of t.`;
  const agent = at(instance.agents, obstacle.agent);
  if (delivered) return say`The message is at t, but the order names ${agent} twice, and an agent moves only once.`;
  return obstacle.isRepeated
    ? say`${agent} is next again, but an agent moves only once. The message stays at ${number(end)}.`
    : say`${agent} is next, but the message at ${number(end)} is out of its reach. It is ${number(abs(agent.position - end))} away, with a range of ${number(agent.range)}.`;
}

export const KEYS: readonly Key[] = [
  ...WALKS,
  ["waiting", "message waits"],
  ["ring", "battery"],
  ["hollow", "spent or not needed"],
];
