import { expect, FIGURE_1, TWO_AGENTS, test } from "./app.js";

for (const view of ["edit", "scan", "deliver"]) {
  test(`agents, ranges, s and t can be dragged in ${view}`, async ({ app }) => {
    await app.open(`${FIGURE_1}&view=${view}&step=6`);
    for (const [name, units, value] of [
      ["a4 position", -3, 9],
      ["a3 range", 2, 5],
      ["source", 2, 2],
      ["target", -4, 18],
    ]) {
      await app.drag(name, units);
      app.expectValue(name, value);
    }
  });
}

test("the left end of a band changes the range too, and never below zero", async ({ app }) => {
  await app.open(FIGURE_1);
  const [{ x, y }, unit] = [app.centre("a3 position"), app.unit()];
  await app.pointer("move", { x: x - 3 * unit, y });
  await app.pointer("down");
  await app.pointer("move", { x: x - 5 * unit, y });
  app.expectValue("a3 range", 5);
  await app.pointer("move", { x: x + 4 * unit, y });
  await app.pointer("up");
  app.expectValue("a3 range", 0);
  app.expectValue("a3 position", 11);
  await app.drag("a3 range", 2);
  app.expectValue("a3 range", 2);
});

test("a gesture is one step to undo and redo", async ({ app }) => {
  await app.open(FIGURE_1);
  await app.drag("a2 position", 5);
  await app.drag("a1 range", 2);
  await app.press("Undo");
  app.expectValue("a1 range", 3);
  app.expectValue("a2 position", 12);
  await app.key("Control+z");
  app.expectValue("a2 position", 7);
  expect(app.button("Undo").getAttribute("aria-disabled")).toBe("true");
  await app.key("Control+Shift+z");
  app.expectValue("a2 position", 12);
  await app.press("Redo");
  app.expectValue("a1 range", 5);
});

test("agents are duplicated, renamed and deleted, and a name stays text", async ({ app }) => {
  await app.open(TWO_AGENTS);
  await app.press("Duplicate a2");
  app.expectValue("a3 range", 5);
  await app.press("Delete a2");
  await app.type("Name of a3", "a1");
  expect(app.alert).toBe("Two agents cannot both be called “a1”.");
  await app.type("Name of a3", "<i>Zoë</i>");
  app.expectValue("<i>Zoë</i> position", 2);
  await app.show("Deliver");
  for (const _ of [1, 2, 3]) await app.key("ArrowRight");
  expect(app.narration).toMatch("<i>Zoë</i> walks 1");
  await app.pointer("down", app.centre("a1 position"));
  await app.pointer("up");
  await app.key("Delete");
  app.expectVerdict("infeasible");
});

test("typed values are exact, and a bad one is named and kept for correction", async ({ app }) => {
  await app.open(TWO_AGENTS);
  await app.type("Position of t", "5.000000000000000000000000000001");
  app.expectVerdict("infeasible");
  expect(app.verdict).toMatch("0.000000000000000000000000000001 short");
  await app.key("Control+z");
  app.expectValue("target", 4);
  await app.type("Range of a1", "-2");
  expect(app.alert).toBe("The range of a1 is -2, but a range cannot be negative.");
  expect(app.field("Range of a1").value).toBe("-2");
  app.expectValue("a1 range", 2);
  await app.type("Range of a1", "2.5");
  expect(app.alert).toBe("");
  app.expectValue("a1 range", 2.5);
});

test("2^53 + 1 is exact in fields, labels and sentences, and moves by one unit", async ({ app }) => {
  const big = 2n ** 53n + 1n;
  await app.open(`s=${big - 3n}&t=${big}&agents=${big - 2n}:4`);
  app.expectValue("target", big);
  expect(app.field("Position of t").value).toBe(`${big}`);
  expect(app.texts).toContain(`t = ${big}`);
  app.find(".handle", "target").focus();
  await app.key("ArrowRight");
  app.expectValue("target", big + 1n);
  expect(app.verdict).toMatch(`gets to ${big}, which is 1 short`);
  await app.show("Deliver");
  await app.key("End");
  expect(app.narration).toMatch(`stranded at ${big}`);
});

test("drags snap to the grid unless that is switched off", async ({ app }) => {
  await app.open("t=1000&agents=503:100");
  await app.drag("a1 position", 104);
  app.expectValue("a1 position", 610);
  await app.check("Snap to grid");
  app.find(".handle", "a1 position").focus();
  await app.key("ArrowRight");
  app.expectValue("a1 position", 611);
});

test("every example does what its line says", async ({ app }) => {
  await app.open();
  for (const [example, detail] of [
    ["Furthest first fails", "uses 2 of 2"],
    ["Same place, two orders", "uses 2 of 2"],
    ["Every greedy rule fails", "uses 3 of 3"],
    ["A near miss", "which is 1 short"],
    ["Outside and on the source", "uses 4 of 5"],
    ["An empty line", "20 short"],
    ["Figure 1", "of 7 agents"],
  ]) {
    await app.choose(example);
    expect(app.verdict).toMatch(detail);
  }
});

