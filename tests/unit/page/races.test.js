// What the page shows when workers are slow, late, silent or broken.

import { expect, NEAR_MISS, TWO_AGENTS, test, UNDECIDED } from "./app.js";

const isSearch = ({ wanted, isQuick }) => isQuick === false && wanted.includes("verdict");
const isQuestion = ({ kind }) => kind === "ask";
const jobsOf = (app) => app.workers.flatMap(({ jobs }) => jobs);
const holder = (app) => app.workers.findLast(({ held }) => held.length > 0);

/** Opens an instance whose search has begun, and never ends by itself. Gives its worker. */
async function searching(app, load = () => app.open(UNDECIDED)) {
  Object.assign(app, { holds: isSearch, millisecondsPerCheck: 200 });
  await load();
  holder(app).say({ kind: "progress", progress: { seconds: 0.5, entries: 1 } });
  await app.wait();
  app.expectVerdict("pending");
  return holder(app);
}

test("an edit waits a moment for its answers, and is then shown without the old ones", async ({ app }) => {
  await app.open(TWO_AGENTS);
  app.holds = () => true;
  app.state.edit((instance) => ({ ...instance, target: 6n }));
  await app.wait(40);
  app.expectValue("target", 4);
  expect(app.texts).toContain("1 to 4");
  await app.wait(20);
  app.expectValue("target", 6);
  expect(app.texts).not.toContain("1 to 4");
  app.expectVerdict("pending");
});

test("a late answer is not shown with a newer instance, and edits in between are skipped", async ({ app }) => {
  await app.open(TWO_AGENTS);
  app.holds = () => true;
  for (const target of ["5", "7", "6"]) await app.type("Position of t", target);
  const worker = holder(app);
  worker.resume();
  await app.wait();
  app.expectValue("target", 6);
  app.expectVerdict("pending");
  worker.resume();
  await app.wait();
  expect(app.verdict).toMatch("gets to 5, which is 1 short");
  expect(worker.jobs.map(({ patch }) => patch.target)).toEqual([4n, 5n, 6n]);
});

for (const [name, change] of Object.entries({
  "a link": (app) => app.follow(TWO_AGENTS),
  "an edit": (app) => app.type("Position of t", "0"),
})) {
  test(`${name} ends a long search, whose last word is not heard`, async ({ app }) => {
    const worker = await searching(app);
    await change(app);
    worker.say({ kind: "done", result: { change: { verdict: { kind: "infeasible" } } }, bytes: 0 });
    await app.wait();
    expect(worker.isEnded).toBe(true);
    app.expectVerdict("feasible");
  });
}

test("a long search goes on behind other views, and they work after Cancel", async ({ app }) => {
  const worker = await searching(app);
  await app.show("Scan");
  expect(app.field("Step").max).not.toBe("0");
  app.holds = undefined;
  await app.show("Why hard?");
  expect(app.state.verdict.value).toBeDefined();
  await app.show("Edit");
  expect([worker.isEnded, jobsOf(app).filter(isSearch).length]).toEqual([false, 1]);

  await searching(app, () => app.reload());
  await app.press("Cancel", "Scan");
  expect(app.field("Step").max).not.toBe("0");
  app.expectVerdict("unknown");
  expect(jobsOf(app).filter(isSearch)).toHaveLength(1);
  app.millisecondsPerCheck = 1000;
  await app.press("Edit", "How close?");
  expect(app.text("[data-testid=furthest]")).toBe("unknown");
});

test("a search that runs out of time is unknown, and can be given longer", async ({ app }) => {
  app.millisecondsPerCheck = 1000;
  await app.open(UNDECIDED);
  app.expectVerdict("unknown");
  await searching(app, () => app.press("Search longer (60 s)"));
  expect(app.verdict).toMatch("of 60 s");
});

test("a silent worker gives a message, and a new one takes over", async ({ app }) => {
  app.holds = () => true;
  await app.open(TWO_AGENTS);
  await app.wait(9000);
  app.expectVerdict("pending");
  await app.wait(1000);
  expect(app.alert).toMatch("stopped answering");
  app.expectVerdict("unknown");
  app.holds = undefined;
  await app.press("Try again");
  app.expectVerdict("feasible");
  const solving = app.workers.filter(({ jobs }) => jobs[0].kind === "solve");
  expect(solving.map(({ isEnded }) => isEnded)).toEqual([true, false]);
});

