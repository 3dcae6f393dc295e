// An order of agents that the user gives, and what becomes of it.

import type { Run } from "../wasm/relayline";
import type { Relay } from "./relay";

/** Agents by their indexes, in the order in which they move. */
export type Order = readonly number[];

/** A relay that follows a given order for as long as it can. */
export interface GivenRelay extends Relay {
  order: Order;
  /** What the order is called. */
  name: string;
  /** The agent at which the order breaks off, if it does. */
  obstacle?: { agent: number; isRepeated: boolean };
}

export const isGiven = (relay: Relay): relay is GivenRelay => "order" in relay;

export const orderOf = ({ legs }: Run): Order => legs.map(({ agent }) => agent);

export const startsWith = (order: Order, start: Order): boolean => start.every((agent, turn) => agent === order[turn]);

export const isSameOrder = (a: Order, b: Order): boolean => a.length === b.length && startsWith(a, b);

/** The turns of a run in which the message moves. */
export const turnsOf = ({ legs }: Run): Order =>
  legs.filter(({ pickup, dropoff }) => pickup !== dropoff).map(({ agent }) => agent);

/** `run` is what the verifier made of `order`. It has a leg for each turn before the one that fails. */
export function givenRelay(name: string, order: Order, run: Run): GivenRelay {
  const seen = new Set<number>();
  const repeat = order.findIndex((agent) => seen.has(agent) || !seen.add(agent));
  // The verifier needs no agent after the delivery, but still refuses one that is named twice.
  const turn = run.delivered ? repeat : run.legs.length;
  const agent = order[turn];
  const obstacle = agent === undefined ? undefined : { agent, isRepeated: turn === repeat };
  return { ...run, proven: false, name, order, obstacle };
}
