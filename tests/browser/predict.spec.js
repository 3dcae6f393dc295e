import { expect, FIGURE_1, test } from "./app.js";

const THREE = "t=6&agents=3:2,4:5,4:6&mode=predict";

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

test("a whole column is checked, with reasons for wrong and missing sets", async ({ app, page }) => {
  await app.open(`${THREE}&step=6`);
  await app.press("Which sets?", "a1", "a2", "a3", "a1, a2", "a2, a3", "Check");
  await expect(app.narration).toContainText(/is false\. a1 carries only to 5.*is true: a1 carries from 3 to 4/);
  await app.press("a1", "a1, a3", "Check");
  await expect(page.locator(".narration h2")).toHaveText("Right");
});

test("an empty column is explained by rule 2, on a mirrored line too", async ({ app }) => {
  await app.open("s=6&t=0&agents=3:2,2:5,2:6&mode=predict&step=1");
  await app.press("a2", "Check");
  await expect(app.narration).toContainText("a2 starts at 2, right of 1.");
  await app.press("a2", "Check");
  await expect(app.narration).toContainText("may as well take the message at its own start, 2.");
});

test("a link keeps the kind of question", async ({ app, page }) => {
  await app.open(`${THREE}&step=6`);
  await app.press("Which sets?");
  await expect(page).toHaveURL(/with=sets/);
  await app.open(page.url().split("#")[1]);
  await expect(app.narration).toContainText("Pick each set that is true at 3");
  await app.press("Who crosses p?");
  await expect(page).not.toHaveURL(/with=/);
});
