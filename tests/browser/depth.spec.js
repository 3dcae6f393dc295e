// How close?: the depth that appears on request.

import { expect, NEAR_MISS, THREE_AGENTS, TWO_AGENTS, test } from "./app.js";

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
