import { expect, FIGURE_1, test } from "./app.js";

const RUNNING = "t=11&agents=1:3,4:1,5:6,11:11";
const ONE_SHORT = "t=22&agents=2:3,7:2,11:3,12:5,15:16,16:9,18:19";
const ZEROS = "0".repeat(28);
/** a2 delivers from 3ZEROS7 at the furthest, which no grid line of the picture meets. */
const LONG = `t=8${ZEROS}0&agents=0:2${ZEROS}0,5${ZEROS}0:7${ZEROS}7`;

const leeway = (app) => app.text("[data-testid=leeway]");
const leewayJobs = (app) => app.workers.flatMap(({ jobs }) => jobs).filter((job) => job.question?.[0] === "leeway");

async function focus(app, name) {
  app.find(".handle", name).focus();
  await app.wait();
}

test("a focused agent tells from where it delivers, and the least range that would do", async ({ app }) => {
  await app.open(ONE_SHORT);
  await focus(app, "a6 position");
  expect(leeway(app)).toMatch(/range 9, a6 .* at -8 to 8, or 13 to 15\. .* needs range 10\./);
  expect(app.texts).toEqual(expect.arrayContaining(["a6 delivers from here", "range 10 would do"]));
  await app.open(RUNNING);
  await focus(app, "a2 range");
  expect(leeway(app)).toMatch("at 0, 2, 4 to 5, or 10.");
  await app.open(FIGURE_1);
  await focus(app, "a2 position");
  expect(leeway(app)).toMatch("The others deliver without a2");
});

test("a mirrored line with decimals has the same leeway, mirrored", async ({ app }) => {
  await app.open("t=-1.1&agents=-0.1:0.3,-0.4:0.1,-0.5:0.6,-1.1:1.1");
  await focus(app, "a2 position");
  expect(leeway(app)).toMatch(/at -1, -0\.5 to -0\.4, -0\.2, or 0\. .* range 0\.1\./);
});

test("the ends tell how far they may go", async ({ app }) => {
  await app.open(ONE_SHORT);
  await focus(app, "target");
  expect(leeway(app)).toMatch("as far as 21");
  expect(app.texts).toContain("t may go to 21");
  await focus(app, "source");
  expect(app.texts).toContain("s may go to 1");
});

test("one answer serves a whole drag among many agents", async ({ app }) => {
  await app.open(`${RUNNING}${",99:0".repeat(200)}`);
  await app.click(app.button("Select a2"));
  await app.hold("a2 position", 0);
  const asked = leewayJobs(app).length;
  for (const pixels of [20, 40, 60]) await app.pointer("move", { ...app.mouse, x: app.mouse.x + pixels });
  expect(leeway(app)).toMatch("at 0, 2, 4 to 5, or 10.");
  expect(leewayJobs(app)).toHaveLength(asked);
  await app.pointer("up");
  expect(leeway(app)).toMatch("needs range");
});

test("a drag and the keyboard land exactly on an edge, with 30 digits", async ({ app }) => {
  await app.open(LONG);
  const [first, second] = [app.centre("a1 position"), app.centre("a2 position")];
  await app.pointer("down", second);
  await app.pointer("move", { ...second, x: second.x - 20 });
  await app.pointer("move", { ...second, x: first.x + 0.6 * (second.x - first.x) + 3 });
  await app.pointer("up");
  app.expectValue("a2 position", `3${ZEROS}7`);
  app.expectVerdict("feasible");

  await app.open(LONG);
  await focus(app, "a2 position");
  const visited = [];
  while (app.attribute("[data-verdict]", "data-verdict") === "infeasible" && visited.length < 99) {
    await app.key("ArrowLeft");
    visited.push(app.value("a2 position"));
  }
  expect(visited.at(-1)).toBe(`3${ZEROS}7`);
});

test("an answer for an instance that has since changed is never shown", async ({ app }) => {
  await app.open(RUNNING);
  app.holds = (job) => job.question?.[0] === "leeway";
  await focus(app, "a2 position");
  await app.type("Position of t", "10");
  await focus(app, "a2 position");
  expect(leeway(app)).toBe("");
  for (const worker of app.workers) worker.resume();
  await app.wait();
  expect(leeway(app)).toBe("");
  app.holds = undefined;
  for (const worker of app.workers) worker.resume();
  await app.wait();
  expect(leeway(app)).toMatch("The others deliver without a2");
});

test("what the budget leaves open is told as unknown", async ({ app }) => {
  app.millisecondsPerCheck = 5000;
  await app.open(ONE_SHORT);
  await focus(app, "a6 position");
  expect(leeway(app)).toMatch("unknown");
  expect(app.texts).not.toContain("a6 delivers from here");
});

test("neither leeway nor reason shows while an answer is hidden", async ({ app }) => {
  for (const hidden of ["hide=1", "hide=schedule", "hide=verdict", "exercise=1"]) {
    await app.open(`${ONE_SHORT}&${hidden}`);
    await app.show("Edit");
    expect(app.text(".narration h2")).not.toBe("Why not?");
    await focus(app, "a6 position");
    expect([leeway(app), leewayJobs(app)], hidden).toEqual(["", []]);
  }
});

test("a figure that counts in whole steps says so", async ({ app }) => {
  await app.open("t=10&agents=6:5,0:1,8:7");
  await focus(app, "a1 position");
  expect(leeway(app)).toMatch("it needs range 10. The figures count in steps of 1.");
  await app.type("Range of a1", "9.5");
  app.expectVerdict("feasible");
  await focus(app, "source");
  expect(leeway(app)).toMatch("The figures count in steps of 0.1.");
});
