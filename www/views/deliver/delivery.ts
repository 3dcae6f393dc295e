// A relay laid out in time. Every agent walks at the same speed: one unit of length per unit of time.

import type { Instance } from "../../model/instance";
import { abs, at, clamp, max } from "../../model/numbers";
import type { Relay } from "../../model/relay";
import { type Bookmark, type CloseUp, locatePlain, plainBookmark, type Script } from "../../model/script";
import type { Leg } from "../../wasm/relayline";

/** Times and places here count in ticks, so that a walk of one unit is still smooth. */
export const TICKS = 1024n;
const HAND_OFF_SECONDS = 0.6;
/** The time to walk from s to t. */
const LINE_SECONDS = 4;
/** A relay of more legs than this is hurried, so that it takes no longer in all. */
const UNHURRIED_LEGS = 24;
/** The room that an average leg needs on the stage. */
const LEG_PIXELS = 56;
/** A relay of more legs is too quick to follow. */
const MOST_FOLLOWED = 200;

/** A leg with its times. Between `arrives` and `takes` the agent waits for the message. */
export interface Trip extends Leg {
  leaves: bigint;
  arrives: bigint;
  takes: bigint;
  stops: bigint;
}

export type DeliveryStep =
  | { kind: "start" | "end" }
  /** A fetch ends with the hand-off to the agent of `trips[leg]`. */
  | { kind: "fetch" | "carry"; leg: number };

export interface Moment {
  step: DeliveryStep;
  progress: number;
  time: bigint;
  /** How many legs are over. */
  finished: number;
  /** How far the hand-off has come, while there is one. */
  handOff?: number;
}

export class Delivery implements Script {
  readonly continuous = true;
  readonly length: number;
  readonly trips: readonly Trip[];
  readonly duration: bigint;
  private legOfAgent: Map<number, number> | undefined;

  constructor(
    readonly instance: Instance,
    readonly relay: Relay,
    readonly allAtOnce: boolean,
  ) {
    let time = 0n;
    this.trips = relay.legs.map((leg) => {
      const leaves = allAtOnce ? 0n : time;
      const arrives = leaves + abs(at(instance.agents, leg.agent).position - leg.pickup) * TICKS;
      const takes = max(arrives, time);
      time = takes + abs(leg.dropoff - leg.pickup) * TICKS;
      return { ...leg, leaves, arrives, takes, stops: time };
    });
    this.duration = time;
    this.length = 2 * this.trips.length + 2;
  }

  at(step: number): DeliveryStep {
    if (step === 0 || step === this.length - 1) return { kind: step === 0 ? "start" : "end" };
    return { kind: step % 2 === 1 ? "fetch" : "carry", leg: (step - 1) >> 1 };
  }

  handOffStep(leg: number): number {
    return 2 * leg + 1;
  }

  tripOf(agent: number): Trip | undefined {
    this.legOfAgent ??= new Map(this.trips.map((trip, leg) => [trip.agent, leg]));
    return this.trips[this.legOfAgent.get(agent) ?? -1];
  }

  moment(index: number, progress: number): Moment {
    const step = this.at(index);
    const [from, to] = this.span(step);
    const walking = this.walkingSeconds(step);
    const seconds = progress * (walking + (step.kind === "fetch" ? HAND_OFF_SECONDS : 0));
    const share = seconds >= walking ? 1 : seconds / walking;
    return {
      step,
      progress,
      time: from + ((to - from) * BigInt(Math.round(share * 2 ** 20))) / 2n ** 20n,
      finished: "leg" in step ? step.leg : step.kind === "end" ? this.trips.length : 0,
      handOff: step.kind === "fetch" && share === 1 ? Math.min(1, (seconds - walking) / HAND_OFF_SECONDS) : undefined,
    };
  }

  /** How far an agent has walked by `time`, and where it then is. */
  whereabouts(trip: Trip, time: bigint): { walked: bigint; place: bigint } {
    const home = at(this.instance.agents, trip.agent).position;
    const fetched = clamp(time, trip.leaves, trip.arrives) - trip.leaves;
    const carried = clamp(time, trip.takes, trip.stops) - trip.takes;
    const towards = (from: bigint, to: bigint, length: bigint): bigint => (to < from ? -length : length);
    return {
      walked: fetched + carried,
      place: home * TICKS + towards(home, trip.pickup, fetched) + towards(trip.pickup, trip.dropoff, carried),
    };
  }

  /** The range that an agent has left at `time`, in whole units, and as a share of a full battery. */
  battery(trip: Trip, time: bigint): { left: bigint; share: number } {
    const { range } = at(this.instance.agents, trip.agent);
    const { walked } = this.whereabouts(trip, time);
    return { left: range - walked / TICKS, share: 1 - Number(walked) / Number(range * TICKS) };
  }

  messagePlace({ step, time }: Moment): bigint {
    if (!("leg" in step)) return (step.kind === "start" ? this.instance.source : this.relay.end) * TICKS;
    const trip = at(this.trips, step.leg);
    return step.kind === "carry" ? this.whereabouts(trip, time).place : trip.pickup * TICKS;
  }

  timing(index: number): { move: number; rest: number } {
    const step = this.at(index);
    const pace = Math.min(1, UNHURRIED_LEGS / this.trips.length);
    if (step.kind === "end") return { move: HAND_OFF_SECONDS, rest: 0 };
    return { move: pace * (this.walkingSeconds(step) + (step.kind === "fetch" ? HAND_OFF_SECONDS : 0)), rest: 0 };
  }

  focus(step: number): bigint {
    return this.messagePlace(this.moment(step, 1)) / TICKS;
  }

  closeUp(index: number): CloseUp | undefined {
    const step = this.at(index);
    if (!("leg" in step) || this.trips.length > MOST_FOLLOWED) return undefined;
    const { agent, pickup, dropoff } = at(this.trips, step.leg);
    const scale = (LEG_PIXELS * this.trips.length) / Number(abs(this.instance.target - this.instance.source));
    const { position } = at(this.instance.agents, agent);
    return step.kind === "fetch" ? { scale, at: pickup, also: position } : { scale, at: dropoff, also: pickup };
  }

  bookmark(step: number): Bookmark {
    return plainBookmark(step, this.length);
  }

  locate(bookmark: Bookmark): number {
    return locatePlain(bookmark, this.length);
  }

  private span(step: DeliveryStep): [from: bigint, to: bigint] {
    if (!("leg" in step)) return step.kind === "start" ? [0n, 0n] : [this.duration, this.duration];
    const { takes, stops } = at(this.trips, step.leg);
    return step.kind === "carry" ? [takes, stops] : [this.trips[step.leg - 1]?.stops ?? 0n, takes];
  }

  /** In proportion to the distance, except that no walk is too short or too long to watch. */
  private walkingSeconds(step: DeliveryStep): number {
    const [from, to] = this.span(step);
    const line = abs(this.instance.target - this.instance.source) * TICKS;
    return from === to ? 0 : clamp((LINE_SECONDS * Number(to - from)) / Number(line), 0.45, LINE_SECONDS);
  }
}
