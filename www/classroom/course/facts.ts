// The course's small lines, and what Rust says about them. Agents count from 1 here, as on the screen.

import { fromRust, type Instance } from "../../model/instance";
import { at } from "../../model/numbers";
import { local } from "../../solver/local";
import type { Greedy, Leg, Solver } from "../../wasm/relayline";

/** Far more than a line of five agents needs. */
const SECONDS = 1;

export interface Line {
  target: number;
  /** An agent that stays home leaves a gap, so that the others keep their numbers and colours. */
  agents: readonly (readonly [position: number, range: number] | undefined)[];
}

/** An agent fetches the message at `from`, and carries it to `to`. */
export interface Trip {
  agent: number;
  from: number;
  to: number;
}

/** The points from `low` to `high` all have an entry with this set. */
export interface Bar {
  set: readonly number[];
  low: number;
  high: number;
}

/** The instance that runs through the course. Its only order is 1, 4, 2, 3, and every greedy rule fails on it. */
export const RUNNING: Line = {
  target: 11,
  agents: [
    [1, 3],
    [4, 1],
    [5, 6],
    [11, 11],
  ],
};

export const without = (agent: number, line = RUNNING): Line => ({
  ...line,
  agents: line.agents.with(agent - 1, undefined),
});

export const numbersOf = ({ agents }: Line): number[] => agents.flatMap((agent, index) => (agent ? index + 1 : []));

export function linkOfLine({ target, agents }: Line, place = ""): string {
  const list = agents.flatMap((agent, index) => (agent ? `${agent.join(":")}:a${index + 1}` : []));
  return `t=${target}&agents=${list}${place && `&${place}`}`;
}

function solver({ target, agents }: Line, source = 0): Solver {
  const instance: Instance = fromRust({
    decimals: 0,
    source: BigInt(source),
    target: BigInt(target),
    // Without range, an agent can do nothing.
    agents: agents.map(([position, range] = [target, 0], index) => ({
      name: `a${index + 1}`,
      position: BigInt(position),
      range: BigInt(range),
    })),
  });
  return local(instance);
}

const tripOf = ({ agent, pickup, dropoff }: Leg): Trip => ({
  agent: agent + 1,
  from: Number(pickup),
  to: Number(dropoff),
});

/** As far as the agent can carry a message that lies at `from`. It ends on `from` if the agent cannot move it. */
export function carry(line: Line, agent: number, from: number): Trip {
  return { agent, from, to: Number(solver(line, from).run([agent - 1]).end) };
}

/** Each agent in turn carries as far as it can. One that cannot move the message is passed over. */
export function relay(line: Line, order: readonly number[], from = 0): Trip[] {
  const trips: Trip[] = [];
  for (const agent of order) trips.push(carry(line, agent, trips.at(-1)?.to ?? from));
  return trips.filter(({ from, to }) => from < to);
}

/** The agent brings the message to `to`, and fetches it as early as it can. */
export function earliest(line: Line, agent: number, to: number): Trip {
  let from = to;
  while (from > 0 && carry(line, agent, from - 1).to >= to) from--;
  return { agent, from, to };
}

export function greedy(line: Line, rule: Greedy): Trip[] {
  const outcome = solver(line).greedy(SECONDS, rule);
  return outcome.kind === "known" ? outcome.value.run.legs.map(tripOf) : [];
}

export function schedule(line: Line): Trip[] {
  const verdict = solver(line).verdict(SECONDS);
  return verdict.kind === "feasible" ? verdict.schedule.map(tripOf) : [];
}

/** The paper's table with minimal sets only, as far as a scan has filled it that has got to `p`. */
export function table(line: Line, p = 0): Bar[] {
  const result = solver(line).bars(SECONDS);
  return (result.kind === "filled" ? result.bars.bars : [])
    .map(({ set, first, last }) => ({
      set: set.map((agent) => agent + 1),
      low: Math.max(p, Number(last)),
      high: Number(first),
    }))
    .filter(({ low, high }) => low <= high);
}

export const crossing = (line: Line, p: number): number[] =>
  solver(line)
    .checkCrossing(BigInt(p), [])
    .map(({ agent }) => agent + 1);

/** For each point, the agents of the schedule that a scan in this direction must remember there. */
export function remembered(line: Line, direction: "forward" | "backward"): Bar[] {
  const legs = schedule(line).map(({ agent, from, to }) => ({
    agent: agent - 1,
    pickup: BigInt(from),
    dropoff: BigInt(to),
  }));
  return Array.from({ length: line.target }, (_, p) => {
    const set = solver(line).memory(legs, BigInt(p))[direction];
    return { set: set.map(({ agent }) => agent + 1), low: p, high: p };
  });
}

export const endOf = (trips: readonly Trip[]): number => (trips.length > 0 ? at(trips, trips.length - 1).to : 0);
