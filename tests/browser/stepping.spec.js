import { expect, FIGURE_1, test } from "./app.js";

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

test("Space plays after a click, and presses a button that was reached by keyboard", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=scan`);
  await app.button("Watch").click();
  await page.keyboard.press("Space");
  await expect(app.button("Pause")).toBeVisible();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Space");
  await expect(app.button("Predict")).toHaveAttribute("aria-pressed", "true");
});
