import { expect, FIGURE_1, TWO_AGENTS, test } from "./app.js";

test("the page opens on Figure 1, solved, with nothing to scroll", async ({ app, page }) => {
  await app.open();
  await app.expectVerdict("feasible");
  await app.expectValue("a4 position", 12);
  await app.expectValue("a7 range", 20);
  for (const view of ["Edit", "Scan", "Deliver"]) {
    await app.show(view);
    expect(await page.evaluate(() => [document.body.scrollWidth, document.body.scrollHeight])).toEqual([1366, 768]);
  }
});

test("the verdict and the legs follow a drag before it ends", async ({ app, page }) => {
  await app.open(TWO_AGENTS);
  expect(await app.texts()).toContain("1 to 4");
  const { x, y, unit } = await app.hold("target", 1);
  await expect.poll(() => app.texts()).toContain("1 to 5");
  await page.mouse.move(x + 2 * unit, y);
  await app.expectVerdict("infeasible");
  await expect(app.verdict).toContainText("gets to 5, which is 1 short");
  await page.mouse.up();
  await app.expectValue("target", 6);
});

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
      await app.expectValue(name, value);
    }
  });
}

test("the left end of a band changes the range too, and never below zero", async ({ app, page }) => {
  await app.open(FIGURE_1);
  const [{ x, y }, unit] = [await app.centre("a3 position"), await app.unit()];
  await page.mouse.move(x - 3 * unit, y);
  await page.mouse.down();
  await page.mouse.move(x - 5 * unit, y, { steps: 3 });
  await app.expectValue("a3 range", 5);
  await page.mouse.move(x + 4 * unit, y, { steps: 3 });
  await page.mouse.up();
  await app.expectValue("a3 range", 0);
  await app.expectValue("a3 position", 11);
  await app.drag("a3 range", 2);
  await app.expectValue("a3 range", 2);
});

test("a gesture is one step to undo and redo", async ({ app, page }) => {
  await app.open(FIGURE_1);
  await app.drag("a2 position", 5);
  await app.drag("a1 range", 2);
  await app.button("Undo").click();
  await app.expectValue("a1 range", 3);
  await app.expectValue("a2 position", 12);
  await page.keyboard.press("Control+z");
  await app.expectValue("a2 position", 7);
  await expect(app.button("Undo")).toBeDisabled();
  await page.keyboard.press("Control+Shift+z");
  await app.expectValue("a2 position", 12);
  await app.button("Redo").click();
  await app.expectValue("a1 range", 5);
});

test("an agent comes from the palette, a double-click or a click", async ({ app, page }) => {
  await app.open("t=20");
  const [source, unit] = [await app.centre("source"), await app.unit()];
  await app.button("Add agent").hover();
  await page.mouse.down();
  await page.mouse.move(source.x + 6 * unit, 120, { steps: 6 });
  await app.expectValue("a1 position", 6);
  await page.mouse.up();
  await page.mouse.dblclick(source.x + 17 * unit, 90);
  await app.expectValue("a2 position", 17);
  await app.button("Add agent").click();
  await app.expectValue("a3 position", 10);
  await expect(page.getByRole("slider", { name: /position$/ })).toHaveCount(3);
});

test("an agent that is dropped beside the stage is not added", async ({ app, page }) => {
  await app.open("t=20");
  await app.button("Add agent").hover();
  await page.mouse.down();
  await page.mouse.move(400, 150, { steps: 4 });
  await expect(app.handle("a1 position")).toBeVisible();
  await page.mouse.move(1200, 500, { steps: 4 });
  await page.mouse.up();
  await expect(app.handle("a1 position")).toHaveCount(0);
  await expect(app.button("Undo")).toBeDisabled();
});

test("agents are duplicated, renamed and deleted, and a name stays text", async ({ app, page }) => {
  await app.open(TWO_AGENTS);
  await app.button("Duplicate a2").click();
  await app.expectValue("a3 range", 5);
  await app.button("Delete a2").click();
  await app.type("Name of a3", "a1");
  await expect(app.alert).toHaveText("Two agents cannot both be called “a1”.");
  await app.type("Name of a3", "<i>Zoë</i>");
  await app.expectValue("<i>Zoë</i> position", 2);
  await app.show("Deliver");
  for (const _ of [1, 2, 3]) await page.keyboard.press("ArrowRight");
  await expect(app.narration).toContainText("<i>Zoë</i> walks 1");
  await app.handle("a1 position").click();
  await page.keyboard.press("Delete");
  await app.expectVerdict("infeasible");
});

