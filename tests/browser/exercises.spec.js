import { expect, THREE_AGENTS, test } from "./app.js";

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
