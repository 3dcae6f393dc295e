// What is said about the paper's refinement of an instance.

import { type Agent, agentsAt, format, type Instance } from "../model/instance";
import { at } from "../model/numbers";
import { listOf, type Sentence, say } from "../model/sentence";
import type { RefinementStep } from "../wasm/relayline";

export function narrateTidying(instance: Instance, change: RefinementStep): Sentence {
  const number = (units: bigint): string => format(instance, units);
  const to = number(change.to);
  if (change.kind === "moveSource") {
    const spent = agentsAt(instance, change.spent);
    const stand = say`${listOf(spent)} ${spent.length === 1 ? "stands" : "stand"} on the source at ${number(change.from)}`;
    if (change.carrier === undefined) return say`${stand} with no range to walk on, and can be left out.`;
    const carrier = spent.length === 1 ? [] : say`, and ${at(instance.agents, change.carrier)}`;
    const carries = spent.length === 1 ? " and can carry the message" : " carries the message furthest,";
    return say`${stand}${carrier}${carries} to ${to}, which becomes the new source s′.`;
  }
  const side = change.end === "source" ? "behind the source" : "past the target";
  const [only, second] = change.walks;
  if (only && !second) {
    const agent = at(instance.agents, only.agent);
    return only.rangeLeft === undefined
      ? say`${agent} stands ${side} and cannot walk the ${number(only.distance)} to ${to}, so it is left out.`
      : say`${agent} stands ${side}, so it first walks ${number(only.distance)} to ${to}, and has range ${number(only.rangeLeft)} left.`;
  }
  const those = (arrive: boolean): Agent[] =>
    change.walks
      .filter((walk) => (walk.rangeLeft !== undefined) === arrive)
      .map((walk) => at(instance.agents, walk.agent));
  const [arriving, lost] = [those(true), those(false)];
  const walkers = say`${listOf(arriving)} first ${arriving.length === 1 ? "walks" : "walk"} to ${to}, which uses up some range`;
  const others = say`${listOf(lost)} cannot get to ${to} and ${lost.length === 1 ? "is" : "are"} left out`;
  return say`Of the agents ${side}, ${lost.length === 0 ? walkers : arriving.length === 0 ? others : say`${walkers}, and ${others}`}.`;
}
