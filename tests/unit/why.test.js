// The arguments under "Why?", against plain versions of their rules.

import { expect, test } from "vitest";
import { fromRust } from "../../www/model/instance";
import { local } from "../../www/solver/local";
import { exercise } from "../../www/wasm/relayline";
import * as brute from "./brute.js";
import { fromLink, smallInstances, solved } from "./solved.js";

const DOUBLING = fromLink("t=32&agents=1:2,3:3,5:5,9:9,17:17,28:28");
const CROWDED_TARGET = fromLink("t=7&agents=7:8,7:7,7:6,7:5,7:4,7:3,7:2");
const exercises = [1, 2, 3, 4, 5, 6].map((seed) => fromRust(exercise("hard", seed)));
const SOLVED = [...smallInstances(400), ...exercises, DOUBLING, CROWDED_TARGET].map(solved);

function pointsFrom(instance, first, last) {
  const step = brute.direction(instance);
  return Array.from({ length: Number(step * (last - first)) + 1 }, (_, units) => first + step * BigInt(units));
}

/** The refined source is left out, since the refinement removes the agents that stand on it. */
const pointsOf = (instance) => pointsFrom(instance, local(instance).bounds().source, instance.target).slice(1);

test("Lemma 1 holds at every point, and so does each step of its proof", () => {
  for (const { instance, relay } of SOLVED) {
    const { byLength, bound, length } = local(instance).bounds();
    expect(byLength).toBe(length < 2n ? undefined : (length * length).toString(2).length - 1);
    const sizes = pointsOf(instance).map((p) => {
      const { crossing, intervals } = local(instance).lemma(relay.legs, p);
      const from = (point) => brute.direction(instance) * (point - p);
      expect(crossing).toEqual([...instance.agents.keys()].filter((agent) => brute.crosses(instance, agent, p)));
      expect(intervals.map(({ leg }) => leg)).toEqual(
        relay.legs.filter((leg) => crossing.includes(leg.agent) && from(leg.pickup) >= 0n),
      );
      expect(intervals.length).toBeLessThanOrEqual(bound);
      for (const [index, { leg, couldReach, atLeast }] of intervals.entries()) {
        expect(couldReach).toBe(brute.carry(instance, leg.agent, leg.pickup));
        expect(from(couldReach)).toBeGreaterThan(2n * from(leg.pickup));
        if (index >= 2) expect(from(leg.pickup)).toBeGreaterThan(from(intervals[index - 2].couldReach));
        if (index % 2 === 1) continue;
        expect(from(atLeast[1])).toBe(2n ** BigInt(index / 2 + 2) - 3n);
        expect(from(leg.pickup) >= from(atLeast[0]) && from(couldReach) >= from(atLeast[1])).toBe(true);
      }
      return intervals.length;
    });
    const tightest = local(instance).tightestPoint(relay.legs);
    const most = tightest === undefined ? 0 : local(instance).lemma(relay.legs, tightest).intervals.length;
    expect(most).toBeGreaterThanOrEqual(Math.max(0, ...sizes));
    if (instance === DOUBLING) expect([tightest, most]).toEqual([1n, 5]);
  }
});

test("each scan remembers the agents that it has used and could want again", () => {
  for (const { instance, relay } of SOLVED) {
    const counts = pointsOf(instance).map((p) => {
      const isAhead = (point) => brute.direction(instance) * (point - p) >= 0n;
      const forward = relay.legs.filter(
        ({ agent, pickup }) => p !== instance.target && !isAhead(pickup) && isAhead(instance.agents[agent].position),
      );
      const backward = relay.legs.filter(({ agent, pickup }) => isAhead(pickup) && brute.crosses(instance, agent, p));
      expect(local(instance).memory(relay.legs, p)).toEqual({ forward, backward });
      return [p, forward.length, backward.length];
    });
    const charted = local(instance)
      .memoryStretches(relay.legs)
      .flatMap(({ first, last, forward, backward }) =>
        pointsFrom(instance, first, last).map((p) => [p, forward, backward]),
      );
    expect(charted.slice(1)).toEqual(counts);
    if (instance === CROWDED_TARGET) expect(charted.join(" ")).toBe("0,0,1 1,1,1 2,2,1 3,3,1 4,4,1 5,5,1 6,6,1 7,0,0");
  }
});
