import { DARK, LIGHT, STRONG } from "../../www/stage/theme";
import { expect, FIGURE_1, test } from "./app.js";
import { changed, colour, count, distance, groundOf, pixelsOf } from "./pixels.js";

// A picture that glides would differ from one screenshot to the next.
test.use({ reducedMotion: "reduce" });

/** Waits until the canvas shows the theme's paper, its ink and its first four agents. Returns the pixels. */
async function paintedIn(theme, canvas) {
  let pixels;
  await expect(async () => {
    pixels = await pixelsOf(canvas);
    expect(groundOf(pixels), "the ground").toBe(colour(theme.paper));
    for (const hex of [theme.ink, ...theme.agents.slice(0, 4)]) {
      const wanted = colour(hex);
      expect(
        count(pixels, (pixel) => pixel === wanted),
        `pixels in ${hex}`,
      ).toBeGreaterThan(50);
    }
  }).toPass({ timeout: 20_000 });
  return pixels;
}

for (const [name, link] of Object.entries({ "the line": FIGURE_1, "the course": "lesson=order" })) {
  test(`${name} is painted in the system's theme, and in the strong one under forced colours`, async ({
    app,
    page,
  }) => {
    await app.visit(link);
    for (const theme of [DARK, LIGHT]) {
      await page.emulateMedia({ colorScheme: theme.name, forcedColors: "none" });
      await paintedIn(theme, app.canvas);
      const ground = groundOf(await pixelsOf(app.narration));
      expect([theme.paper, theme.panel].map(colour), "the ground of the sentence").toContain(ground);
      await page.emulateMedia({ forcedColors: "active" });
      await paintedIn(STRONG[theme.name], app.canvas);
    }
  });
}

test("the switch repaints the line in the other theme, and back", async ({ app }) => {
  await app.open(FIGURE_1);
  const before = await paintedIn(LIGHT, app.canvas);
  await app.press("Switch between light and dark");
  expect(changed(before, await paintedIn(DARK, app.canvas))).toBeGreaterThan(0.99 * before.length);
  await app.press("Switch between light and dark");
  expect(changed(before, await paintedIn(LIGHT, app.canvas))).toBe(0);
});

/** Runs in the page. The background that an element keeps where the system's colours are forced. */
function keptBackground(element) {
  const { forcedColorAdjust, backgroundColor } = getComputedStyle(element);
  const isBlank = ["rgba(0, 0, 0, 0)", getComputedStyle(document.body).backgroundColor].includes(backgroundColor);
  return forcedColorAdjust === "none" && !isBlank ? backgroundColor : undefined;
}

test("state shows in forced colours, and the page opts out of Dark Reader", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=deliver&step=5`);
  await expect(page.locator("meta[name=darkreader-lock]")).toHaveCount(1);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ forcedColors: "active", colorScheme });
    for (const [on, off] of [
      [page.getByRole("tab", { name: "Deliver" }), page.getByRole("tab", { name: "Scan" })],
      [page.locator("[aria-current] .leg"), page.locator(".leg").first()],
      [page.locator(".battery > span").last(), page.locator(".battery").last()],
    ]) {
      await expect.poll(() => on.evaluate(keptBackground)).toBeDefined();
      expect(await off.evaluate(keptBackground)).toBeUndefined();
    }
    for (const drawing of [app.scrubber, ...(await page.locator(".sample").all())])
      await expect(drawing).toHaveCSS("forced-color-adjust", "none");
  }
});

for (const colorScheme of ["light", "dark"]) {
  test(`in ${colorScheme} forced colours, the screen shows the open tab, the leg, the charge and the step`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ forcedColors: "active", colorScheme });
    await app.open(`${FIGURE_1}&view=deliver&step=5`);
    await paintedIn(STRONG[colorScheme], app.canvas);
    for (const [on, off] of [
      [page.getByRole("tab", { name: "Deliver" }), page.getByRole("tab", { name: "Scan" })],
      [page.locator("[aria-current] .leg"), page.locator(".leg").first()],
      [page.locator(".battery").last(), page.locator(".battery").first()],
    ]) {
      const grounds = [groundOf(await pixelsOf(on)), groundOf(await pixelsOf(off))];
      expect(distance(...grounds), `${on} against ${off}`).toBeGreaterThan(64);
    }
    const samples = await page.locator(".sample:visible").all();
    expect(samples).not.toEqual([]);
    const ground = groundOf(await pixelsOf(page.locator(".legend")));
    for (const sample of samples) {
      const marks = count(await pixelsOf(sample), (pixel) => distance(pixel, ground) > 64);
      expect(marks, `pixels that show in ${sample}`).toBeGreaterThan(20);
    }

    const before = await pixelsOf(app.scrubber);
    await app.press("Last step");
    expect(changed(before, await pixelsOf(app.scrubber)), "pixels of the scrubber that change").toBeGreaterThan(100);
  });
}
