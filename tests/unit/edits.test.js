// Edits of several agents and of the whole instance.

import { expect, test } from "vitest";
import { duplicateAgents, mirror, moveAgents, scale } from "../../www/model/edits";
import { writeLink } from "../../www/wasm/relayline";
import { furthest } from "./brute";
import { fromLink, smallInstances } from "./solved";

const MOST = 10n ** 36n - 1n;
const factor = (units, decimals = 0) => ({ units, decimals });

test("mirroring reflects the furthest point, and twice changes nothing", () => {
  for (const instance of smallInstances(150)) {
    expect(mirror(mirror(instance))).toEqual(instance);
    if (instance.source === instance.target) continue;
    expect(furthest(mirror(instance))).toBe(instance.source + instance.target - furthest(instance));
  }
});

test("scaling multiplies the furthest point, and the inverse factor undoes it exactly", () => {
  for (const instance of smallInstances(150)) {
    expect(furthest(scale(instance, factor(7n)))).toBe(7n * furthest(instance));
    expect(scale(scale(instance, factor(125n, 3)), factor(8n))).toEqual(instance);
  }
  expect(scale(fromLink("t=5&agents=1:3"), factor(5n, 1))).toEqual(fromLink("t=2.5&agents=0.5:1.5"));
});

test("a result is refused exactly when a link could not hold it", () => {
  const factors = [factor(10n ** 35n), factor(10n ** 18n), factor(1n, 35), factor(1n, 18), factor(MOST, 35)];
  let refused = 0;
  for (const first of factors) {
    for (const second of factors) {
      try {
        const result = scale(scale(fromLink("t=9&agents=1:2"), first), second);
        expect(fromLink(writeLink(result, {}))).toEqual(result);
      } catch (error) {
        expect(error).toBeInstanceOf(RangeError);
        refused++;
      }
    }
  }
  expect(refused).toBe(16);
  expect(() => mirror(fromLink(`t=${MOST}&agents=1:1,-1:1`))).toThrow(/position of a2.*36 digits/);
});

test("agents that meet the limit keep their spacing", () => {
  const moved = moveAgents(fromLink("t=9&agents=1:2,3:1,5:1"), new Set([0, 2]), 10n ** 40n);
  expect(moved.agents.map(({ position }) => position)).toEqual([MOST - 4n, 3n, MOST]);
});

test("copies get names that are free", () => {
  const instance = fromLink("t=9&agents=1:2,3:1");
  const named = { ...instance, agents: [{ ...instance.agents[0], name: "a4" }, instance.agents[1]] };
  expect(duplicateAgents(named, new Set([1, 0])).agents.map(({ name }) => name)).toEqual(["a4", "a2", "a3", "a5"]);
});
