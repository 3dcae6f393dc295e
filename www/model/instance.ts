// The instance as the page holds it. It is immutable, so history and caches can compare by identity.

import type * as Rust from "../wasm/relayline";
import { abs, at, firstIndex, formatNumber } from "./numbers";

export interface Agent extends Readonly<Rust.Agent> {
  /** Gives the agent its colour and outlasts the deletion of others. Ascends along the list. */
  readonly id: number;
}

export interface Instance extends Readonly<Rust.Instance> {
  readonly agents: readonly Agent[];
}

export type AgentHandle = { kind: "position" | "range"; id: number };

/** One number of an instance that the user can take hold of. */
export type Handle = { kind: "source" } | { kind: "target" } | AgentHandle;

export const EMPTY: Instance = { decimals: 0, source: 0n, target: 10n, agents: [] };

export function fromRust(instance: Rust.Instance): Instance {
  return { ...instance, agents: instance.agents.map((agent, id) => ({ ...agent, id })) };
}

/** Whether two instances have the same numbers and names. */
export function isSameLine(one: Rust.Instance, other: Rust.Instance): boolean {
  const isSame = (agent: Rust.Agent, index: number): boolean =>
    (["position", "range", "name"] as const).every((key) => agent[key] === other.agents[index]?.[key]);
  const hasSameEnds = (["decimals", "source", "target"] as const).every((key) => one[key] === other[key]);
  return hasSameEnds && one.agents.length === other.agents.length && one.agents.every(isSame);
}

/** Where the agent stands in the list, if it is still there. */
export function indexOf({ agents }: Instance, id: number | undefined): number | undefined {
  if (id === undefined) return undefined;
  const index = firstIndex(agents.length, (index) => at(agents, index).id >= id);
  return agents[index]?.id === id ? index : undefined;
}

export function findAgent(instance: Instance, id: number | undefined): Agent | undefined {
  return instance.agents[indexOf(instance, id) ?? -1];
}

export const agentsAt = ({ agents }: Instance, indexes: readonly number[]): Agent[] =>
  indexes.map((index) => at(agents, index));

export function handleValue(instance: Instance, handle: Handle): bigint | undefined {
  return "id" in handle ? findAgent(instance, handle.id)?.[handle.kind] : instance[handle.kind];
}

export function handleName(instance: Instance, handle: Handle): string {
  return "id" in handle ? `${findAgent(instance, handle.id)?.name} ${handle.kind}` : handle.kind;
}

/** How far a leg's agent walks in all: to the message, and then with it. */
export const walked = ({ agents }: Instance, { agent, pickup, dropoff }: Rust.Leg): bigint =>
  abs(at(agents, agent).position - pickup) + abs(dropoff - pickup);

export const format = (instance: Instance, units: bigint): string => formatNumber(units, instance.decimals);

/** How much more than its range a leg's agent walks. Negative if it has range left. */
export const overdraft = (instance: Instance, leg: Rust.Leg): bigint =>
  walked(instance, leg) - at(instance.agents, leg.agent).range;
