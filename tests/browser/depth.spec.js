// How close?, Lemma 1 and Predict: the depth that appears on request.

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
  await expect(app.narration).toContainText("It fails at 17, 1 short of t. Only a4 and a5 could carry on");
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
  await expect(page.locator(".rules")).not.toContainText("…");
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

test("Lemma 1 opens on its tightest point, and follows p wherever it is put", async ({ app, page }) => {
  await app.open();
  await app.choose("The doubling of Lemma 1");
  await expect(app.narration).toContainText("largest at p = 1: its size is 5, and at most 9");
  await expect
    .poll(async () =>
      (await app.texts())
        .filter((text) => /^gets|^at least/.test(text))
        .join()
        .match(/\d+/g),
    )
    .toEqual(["1", "1", "3", "7", "5", "15", "31", "13"]);
  await expect(page.locator(".bars").last()).toContainText("True entries stored64");
  await app.type("Point p", "8");
  await expect(app.narration).toContainText("At p = 8, its size is 2");
  await app.type("Point p", "2.5");
  await expect(app.alert).toContainText("multiple of 1");
  const [source, unit] = [await app.centre("source"), await app.unit()];
  await page.mouse.click(source.x + 16 * unit, source.y + 120);
  await expect(app.field("Point p")).toHaveValue("16");
  await expect(page).toHaveURL(/mode=lemma&p=16/);
  await page.reload();
  await expect(app.field("Point p")).toHaveValue("16");
  await app.button("Watch").click();
  await expect(page.locator(".narration h2")).toHaveText("At p = 16");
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

test("Lemma 1's point outlasts a finer unit and a nearer target", async ({ app, page }) => {
  await app.open("t=32&agents=1:2,3:3,5:5,9:9,17:17,28:28&mode=lemma&p=20");
  for (const [field, text, p] of [
    ["Range of a1", "2.5", "20"],
    ["Position of t", "18", "18"],
  ]) {
    await app.show("Edit");
    await app.type(field, text);
    await app.show("Scan");
    await expect(app.field("Point p")).toHaveValue(p);
    await expect(page).toHaveURL(new RegExp(`&p=${p}&`));
  }
});