test("a worker that reports progress is not taken for silent", async ({ app }) => {
  const worker = await searching(app);
  for (const seconds of [8, 16, 24]) {
    await app.wait(8000);
    worker.say({ kind: "progress", progress: { seconds, entries: 1 } });
  }
  expect([worker.isEnded, app.alert]).toEqual([false, ""]);
});

for (const [name, fail] of Object.entries({
  // A patch that lies past the end of the list makes Rust panic.
  traps: (worker) => Object.assign(worker.held[0].patch, { start: 99 }) && worker.resume(),
  crashes: (worker) => worker.onerror({ message: "out of memory" }),
})) {
  test(`a worker that ${name} is replaced, and the instance stays`, async ({ app }) => {
    await app.open(TWO_AGENTS);
    app.holds = ({ patch }) => patch?.target === 5n;
    await app.type("Position of t", "5");
    fail(holder(app));
    await app.wait();
    expect(app.alert).toMatch("The solver failed");
    app.expectValue("target", 5);
    await app.type("Position of t", "6");
    app.expectVerdict("infeasible");
  });
}

test("a failure on an older instance does not count against the newer", async ({ app }) => {
  await app.open(TWO_AGENTS);
  app.holds = ({ patch }) => patch?.target === 5n;
  for (const target of ["5", "6"]) await app.type("Position of t", target);
  holder(app).say({ kind: "failed", message: "trap" });
  await app.wait();
  expect(app.alert).toBe("");
  app.expectVerdict("infeasible");
});

test("a worker that has grown is ended, and a new one takes the next edit", async ({ app }) => {
  await app.open(TWO_AGENTS);
  const [worker] = app.workers;
  const say = worker.say.bind(worker);
  worker.say = (reply) => say({ ...reply, bytes: reply.bytes + 2 ** 26 });
  await app.type("Position of t", "5");
  app.expectVerdict("feasible");
  expect(worker.isEnded).toBe(true);
  await app.type("Position of t", "6");
  app.expectVerdict("infeasible");
});

test("a search may take 256 MiB on a touch screen, and stops at its share of a small memory", async ({ app }) => {
  app.media.push("(pointer: coarse)");
  await app.open(TWO_AGENTS);
  expect(app.workers[0].start.searchBytes).toBe(256 * 2 ** 20);
  app.navigator.deviceMemory = 1 / 128;
  await app.open(UNDECIDED);
  app.expectVerdict("unknown");
  expect(app.verdict).toMatch("the 1 MiB of memory");
});

test("a question does not hold up the verdict, and is put anew after an edit", async ({ app }) => {
  app.holds = isQuestion;
  await app.open(`${NEAR_MISS}&mode=explain`);
  app.expectVerdict("infeasible");
  expect(app.text("[data-testid=furthest]")).toBe("17");
  expect(app.text("[data-testid=gamma]")).toBe("…");
  const worker = holder(app);
  app.holds = undefined;
  await app.follow(`${TWO_AGENTS}&mode=explain`);
  expect(worker.isEnded).toBe(true);
  expect(app.text("[data-testid=gamma]")).toBe("0.889");
});

test("a question that fails is reported once, and the others are answered", async ({ app }) => {
  app.holds = isQuestion;
  await app.open(`${TWO_AGENTS}&mode=explain`);
  const [{ question }] = holder(app).held;
  app.holds = undefined;
  holder(app).say({ kind: "failed", message: "trap" });
  await app.wait();
  expect(app.alert).toMatch("trap");
  expect(jobsOf(app).filter((job) => `${job.question}` === `${question}`)).toHaveLength(1);
  expect(app.text(".rules")).not.toMatch("…");
});

test("a file that is still being read gives way to what is opened after it", async ({ app }) => {
  await app.open(NEAR_MISS);
  app.holds = ({ kind }) => kind === "read";
  await app.pick("slow.csv", "target,9\n1,2");
  app.expectVerdict("pending");
  await app.follow(TWO_AGENTS);
  holder(app).resume();
  await app.wait();
  app.expectValue("target", 4);
  expect([holder(app), app.alert]).toEqual([undefined, ""]);
});
