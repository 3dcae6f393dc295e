import { expect, FIGURE_1, PHONE, sweep, test } from "./app.js";

/** The width of A4 between the margins. */
const PAPER = { width: 680, height: 1000 };

/** Runs in the page. The picture's ground and labels, which may only be read while the page is being printed. */
function recordPrinting() {
  addEventListener("beforeprint", () => {
    const paper = getComputedStyle(document.body).backgroundColor;
    window.printed = { ground: window.ground, paper, texts: window.drawn.map(({ text }) => text) };
  });
}

/** Runs in the page. Whatever scrolls or sticks out would be cut off on paper. */
const cutOff = () =>
  [...document.querySelectorAll("#app *")]
    .filter((element) => {
      const scrolls = /auto|scroll/.test(getComputedStyle(element).overflowY);
      return (
        (scrolls && element.scrollHeight > element.clientHeight + 1) ||
        element.getBoundingClientRect().right > innerWidth + 1
      );
    })
    .map((element) => element.outerHTML.slice(0, 80));

for (const [name, options] of Object.entries({ "a wide window": {}, "a phone": PHONE })) {
  test.describe(`from the dark theme on ${name}`, () => {
    test.use({ ...options, colorScheme: "dark" });

    test("the picture prints on white with both ends, and the screen is as before", async ({ app, page }) => {
      await app.open(FIGURE_1);
      const onScreen = () => page.evaluate(() => [window.ground, window.drawn]);
      const before = await onScreen();
      await page.evaluate(recordPrinting);
      await page.pdf();
      expect(await page.evaluate(() => window.printed)).toEqual({
        ground: "#ffffff",
        paper: "rgb(255, 255, 255)",
        texts: expect.arrayContaining(["s = 0", "t = 22"]),
      });
      await expect.poll(onScreen).toEqual(before);
    });
  });
}

for (const [link, ...buttons] of [
  [FIGURE_1, "Zoom in"],
  [FIGURE_1, "Help"],
  [`${FIGURE_1}&mode=explain`],
  [`${FIGURE_1}&view=scan&pace=columns&step=13`, /^List/],
  [`${FIGURE_1}&view=scan&step=199`, "As text"],
  [`${FIGURE_1}&mode=lemma`],
  [`${FIGURE_1}&view=deliver&step=5`, "Present"],
  [`${FIGURE_1}&view=try`],
  ["view=hardness"],
  ["lesson=7"],
]) {
  test(
    `nothing is cut off on paper at #${link} ${buttons}`,
    sweep(buttons.includes("As text") || buttons.includes("Zoom in")),
    async ({ app, page }) => {
      await page.setViewportSize(PAPER);
      await (link.includes("lesson") ? app.visit(link) : app.open(link));
      await app.press(...buttons);
      await page.emulateMedia({ media: "print" });
      await expect.poll(() => page.evaluate(cutOff)).toEqual([]);
    },
  );
}

test("a long list prints its rows, and says how many it leaves out", async ({ app, page }) => {
  await app.open(FIGURE_1);
  await app.generate(520, 1);
  await expect(app.verdict).toContainText("520 agents");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("li.agent")).toHaveCount(500);
  await expect(page.getByText("20 more rows")).toBeVisible();
});
