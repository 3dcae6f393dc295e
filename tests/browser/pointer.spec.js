import { expect, FIGURE_1, PHONE, test } from "./app.js";

test("a drag goes on outside the stage, and ends where it is let go", async ({ app, page }) => {
  await app.open(FIGURE_1);
  const { x, unit } = await app.hold("a2 position", 1);
  await page.mouse.move(x + 3 * unit, -50);
  await page.mouse.up();
  await page.mouse.move(x + 8 * unit, 200);
  await app.expectValue("a2 position", 10);
});

test("handles are hit under CSS scale and scroll", async ({ app, page }) => {
  await app.open(FIGURE_1);
  await page.addStyleTag({ content: "#app { scale: 0.6; margin: 500px 0 }" });
  await page.evaluate(() => scrollTo(0, 430));
  await app.drag("a3 position", 4);
  await app.expectValue("a3 position", 15);
});

test("a pen drags like a mouse", async ({ app, page }) => {
  await app.open(FIGURE_1);
  const [{ x, y }, unit] = [await app.centre("a2 position"), await app.unit()];
  const session = await page.context().newCDPSession(page);
  const pen = (type, x) =>
    session.send("Input.dispatchMouseEvent", { type, x, y, button: "left", clickCount: 1, pointerType: "pen" });
  await pen("mousePressed", x);
  await pen("mouseMoved", x + 3 * unit);
  await pen("mouseReleased", x + 3 * unit);
  await app.expectValue("a2 position", 10);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  async function swipe(touch, from, dx, dy) {
    await touch("Start", from);
    for (let part = 1; part <= 8; part++)
      await touch("Move", { x: from.x + (dx * part) / 8, y: from.y + (dy * part) / 8 });
  }

  test("a finger drags a handle without scrolling, and scrolls on the empty stage", async ({ app, page }) => {
    await app.open(FIGURE_1);
    const [touch, unit] = [await app.fingers(), await app.unit()];
    await swipe(touch, await app.centre("a2 position"), 3 * unit, -90);
    await touch("End");
    await app.expectValue("a2 position", 10);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await swipe(touch, { x: 60, y: 540 }, 0, -200);
    await touch("End");
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });

  test("a second finger gives up the drag and zooms", async ({ app }) => {
    await app.open(FIGURE_1);
    const [touch, unit, start] = [await app.fingers(), await app.unit(), await app.centre("a2 position")];
    await swipe(touch, start, 3 * unit, 0);
    await app.expectValue("a2 position", 10);
    const first = { x: start.x + 3 * unit, y: start.y };
    await touch("Start", first, { x: first.x + 60, y: first.y });
    await touch("Move", first, { x: first.x + 120, y: first.y });
    await touch("End");
    await app.expectValue("a2 position", 7);
    await expect(app.button("Undo")).toBeDisabled();
    expect((await app.centre("a3 position")).x - (await app.centre("a2 position")).x).toBeGreaterThan(7 * unit);
  });

  test("a tap on a narrow column lists its sets", async ({ app, page }) => {
    await app.open(`${FIGURE_1}&view=scan&step=999`);
    await page.touchscreen.tap((await app.centre("a3 position")).x, (await app.centre("source")).y + 85);
    await expect(page.getByRole("region", { name: "27 sets at p = 11" })).toBeVisible();
  });
});
