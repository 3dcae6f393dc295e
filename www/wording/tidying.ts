// What is said about the paper's refinement of an instance.

import { type Agent, agentsAt, format, type Instance } from "../model/instance";
import { at } from "../model/numbers";
import { listOf, type Sentence, say } from "../model/sentence";
import type { RefinementStep } from "../wasm/relayline";

export const narrateTidying = (instance: Instance, change: RefinementStep): Sentence =>
  change.kind === "moveSource" ? moveSource(instance, change) : moveAgents(instance, change);

function moveSource(instance: Instance, change: RefinementStep & { kind: "moveSource" }): Sentence {
  const [from, to] = [format(instance, change.from), format(instance, change.to)];
  const [spent, isOne] = [listOf(agentsAt(instance, change.spent)), change.spent.length === 1];
  if (change.carrier === undefined) {
    return isOne
      ? say`${spent} stands on the source at ${from} with no range to walk on, and can be left out.`
      : say`${spent} stand on the source at ${from} with no range to walk on, and can be left out.`;
  }
  return isOne
    ? say`${spent} stands on the source at ${from} and can carry the message to ${to}, which becomes the new source s′.`
    : say`${spent} stand on the source at ${from}, and ${at(instance.agents, change.carrier)} carries the message furthest, to ${to}, which becomes the new source s′.`;
}

function moveAgents(instance: Instance, { end, to: place, walks }: RefinementStep & { kind: "moveAgents" }): Sentence {
  const to = format(instance, place);
  const [only, second] = walks;
  if (only && !second) {
    const [agent, distance] = [at(instance.agents, only.agent), format(instance, only.distance)];
    const stands = end === "source" ? say`${agent} stands behind the source.` : say`${agent} stands past the target.`;
    return only.rangeLeft === undefined
      ? say`${stands} It cannot walk the ${distance} to ${to}, so it is left out.`
      : say`${stands} It first walks ${distance} to ${to}, and has range ${format(instance, only.rangeLeft)} left.`;
  }
  const those = (arrive: boolean): Agent[] =>
    walks.filter((walk) => (walk.rangeLeft !== undefined) === arrive).map((walk) => at(instance.agents, walk.agent));
  const [arriving, lost] = [those(true), those(false)];
  return [
    end === "source" ? "Some agents stand behind the source." : "Some agents stand past the target.",
    ...(arriving.length > 0 ? say` ${listOf(arriving)} must first walk to ${to}, which uses up some range.` : []),
    ...(lost.length > 0 ? say` ${listOf(lost)} cannot get to ${to}, and can be left out.` : []),
  ];
}
