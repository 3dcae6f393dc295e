import { expect, TWO_AGENTS, test } from "./app.js";

test("a copy that is refused is not called a success", async ({ app, page }) => {
  await page.addInitScript(() => {
    document.execCommand = () => false;
    if (navigator.clipboard)
      navigator.clipboard.writeText = () => Promise.reject(new DOMException("", "NotAllowedError"));
  });
  await app.open(TWO_AGENTS);
  await app.button("Share").click();
  await app.button("Copy link").click();
  await expect(page.getByRole("dialog")).toContainText("copy it by hand");
  await expect(page.getByRole("dialog")).not.toContainText("Copied");
  expect(
    await app.field(/^Link to this/).evaluate((field) => field.selectionEnd - field.selectionStart),
  ).toBeGreaterThan(40);
});

test("work is kept across a reload, and for the next visit", async ({ app, page }) => {
  await app.open();
  await app.drag("a2 position", 2);
  await app.drag("a2 position", 1);
  await page.reload();
  await app.expectValue("a2 position", 10);
  await app.open();
  await app.expectValue("a2 position", 10);
});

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
