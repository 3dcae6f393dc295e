// A teacher's own scenes in Present.

import { expect, FIGURE_1, NEAR_MISS, TWO_AGENTS, test } from "./app.js";

test.use({ viewport: { width: 1024, height: 768 }, reducedMotion: "reduce" });

const DECK = [
  { title: "Two", link: `#${TWO_AGENTS}&present=1`, caption: "<b>Who</b> goes first?", notes: "Take a vote." },
  { title: "Table", link: `#${FIGURE_1}&view=scan&pace=sets`, until: 2 },
  { title: "Course", link: "#lesson=order", until: 0 },
  { title: "Miss", link: `#${NEAR_MISS}&hide=1` },
];

async function openTalk(app, page) {
  await app.open();
  await app.pick({
    name: "deck.json",
    mimeType: "application/json",
    buffer: Buffer.from(JSON.stringify({ version: 1, deck: DECK })),
  });
  await expect(page.getByTestId("scene")).toHaveText("1 of 4 Two");
  await app.settled();
}

test("any clicker drives the talk to each scene's last step, also after a click on an agent", async ({ app, page }) => {
  const scene = page.getByTestId("scene");
  await openTalk(app, page);
  await expect(app.narration).toHaveText("<b>Who</b> goes first?");
  await app.handle("a1 position").click();
  await page.keyboard.press("ArrowRight");
  await expect(scene).toHaveText("2 of 4 Table");
  await app.settled();
  for (const key of ["Space", "ArrowDown", "PageDown"]) await page.keyboard.press(key);
  await expect(scene).toHaveText("3 of 4 Course");
  await page.keyboard.press("ArrowRight");
  await expect(scene).toHaveText("4 of 4 Miss");
  await app.press("4 of 4", /Two$/);
  await app.expectValue("a1 position", 1);

  // A control that the keyboard has focused keeps its arrows.
  await page.keyboard.press("Tab");
  await app.handle("a1 position").focus();
  await page.keyboard.press("ArrowRight");
  await app.expectValue("a1 position", 2);
});

test("tabs and transport rest until the pointer moves or Tab asks for them", async ({ app, page }) => {
  await page.clock.install();
  await app.open(`${FIGURE_1}&view=deliver&present=1`);
  const controls = page.locator(".tabs, .transport").filter({ visible: true });
  await expect(controls).toHaveCount(0);
  await page.mouse.move(300, 300);
  await expect(controls).toHaveCount(2);
  await page.clock.fastForward(4000);
  await expect(controls).toHaveCount(0);
  await page.keyboard.press("Tab");
  await page.clock.fastForward(4000);
  await expect(page.getByRole("tab", { name: "Deliver" })).toBeFocused();
});

test("F5 starts Present with the screen kept on, and leaving full screen does not end it", async ({ app, page }) => {
  await page.addInitScript(() => {
    window.locks = 0;
    const request = async () => ++window.locks && { release: () => window.locks-- };
    Object.defineProperty(navigator, "wakeLock", { value: { request } });
  });
  await app.open(FIGURE_1);
  await page.keyboard.press("F5");
  await page.waitForFunction(() => document.fullscreenElement && window.locks === 1);
  await page.keyboard.press("?");
  await page.evaluate(() => document.exitFullscreen());
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(page.locator("html")).toHaveAttribute("data-presenting");
  await page.keyboard.press("Escape");
  await page.waitForFunction(() => window.locks === 0);
});

test("a deck prints a page for each scene, with its notes", async ({ app, page }) => {
  await openTalk(app, page);
  await page.keyboard.press("p");
  await app.press("Edit the deck", "Handout");
  const pages = page.locator(".handout");
  await expect(pages).toContainText([
    /<b>Who<\/b> goes first\?.*Take a vote\./,
    /Table/,
    // The scene ends on its first slide, before the question that the second one asks.
    /That ends 1 short\.\s+These four agents/,
    /1 short/,
  ]);
  expect(`${await page.pdf()}`.match(/\/Type \/Page\b/g)).toHaveLength(4);
  await app.press("Close");
  await expect(page.getByTestId("scene")).toHaveText("1 of 4 Two");
  await app.expectValue("target", 4);
});

test("no view has more than two rows of tabs", async ({ app, page }) => {
  const { PICTURES } = await import("../../scripts/gallery/pictures.mjs");
  await app.open();
  for (const name of ["scan", "predict", "lemma", "theorem", "deliver", "hardness", "agents"]) {
    await page.evaluate((link) => (location.hash = link), PICTURES[name]);
    await expect(page.locator("#view")).toHaveAttribute("data-screen", name);
    await app.settled();
    await expect(page.locator(".segments")).toHaveCount(2);
  }
});
