// What the workers are asked, with workers that answer only when a test says so.

import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { SolverClient } from "../../www/solver/client";
import { startWorker } from "../../www/solver/load";
import { fromLink } from "./solved.js";

vi.mock("../../www/solver/load");

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const INSTANCE = fromLink("t=4&agents=1:2,2:5");
const SCHEDULE = [{ agent: 0, pickup: 0n, dropoff: 4n }];
const FILLED = { kind: "filled" };
const decided = (verdict) => ({ change: { verdict, head: 0, tail: 0 } });
const rest = () => vi.advanceTimersByTime(200);

class FakeWorker {
  jobs = [];
  isEnded = false;
  postMessage = (job) => this.jobs.push(job);
  terminate = () => (this.isEnded = true);
  say = (data) => this.onmessage({ data });
  answer = (result) => this.say({ kind: "done", result, bytes: 0 });
  progress = (seconds) => this.say({ kind: "progress", progress: { seconds, entries: 1 } });
}

function start(archived = {}) {
  const page = { workers: [], archive: { read: () => archived, write: vi.fn() } };
  startWorker.mockImplementation(() => page.workers[page.workers.push(new FakeWorker()) - 1]);
  page.client = new SolverClient((answers) => (page.answers = answers), page.archive);
  page.answers = page.client.ask(INSTANCE, ["attempt"]);
  return page;
}

/** Three seconds into a long search. */
function searching() {
  const page = start();
  page.workers[0].answer(decided({ kind: "unknown", limit: "time" }));
  rest();
  page.workers[0].progress(3);
  return page;
}

function openScan(page, form = "bars") {
  page.client.ask(INSTANCE, [form, "attempt"]);
  rest();
  return page.workers.at(-1);
}

test("a scan neither restarts a long search nor waits for it", () => {
  const page = searching();
  for (const form of ["bars", "table"]) {
    openScan(page, form).answer({ [form]: FILLED });
    expect(page.answers).toMatchObject({ [form]: FILLED, progress: { seconds: 3 } });
  }
  page.workers[0].progress(4);
  expect(page.answers).toMatchObject({ bars: FILLED, table: FILLED, progress: { seconds: 4 } });
  expect([page.workers[0].isEnded, page.workers[0].jobs.length]).toEqual([false, 2]);
});

test("Cancel leaves a running scan alone, and a failed scan the search", () => {
  const cancelled = searching();
  const scanner = openScan(cancelled);
  cancelled.client.cancel();
  rest();
  scanner.answer({ bars: FILLED });
  expect(cancelled.answers.bars).toBe(FILLED);

  const failed = searching();
  openScan(failed).say({ kind: "failed", message: "trap" });
  failed.workers[0].answer(decided({ kind: "feasible", schedule: SCHEDULE }));
  rest();
  expect(failed.answers).toMatchObject({ scanFault: "trap", verdict: { kind: "feasible" } });
  expect(failed.workers.flatMap(({ jobs }) => jobs)).toHaveLength(3);
});

test("a scan from before the verdict is made again along the schedule", () => {
  const page = searching();
  openScan(page).answer({ bars: FILLED });
  page.workers[0].answer(decided({ kind: "feasible", schedule: SCHEDULE }));
  expect(page.workers[0].jobs.at(-1)).toMatchObject({ wanted: ["bars"], schedule: SCHEDULE });
});

test("an edit ends both long passes", () => {
  const page = searching();
  openScan(page);
  page.client.ask(fromLink("t=5&agents=1:2,2:5"), ["bars", "attempt"]);
  expect(page.workers.map(({ isEnded }) => isEnded)).toEqual([true, true, false]);
});

test("a long search's verdict is archived, and is then not sought again", () => {
  const page = searching();
  const verdict = { kind: "feasible", schedule: SCHEDULE };
  page.workers[0].answer(decided(verdict));
  expect(page.archive.write.mock.calls).toEqual([[INSTANCE, { verdict }]]);
  const reloaded = start({ verdict });
  rest();
  expect([reloaded.answers.verdict, reloaded.workers]).toEqual([verdict, []]);
});
