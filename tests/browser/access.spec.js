import AxeBuilder from "@axe-core/playwright";
import { expect, FIGURE_1, NEAR_MISS, PHONE, sweep, test } from "./app.js";

/** A link, and the buttons to press there. */
const STATES = [
  [""],
  [FIGURE_1, "Help"],
  [FIGURE_1, /^Examples/],
  [FIGURE_1, "File"],
  [FIGURE_1, "Share"],
  [NEAR_MISS, "Select a2"],
  [`${NEAR_MISS}&mode=explain`],
  [`${NEAR_MISS}&mode=explain&with=twice`],
  [`${FIGURE_1}&mode=challenge`, "Show me", "Hint"],
  [`${FIGURE_1}&view=scan&pace=columns&step=13`, /^List/],
  [`${FIGURE_1}&view=scan&pace=sets&step=16`, "Pseudocode"],
  [`${FIGURE_1}&view=scan`, "Notation"],
  [`${FIGURE_1}&view=scan&step=88`, "As text"],
  [`${FIGURE_1}&mode=direction`],
  [`${FIGURE_1}&mode=lemma`, "Last step"],
  [`${FIGURE_1}&mode=theorem`],
  ["lesson=7", "agent 1"],
  ["lesson=scan", "More"],
  ["lesson=rule", /of 30/],
  [FIGURE_1, /^Learn/],
  [`${FIGURE_1}&view=deliver&step=5`],
  [`${FIGURE_1}&view=deliver&step=5`, "Present"],
  [`${NEAR_MISS}&exercise=1`, "a4"],
  [`${FIGURE_1}&view=try`, "a7"],
  ["view=try", "Exercises…"],
  ["view=try", "Exercises…", "Answer key"],
  ["mode=weights", "Reverse the order"],
  ["mode=gate"],
  ["view=experiment&n=30,200&r=0.04,0.1&trials=9"],
  ["view=experiment&n=200&r=0.04&trials=1000000&plot=backward", "Stop", "As text"],
  [FIGURE_1, /^Learn/, /^Your deck/, "Add this scene", "Share as a link"],
  ["view=hardness&sets=31,17;35,18;111,61;14,33&sum=160", "Solve"],
];

async function expectAccessible(page) {
  // Scrolled, a control can lie half under a pinned bar.
  await page.evaluate(() => scrollTo(0, 0));
  const axe = new AxeBuilder({ page }).options({
    rules: { "target-size": { enabled: true }, "label-content-name-mismatch": { enabled: true } },
  });
  const { violations } = await axe.analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 120))}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
}

for (const [name, options] of Object.entries({
  "a light desk": {},
  "a dark phone": { ...PHONE, colorScheme: "dark" },
})) {
  test.describe(`on ${name}`, () => {
    test.use(options);

    test(
      "axe finds nothing in the note on a table, or in the choice of its columns",
      sweep(false),
      async ({ app, page }) => {
        await app.open(FIGURE_1);
        const pick = (header) =>
          app.pick({
            name: "r.csv",
            mimeType: "text/csv",
            buffer: Buffer.from(`t=9\n${header}\n1,7,2\n\n6,7,3\n9,7,1`),
          });
        await pick("X,a_i,R");
        await page.getByRole("checkbox", { name: "Use row 6" }).click();
        await expect(page.getByText("1 row left out")).toBeVisible();
        await expectAccessible(page);
        await pick("wer,wo,weit");
        await expect(page.getByRole("dialog")).toBeVisible();
        await expectAccessible(page);
      },
    );

    for (const [link, ...buttons] of STATES.filter((state) => !(options.isMobile && state.includes("Present")))) {
      const isSample = link === "" || (!options.isMobile && buttons.includes("Pseudocode"));
      test(`axe finds nothing at #${link} ${buttons}`, sweep(isSample), async ({ app, page }) => {
        await (/exercise|experiment|lesson/.test(link) ? app.visit(link) : app.open(link));
        await app.press(...buttons);
        await expectAccessible(page);
      });
    }
  });
}

test.describe("at 1024 by 768", () => {
  test.use({ viewport: { width: 1024, height: 768 } });

  test("a presentation is large, fits the screen, and can still be dragged and clicked through", async ({
    app,
    page,
  }) => {
    await app.open(`${FIGURE_1}&view=scan&step=199`);
    const height = () =>
      app.narration.evaluate(
        (element) => Number.parseFloat(getComputedStyle(element).fontSize) * element.currentCSSZoom,
      );
    const before = await height();
    await app.button("Present").click();
    await expect.poll(height).toBeGreaterThan(1.25 * before);
    expect(
      await page.evaluate(() => [!!document.fullscreenElement, document.documentElement.scrollHeight <= innerHeight]),
    ).toEqual([true, true]);
    await expect
      .poll(() => app.canvas.evaluate((canvas) => Math.abs(canvas.width - canvas.getBoundingClientRect().width)))
      .toBeLessThan(0.1);
    for (let press = 0; press < 3; press++) await page.keyboard.press("PageDown");
    await expect(app.narration).toContainText("picks up the message");
    await app.drag("a3 position", -2);
    await app.expectValue("a3 position", 9);
    await page.keyboard.press("p");
    await expect(app.button("Present")).toBeVisible();
  });
});
