import { expect, FIGURE_1, test } from "./app.js";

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
