import { readFileSync } from "node:fs";
import { expect, FIGURE_1, PHONE, test } from "./app.js";

const SMALL = "view=experiment&n=30,200&r=0.04,0.1,0.2&trials=30&seed=7";
const ENDLESS = "view=experiment&n=100,1000&r=0.01,0.06&trials=1000000";

const status = (page) => page.locator(".tally");
const cursor = (page) => page.getByRole("button", { name: /^Cells of the plot/ });

async function finish(app, link) {
  await app.visit(link);
  await expect(status(app.page)).toContainText("Done");
}

async function saved(app, label) {
  await app.press("File");
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.press(label)]);
  return readFileSync(await download.path(), "utf8");
}

/** The middle of the cell at which the keyboard starts: 200 agents, and ranges up to 0.1. */
async function middleCell(page) {
  const { x, y, width, height } = await cursor(page).boundingBox();
  return [x + width / 2, y + height / 2];
}

test("the counts are the program's, and the picture can be saved", async ({ app, page }) => {
  await finish(app, SMALL);
  const rows = (csv) =>
    csv
      .trim()
      .split(/\r?\n/)
      .map((row) => row.replace(/,\w+$/, ""));
  // The Rust tests hold the program to the same file. It leaves out the entries, which a faster search may change.
  const expected = readFileSync(new URL("../data/experiment.csv", import.meta.url), "utf8")
    .trim()
    .split("\n");
  expect(rows(await saved(app, "CSV"))).toEqual(expected);
  expect(await saved(app, "SVG")).toMatch(/30 trials in each cell, seed 7.*r = 2 ln n \/ n/s);
  expect(await saved(app, "TikZ")).toContain("tikzpicture");
  await app.press("As text");
  await expect(page.getByRole("dialog").locator("tbody tr")).toHaveCount(6);
  await expect(page.getByRole("dialog")).not.toContainText("must go from");
});

test("it opens from the menu, is no tab, and leaves the user's work alone", async ({ app, page }) => {
  await app.open(FIGURE_1);
  await page.getByRole("button", { name: /^Examples/ }).click();
  await page.getByRole("button", { name: /^Experiment/ }).click();
  await expect(page).toHaveURL(/view=experiment.*&trials=100&seed=1$/);
  await expect(page.getByRole("tab")).toHaveCount(5);
  await expect(app.verdict).toHaveCount(0);
  for (const key of ["n", "Delete", "Control+z", "1"]) await page.keyboard.press(key);
  await expect(page).toHaveURL(new RegExp(`view=edit.*${FIGURE_1}$`));
});

test("workers end on Stop and on leaving, and the counts go on from where they were", async ({ app, page }) => {
  const done = () => page.getByRole("progressbar").evaluate(({ value }) => value);
  await app.visit(ENDLESS);
  await expect.poll(done).toBeGreaterThan(0);
  await app.press("Stop");
  await expect.poll(() => page.workers().length).toBe(0);
  const before = await done();
  await app.press("Go on");
  expect(await done()).toBeGreaterThanOrEqual(before);
  await expect.poll(done).toBeGreaterThan(before);
  await app.show("Edit");
  // Edit has one of its own.
  await expect.poll(() => page.workers().length).toBe(1);
});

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

test("Enter opens a cell, and the clicker goes through the plots", async ({ app, page }) => {
  await finish(app, SMALL);
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/plot=effort/);
  await cursor(page).press("Enter");
  await expect(page.getByRole("button", { name: /^Examples/ })).toContainText("n = 200, r = 0.1, trial");
  await app.press("Back to “Experiment”");
  await expect(status(page)).toContainText("180 of 180");
});

test("a bad grid is refused with its cause, in the form and in a link", async ({ app, page }) => {
  await finish(app, SMALL);
  await page.getByText("Change the experiment").click();
  const agents = page.getByRole("textbox", { name: /^Numbers of agents/ });
  await agents.fill("1 0");
  await app.press("Run");
  await expect(app.alert).toContainText("The list of agents has “1 0”");
  await expect(status(page)).toContainText("180 of 180");
  await agents.fill("1, 5, 9");
  await agents.press("Enter");
  await expect(status(page)).toContainText("270 of 270");
  await expect(page).toHaveURL(/&n=1,5,9&/);
  await app.press("Undo");
  await expect(agents).toHaveValue("30,200");
  await app.visit("view=experiment&n=200000&trials=1000000");
  await expect(app.alert).toContainText("10,000,000,000");
  await expect(status(page)).toContainText("Stopped");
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
