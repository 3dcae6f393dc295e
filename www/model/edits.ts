// Every change to an instance, as a pure function. Rust checks each value and throws on a bad one.

import {
  checkAgentCount,
  checkName,
  constrainPosition,
  constrainRange,
  type Field,
  readNumber,
} from "../wasm/relayline";
import { type Agent, findAgent, type Handle, handleValue, type Instance, indexOf } from "./instance";
import { abs, at, max } from "./numbers";

function withAgent(instance: Instance, id: number, change: Partial<Agent>): Instance {
  const index = indexOf(instance, id);
  if (index === undefined) return instance;
  // `slice` copies a long list several times faster than `with` does.
  const agents = instance.agents.slice();
  agents[index] = { ...at(agents, index), ...change };
  return { ...instance, agents };
}

/** Moves a handle to the valid value nearest to the one proposed. */
export function moveHandle(instance: Instance, handle: Handle, proposed: bigint): Instance {
  const value = handle.kind === "range" ? constrainRange(proposed) : constrainPosition(proposed);
  if (value === handleValue(instance, handle)) return instance;
  return "id" in handle
    ? withAgent(instance, handle.id, { [handle.kind]: value })
    : { ...instance, [handle.kind]: value };
}

/** Sets a handle to a typed number. The instance's unit becomes its last decimal place again. */
export function typeValue(instance: Instance, handle: Handle, text: string): Instance {
  const field: Field =
    "id" in handle ? { kind: handle.kind, name: findAgent(instance, handle.id)?.name ?? "" } : handle;
  const others = withFewestDecimals(moveHandle(instance, handle, 0n));
  const longest = { units: numbersOf(others).map(abs).reduce(max), decimals: others.decimals };
  const { units, decimals } = readNumber(text, field, longest);
  if (decimals === instance.decimals) return moveHandle(instance, handle, units);
  return moveHandle(withDecimals(others, decimals), handle, units);
}

function numbersOf({ source, target, agents }: Instance): bigint[] {
  const numbers = [source, target];
  for (const agent of agents) numbers.push(agent.position, agent.range);
  return numbers;
}

function withFewestDecimals(instance: Instance): Instance {
  const numbers = numbersOf(instance);
  let spare = 0;
  while (spare < instance.decimals && numbers.every((units) => units % 10n ** BigInt(spare + 1) === 0n)) spare++;
  return withDecimals(instance, instance.decimals - spare);
}

function withDecimals(instance: Instance, decimals: number): Instance {
  if (decimals === instance.decimals) return instance;
  const factor = 10n ** BigInt(Math.abs(decimals - instance.decimals));
  const convert = (units: bigint): bigint => (decimals > instance.decimals ? units * factor : units / factor);
  return {
    decimals,
    source: convert(instance.source),
    target: convert(instance.target),
    agents: instance.agents.map((agent) => ({
      ...agent,
      position: convert(agent.position),
      range: convert(agent.range),
    })),
  };
}

export function rename(instance: Instance, id: number, text: string): Instance {
  const name = text.trim();
  if (name === findAgent(instance, id)?.name) return instance;
  checkName(
    name,
    instance.agents.some((agent) => agent.name === name),
  );
  return withAgent(instance, id, { name });
}

/** The agent that would be added next, without its numbers. */
export function nextAgent({ agents }: Instance): Pick<Agent, "id" | "name"> {
  const id = (agents.at(-1)?.id ?? -1) + 1;
  let number = id + 1;
  const names = new Set(agents.map((agent) => agent.name));
  while (names.has(`a${number}`)) number++;
  return { id, name: `a${number}` };
}

/** The new agent comes last. */
export function addAgent(instance: Instance, position: bigint, range: bigint): Instance {
  checkAgentCount(instance.agents.length + 1);
  const agent = { ...nextAgent(instance), position: constrainPosition(position), range: constrainRange(range) };
  return { ...instance, agents: [...instance.agents, agent] };
}

export function deleteAgent(instance: Instance, id: number): Instance {
  const index = indexOf(instance, id);
  return index === undefined ? instance : { ...instance, agents: instance.agents.toSpliced(index, 1) };
}
