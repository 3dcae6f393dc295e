// Worksheets from the teacher's own instances, and questions on the table.

import { expect, FIGURE_1, TWO_AGENTS, test } from "./app.js";

async function choose(app, instances, ask = "order") {
  await app.choose("Exercises…");
  await app.page.getByRole("combobox", { name: "Instances" }).selectOption(instances);
  await app.page.getByRole("combobox", { name: "Ask for" }).selectOption(ask);
}

const points = (page) => page.getByLabel("Columns at these points");

test("the instance on the stage gets questions on columns, which only the key answers", async ({ app, page }) => {
  await app.open(TWO_AGENTS);
  await choose(app, "stage", "both");
  await points(page).fill("0, 2 3");
  await app.press("Worksheet");
  await expect(page.getByRole("rowheader")).toHaveText(["3", "2", "0"]);
  await expect(page.getByRole("cell")).toHaveText(Array(6).fill(""));
  await expect(page.locator("main")).not.toContainText(/From a link|One order that/);
  await app.press("Close", "Answer key");
  await expect(page.getByRole("cell")).toHaveText(["∅", "none", "{a2}", "{a2}", "{a1, a2}", "{a1, a2}"]);
  await expect(page.locator("main")).toContainText("One order that delivers is a1 and a2");
});

test("a point without a column, and a table that is too large, are refused with the cause", async ({ app, page }) => {
  await app.open(FIGURE_1);
  await choose(app, "stage", "columns");
  for (const [text, cause] of [
    ["30", "no column to ask about at 30. They go from 21 to 0"],
    ["2.5", "no column to ask about at 2.5"],
    ["x", "not a number"],
  ]) {
    await points(page).fill(text);
    await app.press("Worksheet");
    await expect(app.alert).toContainText(cause);
  }
  await app.open(`t=${10n ** 30n}&agents=1:${10n ** 31n}`);
  await choose(app, "stage", "columns");
  await app.press("Answer key");
  await expect(app.alert).toContainText("“From a link” cannot go on the sheet. Its table is too large");
});

test("kept work is printed, once what is too large has been named and left out", async ({ app, page }) => {
  await app.open(TWO_AGENTS);
  await app.type("Name of a1", "<b>$x_1$");
  await app.generate(5000, 1);
  await expect(page.getByRole("button", { name: /^Examples: Random/ })).toBeVisible();
  await choose(app, "kept");
  await app.press("Answer key");
  await expect(app.alert).toContainText(/“Random.*It has 5,000 agents/);
  await page.getByRole("checkbox", { name: /^Random/ }).uncheck();
  await app.press("Answer key");
  await expect(page.getByRole("heading", { level: 2 })).toHaveText(["Exercise 1 (From a link, edited)"]);
  await expect(page.locator("main")).toContainText("One order that delivers is <b>$x_1$ and a2");
});

test("each instance of a deck is printed once", async ({ app, page }) => {
  const links = {
    First: TWO_AGENTS,
    Hard: "view=hardness",
    Again: `${TWO_AGENTS}&view=scan`,
    Last: "s=9&t=2&agents=1:1",
  };
  const deck = Object.entries(links).map(([title, link]) => ({ title, link: `#${link}` }));
  await app.open(FIGURE_1);
  await app.pick({
    name: "deck.json",
    mimeType: "application/json",
    buffer: Buffer.from(JSON.stringify({ version: 1, deck })),
  });
  await expect(page.getByRole("button", { name: /^Examples: First/ })).toBeVisible();
  await choose(app, "deck", "both");
  await app.press("Answer key");
  await expect(page.getByRole("heading", { level: 2 })).toHaveText(["Exercise 1 (First)", "Exercise 2 (Last)"]);
  await expect(page.getByRole("img", { name: "The message must go from 9 to 2." })).toBeVisible();
  await expect(page.locator("main")).toContainText("No agent can move the message");
});
