// What was typed or counted is still there after a reload.

import { expect, FIGURE_1, TWO_AGENTS, test } from "./app.js";

const hide = (page) =>
  page.evaluate(() => {
    Object.defineProperty(document, "hidden", { value: true });
    document.dispatchEvent(new Event("visibilitychange"));
  });

/** Types without Enter, reloads, and finds the text again. `open` leads to the field. */
async function expectKept(page, field, text, open = async () => {}) {
  await open();
  await field.fill(text);
  await page.reload();
  await open();
  await expect(field).toHaveValue(text);
}

test("a valid draft in a field outlasts a reload, and an invalid one changes nothing", async ({ app, page }) => {
  await app.open(FIGURE_1);
  await expectKept(page, app.field("Range of a2"), "9");
  await expectKept(page, app.field("Position of t"), "21");
  await expectKept(page, app.field("Name of a1").or(app.field("Name of Ada")), "Ada");
  await app.field("Range of a2").fill("-");
  await page.reload();
  await app.expectValue("a2 range", 9);

  await app.generate(3000, 1);
  await expect(app.verdict).toContainText("3,000");
  await expectKept(page, app.field("Range of a2"), "77");

  await app.open(`${FIGURE_1}&mode=lemma&p=9`);
  await expectKept(page, app.field("Point p"), "12");
  await app.visit("deck=lecture");
  await expectKept(page, app.field("Title of scene 2"), "Mine", () => app.press("Edit the deck"));
});

test("a hidden page saves the draft, and leaves the text as it was typed", async ({ app, page }) => {
  await app.open(TWO_AGENTS);
  await app.field("Range of a2").fill("7.0");
  await hide(page);
  expect(await page.evaluate(() => Object.values(localStorage).join())).toContain("agents=1:2,2:7");
  await app.expectValue("a2 range", 7);
  await page.keyboard.type("5");
  await page.keyboard.press("Enter");
  await app.expectValue("a2 range", 7.05);
});

test("text in a form outlasts a reload", async ({ app, page }) => {
  await app.open("view=hardness&items=1,5,7,8,3,4,6,9&sum=105");
  await page.getByText("Type or generate an input").click();
  await expectKept(page, app.field("Items"), "1, 2, 3,");
  await app.open(TWO_AGENTS);
  await expectKept(page, page.getByRole("spinbutton", { name: "Agents" }), "345", () => app.press(/^Examples/));
  await page.keyboard.press("Escape");
  await expectKept(page, page.getByRole("dialog").getByRole("textbox"), "3, 4", async () => {
    await app.press(/^Examples/, /^Exercises/);
    await page.locator("select:has([value=columns])").selectOption("columns");
  });
});

test("an experiment keeps its typed plan, and goes on from its counts", async ({ app, page }) => {
  await app.visit("view=experiment&n=10,20&r=0.3&trials=7&plot=backward");
  await expect(page.locator("main")).toContainText("14 of 14 trials");
  const before = await app.narration.textContent();
  // No trial can run after the reload.
  await page.addInitScript(() => {
    Worker.prototype.postMessage = () => {};
  });
  await page.locator(".experiment summary").click();
  await expectKept(page, app.field("Seed"), "12");
  await expect(page.locator("main")).toContainText("14 of 14 trials");
  await expect(app.narration).toHaveText(before);
});

test("an embedded page keeps no draft", async ({ app, page }) => {
  await app.open(`embed=1&${TWO_AGENTS}`);
  await app.field("Range of a2").fill("9");
  await page.reload();
  await app.expectValue("a2 range", 5);
  expect(await page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);
});