test("typed values are exact, and a bad one is named and kept for correction", async ({ app, page }) => {
  await app.open(TWO_AGENTS);
  await app.type("Position of t", "5.000000000000000000000000000001");
  await app.expectVerdict("infeasible");
  await expect(app.verdict).toContainText("0.000000000000000000000000000001 short");
  await page.keyboard.press("Control+z");
  await app.expectValue("target", 4);
  await app.type("Range of a1", "-2");
  await expect(app.alert).toHaveText("The range of a1 is -2, but a range cannot be negative.");
  await expect(app.field("Range of a1")).toHaveValue("-2");
  await app.expectValue("a1 range", 2);
  await app.type("Range of a1", "2.5");
  await expect(app.alert).toHaveCount(0);
  await app.expectValue("a1 range", 2.5);
});

test("2^53 + 1 is exact in fields, labels and sentences, and moves by one unit", async ({ app, page }) => {
  const big = 2n ** 53n + 1n;
  await app.open(`s=${big - 3n}&t=${big}&agents=${big - 2n}:4`);
  await app.expectValue("target", big);
  await expect(app.field("Position of t")).toHaveValue(`${big}`);
  expect(await app.texts()).toContain(`t = ${big}`);
  await app.handle("target").press("ArrowRight");
  await app.expectValue("target", big + 1n);
  await expect(app.verdict).toContainText(`gets to ${big}, which is 1 short`);
  await app.show("Deliver");
  await page.keyboard.press("End");
  await expect(app.narration).toContainText(`stranded at ${big}`);
});

test("arrow keys nudge the focused handle", async ({ app, page }) => {
  await app.open(FIGURE_1);
  await app.handle("a4 position").click();
  await page.keyboard.press("ArrowLeft");
  await app.expectValue("a4 position", 11);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Shift+ArrowUp");
  await app.expectValue("a4 range", 15);
});

test("drags snap to the grid unless that is switched off", async ({ app, page }) => {
  await app.open("t=1000&agents=503:100");
  await app.drag("a1 position", 104);
  await app.expectValue("a1 position", 610);
  await page.getByRole("checkbox", { name: "Snap to grid" }).uncheck();
  await app.handle("a1 position").press("ArrowRight");
  await app.expectValue("a1 position", 611);
});

test("the stage pans, zooms about the pointer, and fits", async ({ app, page }) => {
  await app.open(FIGURE_1);
  const [before, unit] = [await app.centre("a3 position"), await app.unit()];
  await page.mouse.move(before.x, 690);
  await page.mouse.down();
  await page.mouse.move(before.x - 100, 690, { steps: 3 });
  await page.mouse.up();
  expect((await app.centre("a3 position")).x).toBeCloseTo(before.x - 100, 0);
  await page.mouse.wheel(0, -300);
  await expect.poll(async () => (await app.centre("a4 position")).x - before.x + 100).toBeGreaterThan(1.5 * unit);
  expect(Math.abs((await app.centre("a3 position")).x - before.x + 100)).toBeLessThan(2);
  await app.button("Fit").click();
  await expect.poll(() => app.centre("a3 position")).toEqual(before);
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
    await expect(app.verdict).toContainText(detail);
  }
});

test("a seed gives the same random instance, and too many agents are refused", async ({ app }) => {
  await app.open();
  const picture = async (seed) => {
    await app.generate(9, seed);
    await app.settled();
    return app.pixels();
  };
  const first = await picture(5);
  expect(await picture(6)).not.toBe(first);
  expect(await picture(5)).toBe(first);
  await app.generate(200_001, 5);
  await expect(app.alert).toContainText("limit of 200,000");
  await expect(app.verdict).toContainText("of 9 agents");
});

test("a bad link is explained and leaves the work alone", async ({ app, page }) => {
  await app.open(TWO_AGENTS);
  await page.goto(`${app.address}#t=4&agents=1:2,oops`);
  await expect(app.alert).toContainText("Agent 2 of the link is “oops”");
  await app.expectValue("a2 range", 5);
});

test("embed=1 hides the chrome", async ({ app, page }) => {
  await app.open(`${TWO_AGENTS}&view=deliver&embed=1`);
  await expect(page.getByRole("tab")).toHaveCount(0);
  await expect(app.button("Play")).toBeVisible();
});

test("the stage is fitted to each instance that is opened", async ({ app }) => {
  await app.open(TWO_AGENTS);
  const fitted = await app.unit();
  await app.choose("Figure 1");
  await expect.poll(() => app.unit()).toBeLessThan(fitted);
  await app.pick({ name: "two.csv", mimeType: "text/csv", buffer: Buffer.from("target,4\n1,2\n2,5") });
  await expect.poll(() => app.unit()).toBe(fitted);
});
