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
