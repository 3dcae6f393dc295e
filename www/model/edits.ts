// Every change to an instance, as a pure function. Rust checks each value and throws on a bad one.

import {
  checkAgentCount,
  checkName,
  constrainPosition,
  constrainRange,
  type Decimal,
  type Field,
  readNumber,
} from "../wasm/relayline";
import { type Agent, findAgent, type Handle, handleValue, type Instance, indexOf } from "./instance";
import { abs, at, formatNumber, max, min } from "./numbers";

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

/** Moves some agents by one distance. They keep their spacing, so the first to meet a limit stops them all. */
export function moveAgents(instance: Instance, ids: ReadonlySet<number>, proposed: bigint): Instance {
  const positions = instance.agents.filter(({ id }) => ids.has(id)).map(({ position }) => position);
  if (positions.length === 0) return instance;
  const front = positions.reduce(proposed < 0n ? min : max);
  const distance = constrainPosition(front + proposed) - front;
  if (distance === 0n) return instance;
  const move = (agent: Agent): Agent => (ids.has(agent.id) ? { ...agent, position: agent.position + distance } : agent);
  return { ...instance, agents: instance.agents.map(move) };
}

/** As `moveHandle`. If it is the position of one of `ids`, the others come along. */
export function moveTogether(instance: Instance, handle: Handle, proposed: bigint, ids: ReadonlySet<number>): Instance {
  const agent = handle.kind === "position" && ids.size > 1 && ids.has(handle.id) && findAgent(instance, handle.id);
  return agent ? moveAgents(instance, ids, proposed - agent.position) : moveHandle(instance, handle, proposed);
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
  return { ...mapNumbers(instance, convert, convert), decimals };
}

function mapNumbers(instance: Instance, point: (units: bigint) => bigint, length: (units: bigint) => bigint): Instance {
  return {
    decimals: instance.decimals,
    source: point(instance.source),
    target: point(instance.target),
    agents: instance.agents.map((agent) => ({ ...agent, position: point(agent.position), range: length(agent.range) })),
  };
}

/** Reflects the line about the middle of s and t, which change places. */
export function mirror(instance: Instance): Instance {
  const reflect = (point: bigint): bigint => instance.source + instance.target - point;
  return checked(mapNumbers(instance, reflect, (range) => range));
}

/** Multiplies every number by a positive factor, without rounding. */
export function scale(instance: Instance, factor: Decimal): Instance {
  if (factor.units === 10n ** BigInt(factor.decimals)) return instance;
  const times = (units: bigint): bigint => units * factor.units;
  const decimals = instance.decimals + factor.decimals;
  return checked(withFewestDecimals({ ...mapNumbers(instance, times, times), decimals }));
}

/** Has Rust read the number with the most decimal places, and then the longest. If those fit, all do. */
function checked(instance: Instance): Instance {
  const numbers = numbersOf(instance);
  const longest = numbers.map(abs).reduce(max);
  const read = (index: number, decimals: number): Decimal =>
    readNumber(formatNumber(at(numbers, index), instance.decimals), fieldAt(instance, index), { units: 0n, decimals });
  const finest = numbers.findIndex((units) => units % 10n !== 0n);
  if (finest >= 0) read(finest, 0);
  read(
    numbers.findIndex((units) => abs(units) === longest),
    instance.decimals,
  );
  return instance;
}

/** Names an item of `numbersOf`. */
function fieldAt({ agents }: Instance, index: number): Field {
  if (index < 2) return { kind: index === 0 ? "source" : "target" };
  return { kind: index % 2 === 0 ? "position" : "range", name: at(agents, (index >> 1) - 1).name };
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

export const nextId = ({ agents }: Instance): number => (agents.at(-1)?.id ?? -1) + 1;

/** The new agents come last, with names that are still free. */
function addAgents(instance: Instance, numbers: readonly Pick<Agent, "position" | "range">[]): Instance {
  if (numbers.length === 0) return instance;
  checkAgentCount(instance.agents.length + numbers.length);
  const names = new Set(instance.agents.map((agent) => agent.name));
  const first = nextId(instance);
  let number = first;
  const added = numbers.map(({ position, range }, index) => {
    do number++;
    while (names.has(`a${number}`));
    return { id: first + index, name: `a${number}`, position, range };
  });
  return { ...instance, agents: [...instance.agents, ...added] };
}

export const addAgent = (instance: Instance, position: bigint, range: bigint): Instance =>
  addAgents(instance, [{ position: constrainPosition(position), range: constrainRange(range) }]);

export const duplicateAgents = (instance: Instance, ids: ReadonlySet<number>): Instance =>
  addAgents(
    instance,
    instance.agents.filter(({ id }) => ids.has(id)),
  );

export function deleteAgents(instance: Instance, ids: ReadonlySet<number>): Instance {
  const agents = instance.agents.filter(({ id }) => !ids.has(id));
  return agents.length === instance.agents.length ? instance : { ...instance, agents };
}
