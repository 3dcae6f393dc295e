import { expect, FIGURE_1, test } from "./app.js";

for (const [view, step] of [
  ["scan", 88],
  ["deliver", 5],
]) {
  test(`every route to a step of ${view} gives the same frame`, async ({ app, page }) => {
    await app.open(`${FIGURE_1}&view=${view}&step=${step}`);
    const frame = async () => [await app.pixels(), await page.locator(".narration, .panel").allTextContents()];
    const loaded = await frame();
    for (const keys of [
      ["ArrowRight", "ArrowRight", "ArrowLeft", "ArrowLeft"],
      ["ArrowLeft", "ArrowRight"],
      ["1", view === "scan" ? "2" : "3"],
      ["End", "Home", ...Array(step).fill("PageDown")],
    ]) {
      for (const key of keys) await page.keyboard.press(key);
      await expect.poll(frame).toEqual(loaded);
    }
  });
}

test("the transport's buttons and scrubber move through the steps", async ({ app }) => {
  await app.open(`${FIGURE_1}&view=scan&pace=entries`);
  await app.button("Last step").click();
  await app.expectStep(200);
  await app.button("Previous step").click();
  await app.expectStep(199);
  await app.scrubber.click();
  await app.expectStep(100);
  await app.button("First step").click();
  await app.expectStep(0);
});

test("a clicker steps once, whatever has the focus", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=scan&step=10`);
  const speed = page.getByRole("combobox", { name: "Speed" });
  const tab = page.getByRole("tab", { name: "Scan" });
  for (const control of [app.button("Next step"), app.scrubber, speed, tab, app.handle("a4 position")]) {
    await control.press("PageDown");
    await app.expectStep(11);
    await control.press("PageUp");
    await app.expectStep(10);
  }
  await expect(speed).toHaveValue("1");
  await app.expectValue("a4 position", 12);
});

test("keys play, pause and change the speed", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=scan`);
  await page.keyboard.press("]");
  await expect(page.getByRole("combobox", { name: "Speed" })).toHaveValue("2");
  await page.keyboard.press("Space");
  await expect(app.button("Pause")).toBeVisible();
  await page.keyboard.press("Space");
  await expect(app.button("Play")).toBeVisible();
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Help" })).toContainText("Play or pause");
});

test("shortcuts go by the letter on Dvorak, and by the place on Cyrillic", async ({ app, page }) => {
  await app.open("t=20");
  const press = (init) => page.locator("body").dispatchEvent("keydown", { ...init, bubbles: true });
  await press({ key: "n", code: "KeyL" });
  await app.expectValue("a1 position", 10);
  await press({ key: "b", code: "KeyN" });
  await press({ key: "я", code: "KeyZ", ctrlKey: true });
  await expect(app.handle("a1 position")).toHaveCount(0);
});

test("a long gap between frames does not skip ahead", async ({ app, page }) => {
  await page.addInitScript(() => {
    const waiting = new Map();
    let requests = 0;
    window.holdFrames = () => {
      window.requestAnimationFrame = (callback) => waiting.set(++requests, callback) && requests;
      window.cancelAnimationFrame = (request) => waiting.delete(request);
    };
    window.frameAfter = (milliseconds) => {
      const due = [...waiting.values()];
      waiting.clear();
      for (const callback of due) callback(performance.now() + milliseconds);
    };
  });
  await app.open(`${FIGURE_1}&view=deliver`);
  await page.evaluate(() => window.holdFrames());
  await page.keyboard.press("Space");
  await page.evaluate(() => window.frameAfter(600_000));
  await app.expectStep(1);
  expect(Number(await app.scrubber.inputValue())).toBeGreaterThan(0);
  expect(Number(await app.scrubber.inputValue())).toBeLessThan(0.1);
});

test("a clicker runs on from one view into the next, and back", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=scan&step=999`);
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Deliver");
  await page.keyboard.press("PageUp");
  await app.expectStep(200);
});

test("the last step stays the last while the instance is dragged", async ({ app }) => {
  await app.open(`${FIGURE_1}&view=deliver&step=999`);
  await app.drag("a1 range", -2);
  await app.expectValue("a1 range", 1);
  await expect(app.narration).toContainText("The message is at t = 22");
});

test("Space plays after a click, and presses a button that was reached by keyboard", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=scan`);
  await app.button("Columns").click();
  await page.keyboard.press("Space");
  await expect(app.button("Pause")).toBeVisible();
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Space");
  await expect(app.button("New sets")).toHaveAttribute("aria-pressed", "true");
});
