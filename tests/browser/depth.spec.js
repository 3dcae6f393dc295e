// How close? and Predict: the depth that appears on request.

import { expect, FIGURE_1, NEAR_MISS, THREE_AGENTS, TWO_AGENTS, test } from "./app.js";

test("How close? gives the furthest point and gamma, also with 30 digits", async ({ app, page }) => {
  const zeros = "0".repeat(29);
  for (const [link, furthest] of [
    [TWO_AGENTS, "5"],
    [`t=4${zeros}&agents=1${zeros}:2${zeros},2${zeros}:5${zeros}`, `5${zeros}`],
  ]) {
    await app.open(link);
    await expect(page.getByTestId("gamma")).toHaveCount(0);
    await app.button("How close?").click();
    await expect(page.getByTestId("furthest")).toHaveText(furthest);
    await expect(page.getByTestId("gamma")).toHaveText("0.889");
  }
});

test("one click repairs a near miss, and undo takes it back", async ({ app, page }) => {
  await app.open(`${NEAR_MISS}&mode=explain`);
  await expect(app.narration).toContainText("stops at 17, which is 1 short of t. Only a4 and a5 could carry on");
  await page.getByRole("button", { name: /^Add 1 to the range of a ?\d$/ }).click();
  await app.expectVerdict("feasible");
  await app.button("Undo").click();
  await app.expectVerdict("infeasible");
});

test("nothing beyond the verdict is computed during a drag", async ({ app, page }) => {
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    window.asked = 0;
    Worker.prototype.postMessage = function (message) {
      if (message.kind === "ask") window.asked++;
      postMessage.call(this, message);
    };
  });
  await app.open(`${TWO_AGENTS}&mode=explain`);
  await expect(page.locator(".rules", { hasText: "…" })).toHaveCount(0);
  const before = await page.evaluate(() => window.asked);
  await app.hold("a2 range", -2);
  await app.expectVerdict("infeasible");
  await expect(page.getByTestId("gamma")).toHaveText("…");
  expect(await page.evaluate(() => window.asked)).toBe(before);
  await page.mouse.up();
  await expect(page.getByTestId("gamma")).toHaveText("1.143");
});

test("each greedy rule shows its first mistake, and twice the range its extra range", async ({ app, page }) => {
  await app.open(`${THREE_AGENTS}&mode=explain`);
  await expect(page.getByRole("button", { name: /stops at 5$/ })).toHaveCount(4);
  await page.getByRole("button", { name: /^Furthest carry/ }).click();
  await expect(app.narration).toContainText("Taking a2 in turn 2 was the first mistake");
  await expect.poll(() => app.texts()).toContain("the mistake");
  await page.getByRole("button", { name: /^Twice/ }).click();
  await expect.poll(() => app.texts()).toContain("0 to 5, on 4 extra");
});

test("Predict asks before a column appears, and says why an answer is wrong", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=scan&step=30`);
  await app.button("Predict").click();
  await expect(app.narration).toContainText("Which agents cross 13?");
  await app.press("a3", "a5", "a6", "Check");
  await expect(app.narration).toContainText(
    "a3 starts at 11, on the wrong side of 13. a7 does cross: it starts at 18 and can walk back to -2.",
  );
  await app.press("a3", "a7", "Check");
  await expect(page.locator(".narration h2")).toHaveText("Right");
  await app.press("Show the column", "Is it true?");
  await expect(app.narration).toContainText("Will T[12,");
  await app.button("False").click();
  const [title, sentence] = await page.locator(".narration > *").allTextContents();
  expect(title).toBe(sentence.includes("] is false.") ? "Right" : "Not quite");
  await expect(page.locator(".panel")).toContainText("of 3 right");
});
