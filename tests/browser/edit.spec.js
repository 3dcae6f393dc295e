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

test("a dragged agent shows where it would do, and a no says why", async ({ app, page }) => {
  await app.open("t=22&agents=2:3,7:2,11:3,12:5,15:16,16:9,18:19");
  await expect(app.narration).toContainText("whichever goes first is needed again");
  const { y } = await app.field("Position of a1").boundingBox();
  await app.hold("a6 position", -1);
  await expect(page.getByTestId("leeway")).toContainText("at -8 to 8, or 13 to 15");
  await app.expectVerdict("feasible");
  await expect.poll(() => app.texts()).toContain("a6 delivers from here");
  await page.mouse.up();
  expect((await app.field("Position of a1").boundingBox()).y).toBe(y);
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

test("arrow keys nudge the focused handle", async ({ app, page }) => {
  await app.open(FIGURE_1);
  await app.handle("a4 position").click();
  await page.keyboard.press("ArrowLeft");
  await app.expectValue("a4 position", 11);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Shift+ArrowUp");
  await app.expectValue("a4 range", 15);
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
