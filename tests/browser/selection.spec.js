// Several agents at once, and the whole instance.

import { expect, FIGURE_1, PHONE, sweep, test } from "./app.js";

const selected = (page) =>
  page.locator(".agent[aria-current=true] input:first-of-type").evaluateAll((all) => all.map(({ value }) => value));

const expectSelected = (page, ...names) => expect.poll(() => selected(page)).toEqual(names);

async function expectPositions(app, positions) {
  for (const [name, value] of Object.entries(positions)) await app.expectValue(`${name} position`, value);
}

async function shiftClick(app, name) {
  const { x, y } = await app.centre(`${name} position`);
  await app.page.keyboard.down("Shift");
  await app.page.mouse.click(x, y);
  await app.page.keyboard.up("Shift");
}

/** Two corners of a box around the discs of a2, a3 and a4 of Figure 1. */
async function corners(app) {
  const [low, high] = [await app.centre("a2 position"), await app.centre("a4 position")];
  return [
    { x: 6, y: high.y - 4 },
    { x: high.x + 4, y: low.y + 4 },
  ];
}

async function dragBetween({ mouse }, [from, to]) {
  await mouse.move(from.x, from.y);
  await mouse.down();
  await mouse.move(to.x, to.y, { steps: 4 });
  await mouse.up();
}

test("Shift selects several agents, and each edit of them is one undo step", async ({ app, page }) => {
  await app.open(FIGURE_1);
  for (const name of ["a1", "a2", "a4", "a3", "a2"]) await shiftClick(app, name);
  await expectSelected(page, "a1", "a3", "a4");
  await app.drag("a3 position", 3);
  await expectPositions(app, { a1: 5, a2: 7, a3: 14, a4: 15 });
  await page.keyboard.press("ArrowLeft");
  await expectPositions(app, { a1: 4, a2: 7, a3: 13, a4: 14 });
  await page.keyboard.press("d");
  await expectSelected(page, "a8", "a9", "a10");
  await expectPositions(app, { a8: 4, a9: 13, a10: 14 });
  await page.keyboard.press("Delete");
  await expect(page.locator("li.agent")).toHaveCount(7);
  await app.press("Undo");
  await expect(page.locator("li.agent")).toHaveCount(10);
  await app.press("Undo", "Undo", "Undo");
  await expectPositions(app, { a1: 2, a3: 11, a4: 12 });
  await expect(app.button("Undo")).toHaveAttribute("aria-disabled", "true");
});

test("a box selects with Shift, and without Shift the same drag pans", async ({ app, page }) => {
  await app.open(FIGURE_1);
  const [box, source] = [await corners(app), await app.centre("source")];
  await page.keyboard.down("Shift");
  await dragBetween(page, box);
  await page.keyboard.up("Shift");
  await expectSelected(page, "a2", "a3", "a4");
  expect(await app.centre("source")).toEqual(source);
  await page.keyboard.press("ArrowRight");
  await expectPositions(app, { a1: 2, a2: 8, a3: 12, a4: 13 });
  await page.keyboard.press("Escape");
  await expectSelected(page);
  await dragBetween(page, box);
  expect((await app.centre("source")).x).toBeGreaterThan(source.x + 100);
  await expectSelected(page);
});

test("the list and the keyboard select too", async ({ app, page }) => {
  await app.open(FIGURE_1);
  await app.field("Range of a2").click();
  await page.keyboard.press("Control+a");
  await expectSelected(page, "a2");
  await app.field("Name of a5").click({ modifiers: ["Shift"] });
  await app.press("Select a7");
  await expectSelected(page, "a2", "a5", "a7");
  await page.keyboard.press("Escape");

  await app.handle("a1 position").focus();
  for (const key of ["Enter", "Tab", "Tab", "Tab", "Tab", "Enter", "ArrowRight"]) await page.keyboard.press(key);
  await expectPositions(app, { a1: 3, a2: 7, a3: 12 });
  await page.keyboard.press("Control+a");
  await app.press("Delete the selected agents");
  await expect(page.locator("li.agent")).toHaveCount(0);
});

const twelve = (agent) => Array.from({ length: 12 }, (_, index) => agent(index + 1));
for (const [kind, agents] of Object.entries({
  mixed: "2:3,5:4,7:2,11:3,12:5,15:16,16:10,18:20,20:1,24:4,27:2,29:6",
  nested: twelve((number) => `16:${number}`),
  short: twelve((number) => `${2 * number}:1`),
  close: twelve((number) => `${10 + number}:${2 + (number % 3)}`),
})) {
  test(`twelve ${kind} agents all show their ranges in Present`, sweep(kind === "mixed"), async ({ app, page }) => {
    await page.setViewportSize({ width: 1024, height: 768 });
    await app.open(`t=32&agents=${agents}&present=1`);
    for (const [view, key] of Object.entries({ Edit: "1", Deliver: "3", "Try it": "4" })) {
      await page.keyboard.press(key);
      await app.settled();
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
      expect(
        (await app.texts()).filter((text) => /^range \d+$/.test(text)),
        view,
      ).toHaveLength(12);
    }
  });
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the Select tool lets a finger draw a box, tap and move", async ({ app, page }) => {
    await app.open(FIGURE_1);
    const tool = await app.button("Select").boundingBox();
    await page.touchscreen.tap(tool.x + 10, tool.y + 10);
    const touch = await app.fingers();
    async function swipe(from, to) {
      await touch("Start", from);
      await touch("Move", { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
      await touch("Move", to);
      await touch("End");
    }
    await swipe(...(await corners(app)));
    await expectSelected(page, "a2", "a3", "a4");
    const { x, y } = await app.centre("a3 position");
    await page.touchscreen.tap(x, y);
    await expectSelected(page, "a2", "a4");
    const start = await app.centre("a2 position");
    await swipe(start, { x: start.x + 2 * (await app.unit()), y: start.y });
    await expectPositions(app, { a2: 9, a3: 11, a4: 14 });
  });
});
