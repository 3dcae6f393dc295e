import { expect, FIGURE_1, test } from "./app.js";

/** Runs in the page. The background that an element keeps where the system's colours are forced. */
function keptBackground(element) {
  const { forcedColorAdjust, backgroundColor } = getComputedStyle(element);
  const isBlank = ["rgba(0, 0, 0, 0)", getComputedStyle(document.body).backgroundColor].includes(backgroundColor);
  return forcedColorAdjust === "none" && !isBlank ? backgroundColor : undefined;
}

test("state shows in forced colours, and the page opts out of Dark Reader", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=deliver&step=5`);
  await expect(page.locator("meta[name=darkreader-lock]")).toHaveCount(1);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ forcedColors: "active", colorScheme });
    for (const [on, off] of [
      [page.getByRole("tab", { name: "Deliver" }), page.getByRole("tab", { name: "Scan" })],
      [page.locator("[aria-current] .leg"), page.locator(".leg").first()],
      [page.locator(".battery > span").last(), page.locator(".battery").last()],
    ]) {
      await expect.poll(() => on.evaluate(keptBackground)).toBeDefined();
      expect(await off.evaluate(keptBackground)).toBeUndefined();
    }
    for (const drawing of [app.scrubber, ...(await page.locator(".sample").all())])
      await expect(drawing).toHaveCSS("forced-color-adjust", "none");
  }
});
