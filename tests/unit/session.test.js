// What a tab keeps for its next reload.

import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { local } from "../../www/solver/local";
import { archiveOf } from "../../www/state/archive";
import { embedded } from "../../www/state/view";
import { runTrials } from "../../www/views/experiment/pool";
import { fromLink, smallInstances } from "./solved.js";

const workers = vi.hoisted(() => []);
vi.mock("../../www/solver/load", () => ({
  startWorker: () => workers[workers.push({ postMessage() {}, terminate() {} }) - 1],
}));

const stored = new Map();
const archive = archiveOf("work");

beforeEach(() => {
  stored.clear();
  embedded.value = false;
  vi.stubGlobal("localStorage", {});
  vi.stubGlobal("navigator", {});
  vi.stubGlobal("sessionStorage", {
    getItem: (key) => stored.get(key),
    setItem: (key, text) => stored.set(key, text),
    removeItem: (key) => stored.delete(key),
  });
});
afterEach(() => vi.unstubAllGlobals());

function resultsOf(instance) {
  const verdict = local(instance).verdict(60);
  return verdict.kind === "feasible" ? { verdict } : { verdict, attempt: local(instance).attempt(60) };
}

test("archived results come back whole, and only for their instance", () => {
  for (const instance of smallInstances(200)) {
    const results = resultsOf(instance);
    archive.write(instance, results);
    expect(archive.read(instance)).toEqual(results);
    expect(archive.read({ ...instance, target: instance.target + 1n })).toEqual({});
  }
});

test("an archived schedule must pass the verifier again", () => {
  const instance = fromLink("t=4&agents=1:2,2:5");
  const leg = { agent: 0, pickup: 0n, dropoff: 4n };
  for (const schedule of [[leg], [{ ...leg, agent: 9 }], [], "nonsense"]) {
    archive.write(instance, { verdict: { kind: "feasible", schedule } });
    expect(archive.read(instance)).toEqual({});
  }
});

test("an embedded page archives nothing", () => {
  embedded.value = true;
  archive.write(fromLink("t=4&agents=1:2"), { verdict: { kind: "infeasible" } });
  expect(stored.size).toBe(0);
});

test("an experiment that is stopped reports its last counts", () => {
  const counted = vi.fn();
  const stop = runTrials({}, { cells: [{ agents: 10 }], trials: 5 }, [{ trials: 0 }], { counted });
  workers[0].onmessage({ data: { kind: "done", result: { trials: 1 } } });
  stop();
  expect(counted.mock.calls).toEqual([[[{ trials: 1 }]]]);
});