test("a seed gives the same random instance, and too many agents are refused", async ({ app }) => {
  await app.open();
  const picture = async (seed) => {
    await app.generate(9, seed);
    return app.texts;
  };
  const first = await picture(5);
  expect(await picture(6)).not.toEqual(first);
  expect(await picture(5)).toEqual(first);
  await app.generate(200_001, 5);
  expect(app.alert).toMatch("limit of 200,000");
  expect(app.verdict).toMatch("of 9 agents");
});

test("a bad link is explained and leaves the work alone", async ({ app }) => {
  await app.open(TWO_AGENTS);
  await app.follow("t=4&agents=1:2,oops");
  expect(app.alert).toMatch("Agent 2 of the link is “oops”");
  app.expectValue("a2 range", 5);
});

test("the stage is fitted to each instance that is opened", async ({ app }) => {
  await app.open(TWO_AGENTS);
  const fitted = app.unit();
  await app.choose("Figure 1");
  expect(app.unit()).toBeLessThan(fitted);
  await app.pick("two.csv", "target,4\n1,2\n2,5");
  expect(app.unit()).toBe(fitted);
});

const INTERRUPTIONS = {
  Escape: [(app) => app.key("Escape"), 7],
  undo: [(app) => app.key("Control+z"), 7],
  "a cancelled pointer": [(app) => app.pointer("cancel"), 7],
  "leaving the window": [(app) => app.fire(app.window, "blur"), 9],
  "a new link": [(app) => app.follow("t=22&agents=1:2,4:5"), 4],
};

for (const [name, [interrupt, position]] of Object.entries(INTERRUPTIONS)) {
  test(`${name} ends a drag`, async ({ app }) => {
    await app.open(FIGURE_1);
    const { x, y, unit } = await app.hold("a2 position", 2);
    app.expectValue("a2 position", 9);
    await interrupt(app);
    app.expectValue("a2 position", position);
    await app.pointer("move", { x: x + 6 * unit, y });
    await app.pointer("up");
    app.expectValue("a2 position", position);
  });
}

test("deleting the dragged agent leaves one sound step to undo", async ({ app }) => {
  await app.open(FIGURE_1);
  const { x, y, unit } = await app.hold("a2 position", 2);
  await app.key("Delete");
  await app.pointer("move", { x: x + 6 * unit, y });
  await app.pointer("up");
  expect(app.value("a2 position")).toBeUndefined();
  app.expectValue("a3 position", 11);
  await app.press("Undo");
  app.expectValue("a2 position", 7);
  expect(app.button("Undo").getAttribute("aria-disabled")).toBe("true");
});

test("among a crowd, a box selects by position", async ({ app }) => {
  const agents = Array.from({ length: 1000 }, (_, index) => `${index}:3`);
  await app.open(`t=1000&agents=${agents}`);
  const [{ x }, unit] = [app.centre("source"), app.unit()];
  await app.press("Select");
  await app.pointer("down", { x: x - 10 * unit, y: 150 });
  await app.pointer("move", { x: x + 300 * unit, y: 150 });
  await app.pointer("up");
  expect(app.text(".edit-tools")).toMatch(/(299|30[0-2]) selected/);
  await app.key("Delete");
  app.expectVerdict("infeasible");
  await app.press("Undo");
  app.expectVerdict("feasible");
});

test("mirroring and scaling are exact, and what does not fit changes nothing", async ({ app }) => {
  await app.open(FIGURE_1);
  await app.press("Mirror or scale");
  await app.press("Mirror");
  app.expectValue("source", 22);
  app.expectValue("a1 position", 20);
  app.expectValue("a7 position", 4);
  await app.type("Factor", "0.5");
  app.expectValue("a1 range", 1.5);
  app.expectVerdict("feasible");
  for (const [factor, cause] of [
    [`1${"0".repeat(35)}`, "The source is"],
    ["0", "above 0"],
    ["-2", "above 0"],
    ["half", "“half”"],
  ]) {
    await app.type("Factor", factor);
    expect(app.alert).toMatch(cause);
    app.expectValue("source", 11);
  }
  await app.press("Undo", "Undo");
  app.expectValue("target", 22);
});

test("a field for a whole number takes the digits of other scripts", async ({ app }) => {
  await app.open(FIGURE_1);
  await app.generate("１３", "٤٢");
  expect(app.verdict).toMatch(/ 13 agents/);
  expect(app.button(/^Examples/).textContent).toMatch("seed 42");
});

test("the theme follows the system and the switch", async ({ app }) => {
  const ground = () => app.state.picture.value.theme.paper;
  app.media.push("(prefers-color-scheme: dark)");
  await app.open();
  expect(ground()).toBe("#12161f");
  await app.press("Switch between light and dark");
  expect(ground()).toBe("#ffffff");
});

test("a new agent that is dragged off the stage again is not left selected", async ({ app }) => {
  await app.open(FIGURE_1);
  const drag = app.state.dragNewAgent();
  drag.move([400, 100]);
  expect(app.state.selection.value.size).toBe(1);
  drag.move([400, -10]);
  drag.finish();
  expect(app.state.selection.value.size).toBe(0);
});
