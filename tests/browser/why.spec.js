// Why the scan runs backward, why its sets are small, and how fast it is.

import { expect, FIGURE_1, test } from "./app.js";

const DOUBLING = "t=32&agents=1:2,3:3,5:5,9:9,17:17,28:28";
const CROWDED_TARGET = "t=7&agents=7:8,7:7,7:6,7:5,7:4,7:3,7:2";

test("a forward scan remembers up to six agents where a backward one needs one", async ({ app, page }) => {
  await app.open(`${CROWDED_TARGET}&mode=direction`);
  await expect(page.locator(".panel")).toContainText("forward remembers up to 6 and backward up to 1");
  await page.getByRole("slider", { name: "Move p" }).press("ArrowRight");
  await expect.poll(() => app.texts()).toContain("Forward remembers 2");
  await app.button("Move p to where forward is worst").click();
  await expect.poll(() => app.texts()).toEqual(expect.arrayContaining(["Forward remembers 6", "Backward remembers 1"]));
  await expect(page).toHaveURL(/mode=direction&p=6/);
  await app.press("Theorem 1", "Digits", "Lemma 1");
  await expect(app.field("Point p")).toHaveValue("6");
});

test("Lemma 1 argues on one agent, then on three, and then gives its bound", async ({ app }) => {
  await app.open();
  await app.choose("The doubling of Lemma 1");
  await expect(app.narration).toContainText("a6 picks up the message d = 15 right of p");
  await expect.poll(() => app.texts()).toContain("could walk on past p: it has 16 left");
  await app.button("2 Skipping").click();
  await expect(app.narration).toContainText(
    "a6 must pick up beyond the reach of a4. Otherwise a4 could hand over to a6, and a5 would be needless",
  );
  await app.button("3 Bound").click();
  await expect(app.narration).toContainText("For t = 32 that allows 10, and here it has 5");
  await expect
    .poll(async () =>
      (await app.texts())
        .filter((text) => /^could get|^surely/.test(text))
        .join()
        .match(/\d+/g),
    )
    .toEqual(["1", "1", "7", "5", "31", "13"]);
});

test("on a mirrored line, Lemma 1 swaps left and right", async ({ app }) => {
  await app.open("t=-3.2&agents=-0.1:0.2,-0.3:0.3,-0.5:0.5,-0.9:0.9,-1.7:1.7,-2.8:2.8&mode=lemma");
  await expect(app.narration).toContainText("a6 picks up the message d = 1.5 left of p");
});

test("Lemma 1 follows p wherever it is put", async ({ app, page }) => {
  await app.open(`${DOUBLING}&mode=lemma`);
  await app.type("Point p", "8");
  await expect(page.locator(".panel")).toContainText("Here: a5 and a6.");
  await app.type("Point p", "2.5");
  await expect(app.alert).toContainText("multiple of 1");
  const [source, unit] = [await app.centre("source"), await app.unit()];
  await page.mouse.click(source.x + 15 * unit, source.y + 120);
  await expect(app.field("Point p")).toHaveValue("15");
  await expect(page).toHaveURL(/mode=lemma&p=15/);
  await page.reload();
  await expect(app.field("Point p")).toHaveValue("15");
  await app.button("Watch").click();
  await expect(page.locator(".narration h2")).toContainText("p = 15");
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

test("each appended digit gives ten times the columns, and leaves the instance alone", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&mode=theorem`);
  await expect(page.locator(".panel")).toContainText(
    "n = 7 and t = 22. With this few agents a column stays smaller, since they form only 2n = 128 sets",
  );
  await page.getByRole("slider", { name: "Append digits" }).fill("2");
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => app.texts()).toEqual(expect.arrayContaining(["t = 22000", "t has 5 digits: 22,000 columns"]));
  await app.button("Open").click();
  await expect(app.narration).toContainText("We know of no answer to the paper's open questions.");
  await expect(page).toHaveURL(/mode=theorem&with=3&step=3.*&t=22&/);
});

test.describe("at 1024 by 768", () => {
  test.use({ viewport: { width: 1024, height: 768 } });

  test("every part fits a slide, and p is shown whole", async ({ app, page }) => {
    const hidden = (locator) =>
      locator.evaluate((box) => Math.max(box.scrollHeight - box.clientHeight, box.scrollWidth - box.clientWidth));
    await app.open(`${DOUBLING}&mode=lemma&p=31`);
    await app.button("Present").click();
    // Sizes are rounded under the magnification, so one pixel means nothing.
    expect(await hidden(app.field("Point p"))).toBeLessThanOrEqual(1);
    await app.type("Point p", "1");
    for (const name of ["1 Doubling", "2 Skipping", "3 Bound", "Backward", "Theorem 1", "Digits", "NP-hard", "Open"]) {
      await app.button(name).click();
      for (const part of [".narration", ".panel"])
        expect(await hidden(page.locator(part)), `${name} ${part}`).toBeLessThanOrEqual(1);
    }
  });
});
