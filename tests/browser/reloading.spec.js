// What was typed or counted is still there after a reload.

import { expect, TWO_AGENTS, test } from "./app.js";

const hide = (page) =>
  page.evaluate(() => {
    Object.defineProperty(document, "hidden", { value: true });
    document.dispatchEvent(new Event("visibilitychange"));
  });

test("a hidden page saves the draft and leaves the text as it was typed, and so does a reload", async ({
  app,
  page,
}) => {
  await app.open(TWO_AGENTS);
  await app.field("Range of a2").fill("7.0");
  await hide(page);
  expect(await page.evaluate(() => Object.values(localStorage).join())).toContain("agents=1:2,2:7");
  await app.expectValue("a2 range", 7);
  await page.keyboard.type("5");
  await page.keyboard.press("Enter");
  await app.expectValue("a2 range", 7.05);
  await app.field("Range of a2").fill("9");
  await page.reload();
  await app.expectValue("a2 range", 9);
});
