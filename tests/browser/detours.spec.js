// What the ways between screens need of a real browser: its history, and double taps.

import { expect, FIGURE_1, PHONE, THREE_AGENTS, test } from "./app.js";

test("Back, Forward and a reload go through the lesson, Explore and a worksheet", async ({ app, page }) => {
  const sheet = page.getByRole("heading", { name: /worksheet/ });
  await app.open(FIGURE_1);
  await app.type("Position of t", "23");
  await app.press(/^Learn/, /^Start the lesson/, "Next", "Show me");
  const answer = await app.narration.textContent();
  await app.press("Explore this", /^Learn/, /^Exercises/, "Worksheet");
  await expect(sheet).toBeVisible();
  await page.reload();
  await expect(sheet).toBeVisible();

  await page.goBack();
  await expect(app.button("Back to the lesson")).toBeVisible();
  await page.goBack();
  await expect(app.narration).toHaveText(answer);
  await page.reload();
  await page.goForward();
  await app.press("Back to the lesson");
  await expect(app.narration).toHaveText(answer);
  await app.press("Leave the lesson");
  await app.expectValue("target", 23);
});

async function middleOf(button) {
  const { x, y, width, height } = await button.boundingBox();
  return [x + width / 2, y + height / 2];
}

for (const [device, options, once, twice] of [
  ["mouse", {}, (page, point) => page.mouse.click(...point), (page, point) => page.mouse.dblclick(...point)],
  [
    "finger",
    PHONE,
    (page, point) => page.touchscreen.tap(...point),
    (page, point) => Promise.all([page.touchscreen.tap(...point), page.touchscreen.tap(...point)]),
  ],
]) {
  test.describe(`a double tap by ${device}`, () => {
    test.use(options);

    test("on Next does not show the next slide's answer", async ({ app, page }) => {
      await app.visit("lesson=order");
      await twice(page, await middleOf(app.button("Next")));
      await expect(page).toHaveURL(/step=1/);
      await expect(page.locator("[data-done], [aria-pressed=true]")).toHaveCount(0);
      await app.press("Show me");
      await expect(page.locator("[data-done]")).toHaveCount(1);
    });

    test("on Check leaves the reason standing", async ({ app, page }) => {
      await app.open(`${THREE_AGENTS}&mode=predict&step=6`);
      await app.button("Check").scrollIntoViewIfNeeded();
      await twice(page, await middleOf(app.button("Check")));
      await expect(page.getByText(/0 of 1/)).toBeVisible();
      await expect(app.button("Try again")).toBeVisible();
    });

    test("on “How close?” leaves it open, and in a deck adds or removes one scene", async ({ app, page }) => {
      await app.open(FIGURE_1);
      await twice(page, await middleOf(app.button("How close?")));
      await expect(page).toHaveURL(/mode=explain/);
      await app.press(/^Learn/, /^Your deck/);
      await twice(page, await middleOf(app.button("Add this scene")));
      await expect(page.locator("dialog li")).toHaveCount(1);
      await page.locator("dialog").getByRole("button", { name: "Add this scene" }).click();
      await twice(page, await middleOf(app.button("Remove scene 1")));
      await expect(page.locator("dialog li")).toHaveCount(1);
    });

    test("on an agent's bin removes one agent, even if the list moves up between the taps", async ({ app, page }) => {
      await app.open(FIGURE_1);
      await app.button("Delete a3").scrollIntoViewIfNeeded();
      const point = await middleOf(app.button("Delete a3"));
      // A paused clock keeps the guard up, however slow the machine is.
      const session = await page.context().newCDPSession(page);
      await session.send("Animation.setPlaybackRate", { playbackRate: 0 });
      await once(page, point);
      await expect(app.button("Delete a3")).toHaveCount(0);
      await once(page, point);
      await session.send("Animation.setPlaybackRate", { playbackRate: 1 });
      await app.press("Undo");
      await expect(app.button("Delete a3")).toHaveCount(1);
    });

    test("on the bin forgets nothing", async ({ app, page }) => {
      await app.open(FIGURE_1);
      await app.type("Position of t", "23");
      await app.press(/^Examples/);
      await app.button(/^Forget From/).scrollIntoViewIfNeeded();
      await twice(page, await middleOf(app.button(/^Forget From/)));
      await expect(app.button("Forget for good")).toBeVisible();
    });
  });
}
