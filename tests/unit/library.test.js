import { expect, test } from "vitest";
import { solve } from "../../lib/index.js";

test("solve gives the verdict and the schedule", () => {
  const agents = [
    { position: 0.1, range: "0.2" },
    { name: "Ada", position: 0.2, range: 0.5 },
  ];
  expect(solve({ target: 0.4, agents })).toEqual({
    verdict: "feasible",
    schedule: [
      { agent: "a1", pickup: 0, dropoff: 0.1 },
      { agent: "Ada", pickup: 0.1, dropoff: 0.4 },
    ],
  });
  expect(solve({ target: 0.51, agents })).toEqual({ verdict: "infeasible", schedule: [] });
});

test("long numbers go in as bigints or strings, and come out as strings", () => {
  const target = 2n ** 53n + 1n;
  expect(solve({ target, agents: [{ position: 0, range: `${target}` }] }).schedule[0].dropoff).toBe(`${target}`);
  expect(solve({ target, agents: [{ position: 0, range: target - 1n }] }).verdict).toBe("infeasible");
});

test("no time gives unknown", () => {
  const agents = Array.from({ length: 5000 }, (_, position) => ({ position: 2 * position + 1, range: 4 }));
  expect(solve({ target: 10_000, agents }, { timeout: 0 }).verdict).toBe("unknown");
});

test.each([
  [{ target: 2 ** 53 + 2, agents: [] }, "rounded"],
  [{ target: Number.NaN, agents: [] }, "“NaN”"],
  [{ agents: [] }, "no target"],
  [{ target: 1, agents: [{ position: 0, range: -1 }] }, "cannot be negative"],
])("bad input throws a RangeError that names the cause: %#", (instance, cause) => {
  expect(() => solve(instance)).toThrow(
    expect.objectContaining({ name: "RangeError", message: expect.stringContaining(cause) }),
  );
});
