// One real path through each view and mode that has no file of its own.

import { expect, FIGURE_1, NEAR_MISS, THREE_AGENTS, TWO_AGENTS, test } from "./app.js";

test("agents fetch, hand over and carry, and their batteries drain", async ({ app, page }) => {
  await app.open(`${TWO_AGENTS}&view=deliver`);
  const legs = page.getByRole("list", { name: "Legs" }).getByRole("listitem");
  for (const [sentence, batteries, label] of [
    ["a1 walks 1, from 1 to 0, and picks up the message.", [/1 of 2$/, /5 of 5$/], "pick-up"],
    ["a1 carries the message from 0 to 1, which empties its battery.", [/0 of 2$/, /5 of 5$/], "time 2"],
    ["a2 walks 1, from 2 to 1, and takes the message from a1.", [/0 of 2$/, /4 of 5$/], "hand-off"],
    ["a2 carries the message from 1 to 4, and stops with 1 of its range 5 left.", [/0 of 2$/, /1 of 5$/], "time 6"],
  ]) {
    await app.button("Next step").click();
    await expect(app.narration).toHaveText(sentence);
    await expect(legs).toHaveText(batteries);
    await expect.poll(() => app.texts()).toContain(label);
  }
});

test("one click repairs a near miss, and undo takes it back", async ({ app, page }) => {
  await app.open(`${NEAR_MISS}&mode=explain`);
  await expect(app.narration).toContainText("Only a1 and a4 can move the message on from s.");
  await page.getByRole("button", { name: /^Add 1 to the range of a ?\d$/ }).click();
  await app.expectVerdict("feasible");
  await app.button("Undo").click();
  await app.expectVerdict("infeasible");
});

test("Predict asks who crosses p, and says why an answer is wrong", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=scan&step=30`);
  await app.button("Predict").click();
  await expect(app.narration).toContainText("said to cross 13");
  await app.press("a3", "a5", "a6", "Check");
  await expect(app.narration).toContainText("a3 starts at 11, left of 13.");
  await expect(app.narration).toContainText("a7 does cross: it starts at 18 and can walk back to -2.");
  await app.press("a3", "a7", "Check");
  await expect(page.locator(".narration h2")).toHaveText("Right");
  await expect(page.locator(".panel")).toContainText("1 of 2 right");
});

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
