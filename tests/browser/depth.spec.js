// How close?: the depth that appears on request.

import { expect, NEAR_MISS, test } from "./app.js";

test("one click repairs a near miss, and undo takes it back", async ({ app, page }) => {
  await app.open(`${NEAR_MISS}&mode=explain`);
  await expect(app.narration).toContainText("stops at 17, which is 1 short of t. Only a4 and a5 could carry on");
  await page.getByRole("button", { name: /^Add 1 to the range of a ?\d$/ }).click();
  await app.expectVerdict("feasible");
  await app.button("Undo").click();
  await app.expectVerdict("infeasible");
});
