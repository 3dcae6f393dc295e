// The three small lines that build up to the full picture. Rust moves the message along each.

import { fromRust, type Instance } from "../../../model/instance";
import { at } from "../../../model/numbers";
import { local } from "../../../solver/local";
import type { Leg } from "../../../wasm/relayline";

/** The numbers that the learner changes. */
export interface Numbers {
  /** Where the message lies, and the item of the one big agent. */
  x: number;
  e: number;
  /** The items of the four big agents, in the order of their turns. */
  items: readonly number[];
  /** How far past the gate the message arrives. Negative if it falls short. */
  surplus: number;
}

export const FIRST_NUMBERS: Numbers = { x: 4, e: 2, items: [4, 3, 2, 1], surplus: 2 };

/** Within these the message never gets to t, where Rust would stop it early. */
export const BOUNDS = {
  x: { min: 1, max: 7 },
  e: { min: 1, max: 5 },
  item: { min: 1, max: 5 },
  surplus: { min: -3, max: 3 },
};

export interface SmallLine {
  line: Instance;
  legs: readonly Leg[];
}

/** The agents take their turns as they are listed. */
function run(source: bigint, target: bigint, agents: { name: string; position: bigint; range: bigint }[]): SmallLine {
  const line = fromRust({ decimals: 0, source, target, agents });
  return { line, legs: local(line).run([...agents.keys()]).legs };
}

function runBigAgents(source: bigint, t: bigint, items: readonly number[]): SmallLine {
  const agents = items.map((item, turn) => ({ name: `b${turn + 1}`, position: t, range: t + BigInt(item) }));
  return run(source, t, agents);
}

export const doublingLine = ({ x, e }: Numbers): SmallLine => runBigAgents(BigInt(x), 20n, [e]);

export const weightsLine = ({ items }: Numbers): SmallLine => runBigAgents(2n, 110n, items);

export function gateLine({ surplus }: Numbers): SmallLine {
  const gate = { name: "s1", position: 10n, range: 8n };
  return run(gate.position + BigInt(surplus), 20n, [gate]);
}

/** What a big agent's range has beyond t. */
export const itemOf = ({ agents, target }: Instance, agent: number): bigint => at(agents, agent).range - target;

/** How often the start x and each item count after so many turns. Every later turn doubles them. */
export function termsAfter({ line }: SmallLine, turns: number): { weight: bigint; value: bigint }[] {
  const values = [line.source, ...line.agents.map(({ id }) => itemOf(line, id))];
  return values.slice(0, turns + 1).map((value, index) => ({ weight: 2n ** BigInt(turns - index), value }));
}

/** How the message meets a gate, and how far from the end of the gate's range it is left. */
export function passage({ line, legs }: SmallLine): { surplus: bigint; shortfall: bigint; end: bigint } {
  const { position, range } = at(line.agents, 0);
  return { surplus: line.source - position, shortfall: position + range - at(legs, 0).dropoff, end: position + range };
}
