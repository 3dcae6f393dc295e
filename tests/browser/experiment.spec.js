import { expect, PHONE, test } from "./app.js";

const SMALL = "view=experiment&n=30,200&r=0.04,0.1,0.2&trials=30&seed=7";

const status = (page) => page.locator(".tally");
const cursor = (page) => page.getByRole("button", { name: /^Cells of the plot/ });

async function finish(app, link) {
  await app.visit(link);
  await expect(status(app.page)).toContainText("Done");
}

/** The middle of the cell at which the keyboard starts: 200 agents, and ranges up to 0.1. */
async function middleCell(page) {
  const { x, y, width, height } = await cursor(page).boundingBox();
  return [x + width / 2, y + height / 2];
}

test("a click opens an instance that the rule missed, and Back returns", async ({ app, page }) => {
  await finish(app, `${SMALL}&plot=furthestCarry`);
  await cursor(page).focus();
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowUp");
  await expect(page.locator(".narration")).toContainText(/30 agents, ranges up to 0.2.*one that it misses/);
  await page.mouse.click(...(await middleCell(page)));
  await expect(app.verdict).toHaveAttribute("data-verdict", "feasible");
  await expect(page.getByRole("button", { name: /^Examples/ })).toContainText("Missed by “Furthest carry”: n = 30");
  await expect(page.getByRole("button", { name: /^Furthest carry/ })).toContainText("stops at");
  await expect(page).toHaveURL(/mode=explain/);
  await page.goBack();
  await expect(status(page)).toContainText("Done");
  await expect(page.getByRole("combobox", { name: "Colour shows" })).toHaveValue("furthestCarry");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the first tap tells of a cell, and the second opens it", async ({ app, page }) => {
    await finish(app, SMALL);
    await page.touchscreen.tap(...(await middleCell(page)));
    await expect(app.narration).toContainText("of 30 trials");
    await page.touchscreen.tap(...(await middleCell(page)));
    await app.settled();
  });
});
