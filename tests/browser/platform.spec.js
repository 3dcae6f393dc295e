import { expect, FIGURE_1, PHONE, TWO_AGENTS, test, UNDECIDED } from "./app.js";

test("the canvas has one pixel per device pixel, also after the ratio changes", async ({ app, page }) => {
  await app.open(FIGURE_1);
  const session = await page.context().newCDPSession(page);
  for (const [index, ratio] of [1, 1.25, 2, 1].entries()) {
    const metrics = { width: 1366 - index, height: 768, deviceScaleFactor: ratio, mobile: false };
    await session.send("Emulation.setDeviceMetricsOverride", metrics);
    const error = (canvas, ratio) =>
      Math.max(
        Math.abs(canvas.width - canvas.getBoundingClientRect().width * ratio),
        Math.abs(canvas.height - canvas.getBoundingClientRect().height * ratio),
      );
    await expect.poll(() => app.canvas.evaluate(error, ratio)).toBeLessThan(0.05);
  }
});

test("a cancelled search is unknown, and can be tried again", async ({ app, page }) => {
  await page.goto(`${app.address}#${UNDECIDED}`);
  await app.button("Cancel").click();
  await app.expectVerdict("unknown");
  await app.button("Try again").click();
  await app.expectVerdict("pending");
});

test("thousands of agents are summarised, and one can be picked and dragged", async ({ app, page }) => {
  await app.open();
  await app.generate(5000, 1);
  await expect(app.verdict).toContainText("of 5,000 agents");
  expect(await page.getByRole("list", { name: "Agents" }).getByRole("listitem").count()).toBeLessThan(60);
  await page.mouse.click(500, 250);
  const name = await page.getByRole("slider", { name: /position$/ }).getAttribute("aria-label");
  const before = await app.handle(name).getAttribute("aria-valuetext");
  await expect(page.locator("li.agent[aria-current=true]")).toBeInViewport();
  await app.drag(name, 2000);
  await expect(app.handle(name)).not.toHaveAttribute("aria-valuetext", before);
});

test("without WebAssembly the page says so", async ({ app, page }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(app.address);
  await expect(app.alert).toContainText("needs WebAssembly");
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the page says so", async ({ page, address }) => {
    await page.goto(address);
    await expect(page.locator("body")).toContainText("JavaScript");
  });
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a tap outside closes a menu, also where the browser would not", async ({ app, page }) => {
    await app.open(TWO_AGENTS);
    const menu = page.locator("#files");
    await menu.evaluate((menu) => (menu.popover = "manual"));
    for (const outside of [() => page.touchscreen.tap(3, 840), () => app.button("File").tap()]) {
      await app.button("File").tap();
      await expect(menu).toBeVisible();
      await outside();
      await expect(menu).toBeHidden();
    }
  });
});
