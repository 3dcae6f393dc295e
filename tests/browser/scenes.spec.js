// What a link, and so a scene of a deck, keeps of a screen, and what it must not give away.

import { expect, NEAR_MISS, THREE_AGENTS, test } from "./app.js";

const link = (page) => page.url().split("#")[1];

for (const [start, press, field] of [
  [`${THREE_AGENTS}&mode=explain`, /^Shortest carry/, "shortestCarry"],
  [`${THREE_AGENTS}&mode=lemma`, "3 Bound", "bound"],
  ["view=hardness&mode=weights", "Reverse the order", "1,2,3,4"],
]) {
  test(`a link keeps the choice of ${field}`, async ({ app, page }) => {
    await app.visit(start);
    await page.getByRole("button", { name: press }).click();
    await expect(page).toHaveURL(new RegExp(`with=${field}(&|$)`));
    const chosen = link(page);
    await expect(page.locator("main")).not.toContainText(/ …|Looking for/);
    const said = await app.narration.textContent();
    await app.visit(chosen);
    await expect(app.narration).toHaveText(said);
    await expect(app.alert).toHaveCount(0);
  });
}

test("a link sets the sliders and the challenged rule, and a wrong choice is named", async ({ app, page }) => {
  await app.visit("view=hardness&mode=double&with=6,3");
  await expect(app.narration).toContainText("2x + e = 15");
  await app.visit(`${THREE_AGENTS}&mode=challenge&with=backward`);
  await expect(page.getByRole("combobox", { name: "Rule to defeat" })).toHaveValue("backward");
  for (const wrong of ["view=hardness&mode=double&with=9,3", `${THREE_AGENTS}&with=sets`]) {
    await app.visit(wrong);
    await expect(app.alert).toContainText("with=");
  }
});

test("hiding a delivery keeps its step", async ({ app, page }) => {
  await app.open(`${THREE_AGENTS}&view=deliver&step=5`);
  await page.keyboard.press("h");
  await expect(page).toHaveURL(/step=5.*hide=1/);
});

test("the end of the scan waits for a hidden verdict", async ({ app, page }) => {
  for (const [instance, end] of [
    [THREE_AGENTS, "in that order"],
    [NEAR_MISS, "no order"],
  ]) {
    await app.visit(`${instance}&view=scan&pace=sets&step=999&hide=1`);
    await expect(app.narration).toContainText("Can the message be delivered?");
    await page.keyboard.press("h");
    await expect(app.narration).toContainText(end);
  }
});

test("the challenge waits for hidden answers, and a hint reveals the verdict", async ({ app, page }) => {
  await app.visit(`${NEAR_MISS}&mode=challenge&hide=1`);
  await expect(app.narration).toContainText("Does the rule fail here");
  expect(await page.evaluate(() => window.drawn.map(({ text }) => text).join())).not.toMatch(/short|stranded/);
  await app.visit(`${NEAR_MISS}&view=try&hide=1`);
  await app.press("Hint");
  await expect(app.verdict).toHaveAttribute("data-verdict", "infeasible");
});

test("a link from outside leaves the deck", async ({ app, page }) => {
  await app.visit("deck=lecture");
  await expect(page.getByTestId("scene")).toBeVisible();
  await page.goto(`${app.address}#${THREE_AGENTS}`);
  await expect(page.getByTestId("scene")).toHaveCount(0);
});
