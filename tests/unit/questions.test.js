// What only the page asks of Rust, against brute force.

import { expect, test } from "vitest";
import { fromRust } from "../../www/model/instance";
import { local } from "../../www/solver/local";
import { exercise, generatePartition, playGroups, readOffGroups, reduce } from "../../www/wasm/relayline";
import * as brute from "./brute.js";
import { smallInstances, solved } from "./solved.js";

const exercises = ["easy", "medium", "hard"].flatMap((level) =>
  [1, 2, 3, 4, 5, 6].map((seed) => fromRust(exercise(level, seed))),
);
const INSTANCES = [...smallInstances(400), ...exercises];
const everyone = ({ agents }) => [...agents.keys()];

function expectRightReview(instance, order, review) {
  const lost = [0, ...order.map((_, turn) => turn + 1)].find(
    (turns) => !brute.canFinish(instance, order.slice(0, turns)),
  );
  expect(review.kind).toBe(lost === undefined ? "sound" : lost === 0 ? "hopeless" : "mistake");
  if (review.next !== undefined) expect(brute.canFinish(instance, [...order, review.next])).toBe(true);
  if (review.kind !== "mistake") return;
  const spoilt = order.slice(0, lost);
  expect(review.turn).toBe(lost - 1);
  expect(review.furthest).toBe(brute.furthest(instance, brute.after(instance, spoilt), spoilt));
  expect(brute.canFinish(instance, [...order.slice(0, review.turn), review.better])).toBe(true);
}

test("after any choices, the options, the hint and the first mistake are right", () => {
  const kinds = new Set();
  for (const [seed, instance] of INSTANCES.entries()) {
    for (const order = []; ; ) {
      const p = brute.after(instance, order);
      const canMove = (agent) => !order.includes(agent) && brute.carry(instance, agent, p) !== undefined;
      const options = brute.hasArrived(instance, p) ? [] : everyone(instance).filter(canMove);
      const { value: review } = local(instance).review(60, order);
      expect(local(instance).options(order)).toEqual(options);
      expect(local(instance).run(order).delivered).toBe(brute.hasArrived(instance, p));
      expectRightReview(instance, order, review);
      kinds.add(review.kind);
      if (options.length === 0) break;
      order.push(options[(seed + order.length) % options.length]);
    }
  }
  expect(kinds.size).toBe(3);
});

test.each([
  ["furthestCarry", (instance, agent, p) => -brute.direction(instance) * brute.carry(instance, agent, p)],
  ["shortestCarry", (instance, agent, p) => brute.direction(instance) * brute.carry(instance, agent, p)],
  ["nearestAgent", ({ agents }, agent, p) => (agents[agent].position - p) ** 2n],
  [
    "firstToEnd",
    (instance, agent) => brute.direction(instance) * instance.agents[agent].position + instance.agents[agent].range,
  ],
])("the rule %s picks as it says, and its first mistake is found", (rule, rank) => {
  for (const instance of INSTANCES) {
    const order = [];
    for (let p = instance.source; !brute.hasArrived(instance, p); p = brute.after(instance, order)) {
      const able = everyone(instance).filter(
        (agent) => !order.includes(agent) && brute.carry(instance, agent, p) !== undefined,
      );
      if (able.length === 0) break;
      order.push(able.sort((a, b) => Number(rank(instance, a, p) - rank(instance, b, p)))[0]);
    }
    const { run, review } = local(instance).greedy(60, rule).value;
    expect(run.legs.map((leg) => leg.agent)).toEqual(order);
    expectRightReview(instance, order, review);
  }
});

test("a prediction is right exactly if the table agrees, and a false entry has a reason for each agent", () => {
  const asked = { true: 0, false: 0 };
  for (const {
    instance,
    scans: [scan],
  } of INSTANCES.map(solved)) {
    for (const [column, { p, first, count }] of [...scan.listing.columns.entries()].slice(1)) {
      const crossing = scan.crossing(column);
      const wrong = everyone(instance).filter((agent) => !crossing.includes(agent));
      expect(local(instance).checkCrossing(p, crossing)).toEqual([]);
      expect(
        local(instance)
          .checkCrossing(p, wrong)
          .map(({ agent, standing }) => [agent, standing === "crosses"]),
      ).toEqual(everyone(instance).map((agent) => [agent, crossing.includes(agent)]));
      const set = local(instance).setToAsk(column);
      const isTrue = scan.entries.slice(first, first + count).some((entry) => `${entry.set}` === `${set}`);
      const { isRight, starts } = local(instance).checkEntry(column, set, true);
      expect([isRight, local(instance).checkEntry(column, set, false).isRight]).toEqual([isTrue, !isTrue]);
      expect(starts.map(({ agent }) => agent)).toEqual(isTrue ? [] : set);
      for (const { reach, onward } of starts.filter(({ onward }) => onward !== undefined))
        expect(brute.direction(instance) * (scan.positionOf(onward) - reach)).toBeGreaterThan(0n);
      if (set.length > 0) asked[isTrue]++;
    }
  }
  expect(Math.min(asked.true, asked.false)).toBeGreaterThan(200);
});

test.each([true, false])(
  "generated inputs (weighted: %s) have the promised answer, and any grouping plays out",
  (isWeighted) => {
    for (let seed = 0; seed < 60; seed++) {
      const [groups, isSolvable] = [2 + (seed % 3), seed % 2 === 0];
      const partition = generatePartition(isWeighted, groups, isSolvable, seed);
      const { items, sum, instance } = reduce(partition);
      const verdict = local(instance).verdict(60);
      expect([brute.canGroup(items, sum), verdict.kind === "feasible"]).toEqual([isSolvable, isSolvable]);
      const mixed = [...items.keys()].map((place) => (place * 5 + seed) % items.length);
      for (const arrangement of [mixed, ...(isSolvable ? [readOffGroups(partition, verdict.schedule)] : [])]) {
        const play = playGroups(partition, arrangement);
        let short = 0n;
        for (const group of play.groups) {
          expect(group.weight).toBe(brute.weight(group.items.map((item) => items[item])));
          expect(group.surplus).toBe(group.weight - sum - 16n * short);
          short = group.surplus < 0n ? -2n * group.surplus : 0n;
          expect(group.shortfall).toBe(short);
        }
        expect(play.legs.at(-1).dropoff).toBe(instance.target - short);
        expect(short === 0n).toBe(play.groups.every((group) => group.weight === sum));
        if (arrangement !== mixed) expect([short, play.permutations !== undefined]).toEqual([0n, !isWeighted]);
      }
    }
  },
);
