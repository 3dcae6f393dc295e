import { chain, expect, FIGURE_1, TWO_AGENTS, test } from "./app.js";

const textsOf = (svg) => [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, text]) => text);
const preview = (app) => app.press("File", "Preview and options…");
const exported = async (app) => textsOf(await app.download("SVG"));
const heightOf = (svg) => Number(/height="(\d+)"/.exec(svg)[1]);
const isLeg = (text) => /^\d+ to \d+$/.test(text);

test("a figure does not depend on the window, the theme or the pointer", async ({ app }) => {
  for (const link of [
    FIGURE_1,
    `${FIGURE_1}&view=scan&pace=entries&step=30`,
    `${chain(40)}&view=scan&pace=sets&step=9`,
  ]) {
    Object.assign(app, { stage: { width: 1006, height: 560 }, media: [] });
    await app.open(link);
    const first = await app.download("SVG");
    Object.assign(app, { stage: { width: 700, height: 400 }, media: ["(prefers-color-scheme: dark)"] });
    await app.open(link);
    await app.pointer("move", app.centre(app.attribute(".handle[aria-label$=position]", "aria-label")));
    expect(await app.download("SVG")).toBe(first);
    expect(first).toMatch(/<rect width="\d+" height="\d+" fill="#ffffff"/);
  }
});

test("a figure grows to hold the whole table and every label", async ({ app }) => {
  await app.open(`${FIGURE_1}&view=scan&pace=entries&step=999`);
  const isMore = (text) => /^\+|more/.test(text);
  expect(app.texts.some(isMore)).toBe(true);
  expect((await exported(app)).filter(isMore)).toEqual([]);
  expect(await app.download("TikZ")).not.toMatch(/\{\+\d|more/);
  await app.press("File");
  expect(app.text("#files")).toMatch("TikZ: The whole table does not fit on a slide");

  await app.open(chain(40));
  expect((await exported(app)).filter((text) => text.startsWith("range"))).toHaveLength(40);
});

test("what cannot be drawn is said before saving", async ({ app }) => {
  await app.open(chain(900));
  await app.press("File");
  expect(app.text("#files")).toMatch("too many legs");
});

test("the preview is what is saved, with or without the solution and the legend", async ({ app }) => {
  await app.open(FIGURE_1);
  const whole = await app.download("SVG");
  expect(textsOf(whole)).toEqual(expect.arrayContaining(["0 to 2", "carrying it"]));
  await preview(app);
  for (const name of ["Solution", "Legend", "Dark"]) await app.check(name);
  const shown = app.all(".preview text");
  const bare = await app.save("Save");
  expect(textsOf(bare)).toEqual(shown);
  expect(shown).toContain("range 20");
  expect(shown.filter((text) => isLeg(text) || text.includes("walk"))).toEqual([]);
  expect(heightOf(bare)).toBeLessThan(0.6 * heightOf(whole));
  expect(bare).toContain('fill="#12161f"');
});

test("a figure shows the part that the user has zoomed to, or on request the whole line", async ({ app }) => {
  await app.open(FIGURE_1);
  const whole = await app.download("SVG");
  await app.press("Zoom in", "Zoom in", "Zoom in");
  expect(await exported(app)).not.toContain("s = 0");
  await preview(app);
  await app.check("Only the part in view");
  expect(await app.save("Save")).toBe(whole);
  expect(app.all("dialog")).toHaveLength(0);
});

test("no figure gives a hidden answer away", async ({ app }) => {
  for (const fields of ["exercise=1", "hide=1", "hide=1&view=deliver", "hide=1&view=scan"]) {
    await app.open(`${FIGURE_1}&${fields}`);
    const tikz = await app.download("TikZ");
    expect(tikz).toContain("range 20");
    expect(tikz).not.toMatch(/\[(trail|carry|walk|bar)\b/);
    await preview(app);
    expect(app.button("PNG")).toBeDefined();
    expect(app.named("button", "Beamer overlays")).toHaveLength(0);
  }
});

test("names stay text, and the SVG stands alone", async ({ app }) => {
  await app.open(TWO_AGENTS);
  await app.pick("tests/data/files/names-stay-text.csv");
  app.expectValue("<b>Zoë</b> range", 2);
  const svg = await app.download("SVG");
  expect(textsOf(svg)).toContain("&#60;b&#62;Zoë&#60;/b&#62;, range 2");
  expect(svg).not.toMatch(/href|url\(|@import|<style|<script|<b>/);
  expect(await app.download("TikZ")).toContain("{=1+1, 50\\% \\& \\$x\\_1\\$, range 5}");
});

test("overlays have a limit, and say so", async ({ app }) => {
  await app.open(`${chain(90)}&view=deliver`);
  await preview(app);
  await app.press("Beamer overlays");
  expect(app.alert).toMatch(/There are 1\d\d steps, and overlays hold at most 100/);
  expect(app.named("button", "Save")).toHaveLength(0);
});
