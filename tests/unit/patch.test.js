import { expect, test } from "vitest";
import { moveHandle } from "../../www/model/edits";
import { extentOf } from "../../www/model/extent";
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

/** One handle after another moves: agents, ranges, and s and t past each other. */
function* drags(count) {
  let [instance, seed] = [fromRust(generate("uniform", 12, 1)), 7];
  const [length, next] = [instance.target, () => (seed = (seed * 48_271) % 2_147_483_647)];
  for (let move = 0; move < count; move++) {
    const kind = ["position", "position", "range", "range", "range", "source", "target"][next() % 7];
    const handle = kind === "source" || kind === "target" ? { kind } : { kind, id: next() % 12 };
    instance = moveHandle(instance, handle, (length * BigInt(next() % 12)) / (kind === "range" ? 40n : 10n));
    yield instance;
  }
}

test("a solver that is kept through drags says what a new one says", () => {
  const [kept, kinds] = [new Solver(() => {}), new Set()];
  let held;
  for (const instance of drags(600)) {
    const fresh = new Solver(() => {});
    fresh.patch(difference(undefined, instance));
    kept.patch(difference(held, instance));
    held = instance;
    expect(kept.verdict(60)).toEqual(fresh.verdict(60));
    kinds.add(fresh.verdict(60).kind);
  }
  expect(kinds).toEqual(new Set(["feasible", "infeasible"]));
});

test("the extent follows drags, also where it shrinks", () => {
  for (const instance of drags(600)) {
    const ends = (reach) => [instance.source, instance.target, ...instance.agents.flatMap(reach)].map(Number);
    const [homes, bands] = [ends((it) => it.position), ends((it) => [it.position - it.range, it.position + it.range])];
    const { low, high, lowest, highest } = extentOf(instance);
    expect([low, high, lowest, highest].map(Number)).toEqual(
      [homes, bands].flatMap((all) => [Math.min(...all), Math.max(...all)]),
    );
  }
});
