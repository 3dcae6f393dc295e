// The backward greedy rule and the challenge's instances, against brute force.

import { expect, test } from "vitest";
import { fromRust } from "../../www/model/instance";
import { EXAMPLES } from "../../www/shell/wording/examples";
import { local } from "../../www/solver/local";
import { GREEDY, GREEDY_RULES } from "../../www/views/common/greedy-wording";
import { START } from "../../www/views/edit/challenge/state";
import { exercise } from "../../www/wasm/relayline";
import * as brute from "./brute.js";
import { fromLink, smallInstances } from "./solved.js";

const greedy = (instance, rule) => local(instance).greedy(60, rule).value;
const exercises = ["hard", "expert"].flatMap((level) =>
  [1, 2, 3, 4, 5, 6].map((seed) => fromRust(exercise(level, seed))),
);
const mirrored = ({ target, agents, ...rest }) => ({
  ...rest,
  target: -target,
  agents: agents.map((agent) => ({ ...agent, position: -agent.position })),
});

/** The agent's leg to `dropoff` from the first point that will do, tried one by one from s. */
function longestLeg(instance, agent, dropoff) {
  for (let pickup = instance.source; pickup !== dropoff; pickup += brute.direction(instance)) {
    const end = brute.carry(instance, agent, pickup);
    if (end !== undefined && brute.direction(instance) * (end - dropoff) >= 0n) return { agent, pickup, dropoff };
  }
}

/** The rule's legs, in the order of its choices. */
function plainBackward(instance) {
  const start = ({ agent }) =>
    brute.direction(instance) * instance.agents[agent].position - instance.agents[agent].range;
  for (const legs = []; ; ) {
    const [next] = [...instance.agents.keys()]
      .filter((agent) => !legs.some((leg) => leg.agent === agent))
      .flatMap((agent) => longestLeg(instance, agent, legs.at(-1)?.pickup ?? instance.target) ?? [])
      .sort((a, b) => Number(start(b) - start(a)));
    if (!next) return legs;
    legs.push(next);
  }
}

const reachWithout = (instance, legs) =>
  brute.furthest(
    instance,
    instance.source,
    legs.map((leg) => leg.agent),
  );
const canFinish = (instance, legs) =>
  brute.direction(instance) * (reachWithout(instance, legs) - (legs.at(-1)?.pickup ?? instance.target)) >= 0n;

test("the backward rule picks as it says, and its first mistake is found", () => {
  const kinds = new Set();
  for (const instance of [...smallInstances(1500), ...exercises, ...exercises.map(mirrored)]) {
    const choices = plainBackward(instance);
    const end = choices.at(-1)?.pickup ?? instance.target;
    const { run, review } = greedy(instance, "backward");
    expect(run).toEqual({ legs: choices.toReversed(), end, delivered: end === instance.source, backward: true });
    expect(review.kind).toBe(run.delivered ? "sound" : canFinish(instance, []) ? "mistake" : "hopeless");
    kinds.add(review.kind);
    if (review.kind !== "mistake") continue;
    const [before, after] = [choices.slice(0, review.turn), choices.slice(0, review.turn + 1)];
    expect(canFinish(instance, after)).toBe(false);
    expect(review.furthest).toBe(reachWithout(instance, after));
    expect(before.map((leg) => leg.agent)).not.toContain(review.better);
    expect(canFinish(instance, [...before, longestLeg(instance, review.better, after.at(-1).dropoff)])).toBe(true);
  }
  expect(kinds.size).toBe(3);
});

test("two agents never defeat the backward rule, as its hint says", () => {
  const agents = Array.from({ length: 64 }, (_, index) => `${index % 8}:${(index >> 3) + 1}`);
  for (const link of agents.flatMap((a) => agents.map((b) => `t=7&agents=${a},${b}`)))
    expect(greedy(fromLink(link), "backward").review.kind, link).not.toBe("mistake");
});

test.each(GREEDY_RULES)("%s fails on the example and on its own defeat, and not at the challenge's start", (rule) => {
  const example = EXAMPLES.find(({ title }) => title === "Every greedy rule fails");
  for (const instance of [example.link, GREEDY[rule].defeat].map(fromLink)) {
    expect(brute.canFinish(instance, [])).toBe(true);
    expect(greedy(instance, rule).run.delivered).toBe(false);
  }
  expect(greedy(fromLink(START), rule).run.delivered).toBe(true);
});
