// What is said about the paper's refinement of an instance.

import { type Agent, agentsAt, format, type Instance } from "../../../../model/instance";
import { at } from "../../../../model/numbers";
import { listOf, type Sentence, say } from "../../../../model/sentence";
import { leftOf, rightOf } from "../../../../stage/wording";
import type { RefinementStep } from "../../../../wasm/relayline";

export const narrateRefinement = (instance: Instance, change: RefinementStep): Sentence =>
  change.kind === "moveSource" ? moveSource(instance, change) : moveAgents(instance, change);

function moveSource(instance: Instance, change: RefinementStep & { kind: "moveSource" }): Sentence {
  const [from, to] = [format(instance, change.from), format(instance, change.to)];
  const spent = listOf(agentsAt(instance, change.spent));
  const isOne = change.spent.length === 1;
  if (change.carrier === undefined) {
    return isOne
      ? say`${spent} stands on the source at ${from} with no range to walk on, and can be left out.`
      : say`${spent} stand on the source at ${from} with no range to walk on, and can be left out.`;
  }
  return isOne
    ? say`${spent} stands on the source at ${from}, so it may as well go first. It carries the message to ${to}, which becomes the new source s′.`
    : say`${spent} stand on the source at ${from}. ${at(instance.agents, change.carrier)} carries the message furthest, to ${to}, which becomes the new source s′. None of them could get past s′, so all are done.`;
}

function moveAgents(instance: Instance, { end, to: place, walks }: RefinementStep & { kind: "moveAgents" }): Sentence {
  const to = format(instance, place);
  const [only, second] = walks;
  if (only && !second) {
    const agent = at(instance.agents, only.agent);
    const distance = format(instance, only.distance);
    const left = only.rangeLeft === undefined ? undefined : format(instance, only.rangeLeft);
    if (end === "source") {
      return left
        ? say`${agent} stands ${leftOf(instance)} of the source, so it first walks ${distance} to ${to}, and has range ${left} left.`
        : say`${agent} stands ${leftOf(instance)} of the source and cannot walk the ${distance} to ${to}, so it is left out.`;
    }
    return left
      ? say`${agent} stands ${rightOf(instance)} of the target, so it first walks ${distance} to ${to}, and has range ${left} left.`
      : say`${agent} stands ${rightOf(instance)} of the target and cannot walk the ${distance} to ${to}, so it is left out.`;
  }
  const those = (arrive: boolean): Agent[] =>
    walks.filter((walk) => (walk.rangeLeft !== undefined) === arrive).map((walk) => at(instance.agents, walk.agent));
  const arriving = those(true);
  const lost = those(false);
  if (lost.length === 0)
    return say`From outside the line, ${listOf(arriving)} first walk to ${to}, which uses up some range.`;
  if (arriving.length === 0) return say`From outside the line, ${listOf(lost)} cannot get to ${to}, and are left out.`;
  return say`From outside the line, ${listOf(arriving)} must first walk to ${to}, while ${listOf(lost)} cannot get there and can be left out.`;
}
