import { expect, FIGURE_1, test } from "./app.js";

test("the page opts out of Dark Reader", async ({ app, page }) => {
  await app.open();
  await expect(page.locator("meta[name=darkreader-lock]")).toHaveCount(1);
});

/** The share of an element's pixels that stand out from the page's ground. */
async function inked(locator) {
  const png = (await locator.screenshot()).toString("base64");
  return locator.evaluate(async (_, png) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const greens = context.getImageData(0, 0, image.width, image.height).data.filter((_, index) => index % 4 === 1);
    const ground = matchMedia("(prefers-color-scheme: dark)").matches ? 0 : 255;
    return greens.filter((green) => Math.abs(green - ground) > 80).length / greens.length;
  }, png);
}

for (const colorScheme of ["light", "dark"]) {
  test(`state shows in ${colorScheme} forced colours`, async ({ app, page }) => {
    await page.emulateMedia({ forcedColors: "active", colorScheme });
    await app.open(`${FIGURE_1}&view=deliver&step=5`);
    const batteries = page.locator(".battery");
    for (const [on, off] of [
      [page.getByRole("tab", { name: "Deliver" }), page.getByRole("tab", { name: "Scan" })],
      [app.button("In turns"), app.button("All at once")],
      [page.locator("[aria-current] .leg"), page.locator(".leg").first()],
      [batteries.last(), batteries.first()],
    ]) {
      expect(await inked(on)).toBeGreaterThan((await inked(off)) + 0.3);
    }
    for (const drawing of [app.scrubber, ...(await page.locator(".sample").all())]) {
      expect(await inked(drawing)).toBeGreaterThan(0.15);
    }
  });
}
