// Why the scan runs backward, why its sets are small, and how fast it is.

import { expect, PHONE, test } from "./app.js";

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
  for (const index of [2, 1]) await page.getByRole("combobox", { name: "What to explain" }).selectOption({ index });
  await expect(app.field("Point p")).toHaveValue("6");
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

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the way to a proof's next part is in sight, and covers none of the panel", async ({ app, page }) => {
    for (const mode of ["lemma", "theorem"]) {
      await app.open(`${DOUBLING}&mode=${mode}`);
      await expect(app.button("Next step")).toBeInViewport();
      const transport = await page.locator("#view > .transport").boundingBox();
      const panel = await page.locator("#view > .panel").boundingBox();
      expect(panel.y).toBeGreaterThanOrEqual(transport.y + transport.height);
    }
  });
});

test.describe("at 1024 by 768", () => {
  test.use({ viewport: { width: 1024, height: 768 } });

  test("every part fits a slide, and p is shown whole", async ({ app, page }) => {
    const hidden = (locator) =>
      locator.evaluate((box) => Math.max(box.scrollHeight - box.clientHeight, box.scrollWidth - box.clientWidth));
    await app.open(`${DOUBLING}&mode=lemma&p=31`);
    await page.keyboard.press("p");
    await page.mouse.move(9, 9);
    // Sizes are rounded under the magnification, so one pixel means nothing.
    expect(await hidden(app.field("Point p"))).toBeLessThanOrEqual(1);
    for (const [mode, parts] of Object.entries({ lemma: 3, direction: 1, theorem: 4 })) {
      await app.open(`${DOUBLING}&mode=${mode}&present=1`);
      for (let step = 0; step < parts; step++) {
        for (const part of [".narration", ".panel"])
          expect(await hidden(page.locator(part)), `${mode} ${step} ${part}`).toBeLessThanOrEqual(1);
        await page.keyboard.press("PageDown");
      }
    }
  });
});
