// The browser's own settings for the size of text.

import config from "../../playwright.config.ts";
import { expect, FIGURE_1, test } from "./app.js";

const { launchOptions } = config.use;
test.use({
  launchOptions: {
    ...launchOptions,
    args: [...launchOptions.args, "--blink-settings=defaultFontSize=24,minimumFontSize=20"],
  },
});

test("text follows the default size, and an equation's number stays on one line", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=scan&pace=sets&step=16`);
  await expect(page.locator("body")).toHaveCSS("font-size", "22.5px");
  const lines = await page.getByText("(2)", { exact: true }).evaluate((number) => {
    const range = document.createRange();
    range.selectNodeContents(number);
    return new Set([...range.getClientRects()].map(({ top }) => top)).size;
  });
  expect(lines).toBe(1);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
});
