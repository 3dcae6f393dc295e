// The answers on a sheet, against the rules as the worksheet states them.

import { expect, test } from "vitest";
import { pose } from "../../www/classroom/exercises/problems";
import { direction } from "./brute";
import { fromLink, smallInstances } from "./solved";

const isSmaller = (set, other) => set.length < other.length && set.every((agent) => other.includes(agent));

/** X_p and the minimal sets at each point, from the instance as it is printed. */
function byHand(instance) {
  const sign = direction(instance);
  const ahead = (agent, p) => sign * (instance.agents[agent].position - p);
  const spare = (agent, p) => instance.agents[agent].range - ahead(agent, p);
  const columns = new Map([[instance.target, { sets: [[]] }]]);
  for (let p = instance.target - sign; sign * (p - instance.source) >= 0n; p -= sign) {
    const crossing = [...instance.agents.keys()].filter((agent) => ahead(agent, p) >= 0n && spare(agent, p) > 0n);
    const sets = crossing.flatMap((agent) =>
      [...columns]
        .filter(([onward]) => sign * (onward - p) <= spare(agent, p))
        .flatMap(([, column]) => column.sets.filter((set) => !set.includes(agent)))
        .map((set) => crossing.filter((other) => other === agent || set.includes(other))),
    );
    columns.set(p, {
      crossing,
      sets: [
        ...new Map(
          sets.filter((set) => !sets.some((other) => isSmaller(other, set))).map((set) => [`${set}`, set]),
        ).values(),
      ],
    });
  }
  return columns;
}

test("the key's columns are what a student gets from the worksheet's rules", () => {
  let compared = 0;
  for (const instance of smallInstances(400)) {
    for (const p of byHand(instance).keys()) {
      let problem;
      try {
        problem = pose(instance, { ask: "columns", points: `${p}` });
      } catch (error) {
        expect(error.message).toMatch(/no column/);
        continue;
      }
      const [[{ crossing, sets }], expected] = [problem.columns, byHand(instance).get(p)];
      expect(crossing).toEqual(expected.crossing);
      expect(sets.map(String).sort()).toEqual(expected.sets.map(String).sort());
      for (const given of problem.given)
        for (const at of [given.p, given.last])
          expect(given.sets.map(String).sort()).toEqual(byHand(instance).get(at).sets.map(String).sort());
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(1000);
});

test("columns that are chosen for the teacher differ, and have few sets", () => {
  const { columns } = pose(fromLink("t=22&agents=2:3,7:2,11:3,12:5,15:16,16:10,18:20"), { ask: "both", points: "" });
  expect(new Set(columns.map(({ sets }) => JSON.stringify(sets))).size).toBe(3);
  for (const { sets } of columns) expect(sets.length).toBeLessThanOrEqual(8);
});
