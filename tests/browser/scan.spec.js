import { expect, FIGURE_1, PHONE, test } from "./app.js";

test("pointing at an entry previews its route, and the other sets open on demand", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=scan&step=999`);
  const more = (await app.drawn()).findLast(({ text, x }) => /^\+\d+$/.test(text) && Math.abs(x - 505) < 10);
  const before = await app.drawn();
  await page.mouse.move(more.x, (await app.centre("source")).y + 68);
  await expect(page.locator(".context")).toHaveText(/Route from T\[11, \{a5\}\]Carried by a5\./);
  expect(await app.drawn()).not.toEqual(before);
  await page.mouse.click(more.x, more.y);
  const sets = page.getByRole("region", { name: "27 sets at p = 11" }).getByRole("button", { name: /^\{/ });
  await expect(sets).toHaveCount(27);
  await sets.last().hover();
  await expect(page.locator(".context")).toContainText("Route from T[11, {a3, a4, a5, a6, a7}]");
  await page.keyboard.press("Escape");
  await expect(sets).toHaveCount(0);
});

test("the paper's table serves a long line with decimals, and a bar says why it ends", async ({ app, page }) => {
  await app.open("t=4000000&agents=1000000:2000000,2000000:5000000.5&view=scan&pace=sets&step=999");
  await app.press("As text");
  await expect(page.getByRole("table", { name: "bars found" }).locator("tbody tr").nth(1)).toHaveText(
    "{a2}2000000499999.8",
  );
  await page.keyboard.press("Escape");
  const disc = (await app.drawn()).filter(({ text }) => text === "2").sort((a, b) => b.x - a.x || b.y - a.y)[1];
  await page.mouse.move(disc.x, disc.y - 3);
  await expect(page.locator(".context")).toContainText("the walk would be too long");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the picture follows the scan until Fit, and again after Follow", async ({ app }) => {
    await app.open(`${FIGURE_1}&view=scan&pace=sets&step=16`);
    const pins = async () => (await app.texts()).filter((text) => /^[spt] = /.test(text));
    await expect.poll(pins).toEqual(["p = 7"]);
    await app.press("Fit");
    await expect.poll(pins).toEqual(["s = 0", "p = 7", "t = 22"]);
    await app.press("Follow");
    await expect.poll(pins).toEqual(["p = 7"]);
  });
});
