import { expect, NEAR_MISS, THREE_AGENTS, test } from "./app.js";

test("Try it names the first mistake, takes turns back, and accepts a right order", async ({ app, page }) => {
  await app.open(`${THREE_AGENTS}&view=try`);
  await app.button("a1").click();
  await expect(app.narration).toContainText("a1 cannot move the message. It would have to walk 3");
  await app.press("a2", "a3", "a1");
  await expect(app.narration).toContainText(
    "Taking a2 in turn 1 was the first mistake. After it, the remaining agents bring the message to 5 at best. Taking a3",
  );
  await app.button("Take back").click();
  await page.keyboard.press("Control+z");
  await expect(app.narration).toContainText("from 0 to 1");
  await app.press("Start over", "Hint");
  await expect(app.narration).toContainText("can still arrive if a3 goes next");
  await app.press("No order works");
  await expect(app.narration).toContainText("There is an order that delivers");
  await app.press("a3", "a1");
  const badge = (await app.drawn()).find(({ text }) => text === "2");
  await page.mouse.click(badge.x, badge.y - 4);
  await expect(app.narration).toContainText("Your order works");
});

test("the paper's own order is accepted, though the solver shows another", async ({ app }) => {
  await app.open("view=try");
  await app.press(..."5172436".split("").map((number) => `a${number}`));
  await expect(app.narration).toContainText("from 14 to 22. Your order works");
});

test("a handed-out exercise hides its verdict everywhere until the student answers", async ({ app, page }) => {
  await app.open(NEAR_MISS);
  await app.button("Share").click();
  await page.getByRole("checkbox", { name: /exercise/ }).check();
  await app.visit((await page.getByRole("textbox", { name: /^Link/ }).inputValue()).split("#")[1]);
  await app.press("a4", "a1");
  for (const view of ["Edit", "Scan", "Deliver", "Try it"]) {
    await page.getByRole("tab", { name: view }).click();
    await expect(app.verdict).toContainText("hidden until you answer");
    await app.expectVerdict("pending");
    expect((await app.texts()).join()).not.toMatch(/short|stranded/);
  }
  await app.show("Why hard?");
  await expect(page).toHaveURL(/view=hardness/);
  await page.reload();
  await page.getByRole("tab", { name: "Try it" }).click();
  await expect(app.verdict).toContainText("hidden until you answer");
  await app.button("No order works").click();
  await expect(app.narration).toContainText("No order of these agents gets the message to t");
  await app.expectVerdict("infeasible");
});

test("a seed gives the program's exercise, and the next one follows", async ({ app, page }) => {
  await app.open("view=try");
  await app.button("Exercises…").click();
  await page.getByLabel("Level").selectOption("medium");
  await page.getByRole("dialog").getByLabel("Seed", { exact: true }).fill("2");
  await page.getByRole("dialog").getByRole("button", { name: "Try it" }).click();
  // As in tests/rust/exercises.rs.
  await expect(page).toHaveURL(/exercise=1&s=0&t=20&agents=2:3,5:4,8:2,9:11,10:10$/);
  await page.reload();
  await app.button("Next exercise").click();
  await expect(app.button("Examples: Exercise: medium, seed 3")).toBeVisible();
});

test("the worksheet has no answers, the key has them, and both print without controls", async ({ app, page }) => {
  await app.open("view=try");
  await app.press("Exercises…", "Worksheet");
  await expect(page.getByRole("img", { name: /must go from/ })).toHaveCount(6);
  await expect(page.locator("body")).not.toContainText(/One order that|No order delivers|short|\d to \d/);
  await page.emulateMedia({ media: "print" });
  await expect(app.button("Print")).toBeHidden();
  await page.emulateMedia({ media: "screen" });
  await app.press("Close", "Answer key");
  await expect(page.getByText(/^One order that delivers|^No order delivers/)).toHaveCount(6);
});
