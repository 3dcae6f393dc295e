import { expect, test } from "vitest";
import { moveHandle } from "../../www/model/edits";
import { fromRust } from "../../www/model/instance";
import { completed, difference } from "../../www/solver/patch";
import { generate, Solver } from "../../www/wasm/relayline";
import { smallInstances } from "./solved.js";

test("changes add up to the verdict, across edits and unrelated instances", () => {
  const line = fromRust(generate("uniform", 300, 1));
  const edits = line.agents.map(({ id, range }) => moveHandle(line, { kind: "range", id }, id % 2 ? 0n : 2n * range));
  const solver = new Solver(() => {});
  let [held, schedule, spared] = [undefined, [], 0];
  for (const instance of [line, line, ...edits, ...smallInstances(200)]) {
    solver.patch(difference(held, instance));
    held = instance;
    const change = solver.verdictChange(60);
    const verdict = completed(change, schedule);
    expect(verdict).toEqual(solver.verdict(60));
    schedule = verdict.schedule ?? schedule;
    spared += change.head + change.tail;
  }
  expect(spared).toBeGreaterThan(10_000);
});
