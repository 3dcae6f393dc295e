// Exported figures: what they show, and that the window has no part in it.

import { expect, FIGURE_1, TWO_AGENTS, test } from "./app.js";
import { chain, NAMES, preview, savePreviewed } from "./figures.js";

const textsOf = (page, svg) =>
  page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")].map(
        (text) => text.textContent,
      ),
    `${svg}`,
  );
const exported = async (app) => textsOf(app.page, await app.download("SVG"));
const heightOf = (svg) => Number(/height="(\d+)"/.exec(svg)[1]);
const isLeg = (text) => /^\d+ to \d+$/.test(text);

test("a figure does not depend on the window, the theme or the pointer", async ({ app, page }) => {
  for (const link of [
    FIGURE_1,
    `${FIGURE_1}&view=scan&pace=entries&step=30`,
    `${chain(40)}&view=scan&pace=sets&step=9`,
  ]) {
    await page.setViewportSize({ width: 1366, height: 768 });
    await page.emulateMedia({ colorScheme: "light" });
    await app.open(link);
    const first = `${await app.download("SVG")}`;
    await page.setViewportSize({ width: 700, height: 900 });
    await page.emulateMedia({ colorScheme: "dark" });
    await app.open(link);
    await app.canvas.hover();
    expect(`${await app.download("SVG")}`).toBe(first);
    expect(first).toMatch(/<rect width="\d+" height="\d+" fill="#ffffff"/);
  }
});

test("a figure grows to hold the whole table and every label", async ({ app }) => {
  await app.open(`${FIGURE_1}&view=scan&pace=entries&step=999`);
  const isMore = (text) => /^\+|more/.test(text);
  expect((await app.texts()).some(isMore)).toBe(true);
  expect((await exported(app)).filter(isMore)).toEqual([]);
  expect(`${await app.download("TikZ")}`).not.toMatch(/\{\+\d|more/);
  await app.press("File");
  await expect(app.page.locator("#files")).toContainText("TikZ: The whole table does not fit on a slide");

  await app.open(chain(40));
  expect((await exported(app)).filter((text) => text.startsWith("range"))).toHaveLength(40);
});

test("what cannot be drawn is said before saving, and a PNG stays within what browsers can make", async ({ app }) => {
  await app.open(chain(900));
  await app.press("File");
  await expect(app.page.locator("#files")).toContainText("too many legs");
  await app.open(chain(150));
  const png = await app.download("PNG");
  const sides = [png.readUInt32BE(16), png.readUInt32BE(20)];
  expect(Math.max(...sides)).toBeLessThanOrEqual(8192);
  expect(sides[0] * sides[1]).toBeLessThanOrEqual(16_700_000);
  expect(sides[0] * sides[1]).toBeGreaterThan(16_000_000);
});

test("the preview is what is saved, with or without the solution and the legend", async ({ app, page }) => {
  await app.open(FIGURE_1);
  const whole = await app.download("SVG");
  expect(await textsOf(page, whole)).toEqual(expect.arrayContaining(["0 to 2", "carrying it"]));
  const dialog = await preview(app);
  for (const name of ["Solution", "Legend", "Dark"]) await dialog.getByRole("checkbox", { name }).click();
  const shown = await dialog.locator(".preview text").allTextContents();
  const bare = await savePreviewed(app);
  expect(await textsOf(page, bare)).toEqual(shown);
  expect(shown).toContain("range 20");
  expect(shown.filter((text) => isLeg(text) || text.includes("walk"))).toEqual([]);
  expect(heightOf(bare)).toBeLessThan(0.6 * heightOf(whole));
  expect(bare).toContain('fill="#12161f"');
});

test("a figure shows the part that the user has zoomed to, or on request the whole line", async ({ app, page }) => {
  await app.open(FIGURE_1);
  const whole = `${await app.download("SVG")}`;
  await app.press("Zoom in", "Zoom in", "Zoom in");
  expect(await exported(app)).not.toContain("s = 0");
  await (await preview(app)).getByRole("checkbox", { name: "Only the part in view" }).click();
  expect(await savePreviewed(app)).toBe(whole);
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("no figure gives a hidden answer away", async ({ app }) => {
  for (const fields of ["exercise=1", "hide=1", "hide=1&view=deliver", "hide=1&view=scan"]) {
    await app.visit(`${FIGURE_1}&${fields}`);
    const tikz = `${await app.download("TikZ")}`;
    expect(tikz).toContain("range 20");
    expect(tikz).not.toMatch(/\[(trail|carry|walk|bar)\b/);
    await expect((await preview(app)).getByRole("button", { name: "PNG" })).toBeVisible();
    await expect(app.button("Beamer overlays")).toHaveCount(0);
  }
});

test("names stay text, and the SVG stands alone", async ({ app, page }) => {
  await app.open(TWO_AGENTS);
  await app.pick(NAMES);
  await app.expectValue("<b>Zoë</b> range", 2);
  await app.settled();
  const svg = `${await app.download("SVG")}`;
  expect(await textsOf(page, svg)).toContain("<b>Zoë</b>, range 2");
  expect(svg).not.toMatch(/href|url\(|@import|<style|<script|<b>/);
  expect(`${await app.download("TikZ")}`).toContain("{=1+1, 50\\% \\& \\$x\\_1\\$, range 5}");
});

test("overlays have a limit, and say so", async ({ app }) => {
  await app.open(`${chain(90)}&view=deliver`);
  await preview(app, "Beamer overlays");
  await expect(app.alert).toContainText(/There are 1\d\d steps, and overlays hold at most 100/);
  await expect(app.button("Save")).toHaveCount(0);
});
