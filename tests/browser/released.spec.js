// What version 0.1.0 offered to links and stored work. Wording may change, and these may not.

import { readFileSync } from "node:fs";
import { expect, FIGURE_1, NEAR_MISS, test } from "./app.js";

/** By link, the entry that each step of Scan named. */
const SCANS = JSON.parse(readFileSync("tests/data/released/scans.json", "utf8"));
const WRITTEN = "c=edb7ea86&v=1&s=0&t=4&agents=1:2,2:5:Ada";

const openTab = (page) => page.getByRole("tab", { selected: true });

for (const [link, entries] of Object.entries(SCANS)) {
  test(`every step of #${link} shows the entry that it did`, async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await app.open(`${link}&step=1`);
    const said = await app.button("Next step").evaluate(async (next, count) => {
      const said = [""];
      while (said.length < count) {
        said.push(document.querySelector("[data-testid=narration]").textContent);
        next.click();
        await new Promise((resolve) => setTimeout(resolve));
      }
      return said;
    }, entries.length);
    expect(entries.filter((entry, step) => entry && !said[step].includes(entry))).toEqual([]);
    await expect(app.scrubber).toHaveAttribute("max", `${entries.length - 1}`);
    const step = entries.findLastIndex(Boolean);
    await app.open(`${link}&step=${step}`);
    await expect(app.narration).toContainText(entries[step]);
  });
}

for (const [link, tab, check] of [
  [WRITTEN, "Edit", (app) => app.expectValue("Ada range", 5)],
  ["s=0.5&t=-2&agents=0.5:2.5:Zo~C3~AB~2C~20B", "Edit", (app) => app.expectValue("Zoë, B position", 0.5)],
  [`${NEAR_MISS}&mode=explain`, "Edit", (app) => expect(app.page.getByTestId("furthest")).toHaveText("17")],
  [`${FIGURE_1}&view=scan&mode=lemma&p=9`, "Scan", (app) => expect(app.field("Point p")).toHaveValue("9")],
  [`${FIGURE_1}&mode=lemma&step=3`, "Scan", (app) => expect(app.field("Point p")).toHaveValue("20")],
  [
    "t=9&agents=2:6,6:2,7:6,8:1&mode=predict&step=5",
    "Scan",
    (app) => expect(app.page.locator(".narration h2")).toContainText("p = 6"),
  ],
  [`${FIGURE_1}&view=deliver&step=5`, "Deliver", (app) => app.expectStep(5)],
  [
    `${FIGURE_1}&view=deliver&atonce=1`,
    "Deliver",
    (app) => expect(app.button("All at once")).toHaveAttribute("aria-pressed", "true"),
  ],
  [`${FIGURE_1}&view=try`, "Try it", (app) => expect(app.button("a7")).toBeVisible()],
  [`${NEAR_MISS}&exercise=1`, "Try it", (app) => expect(app.button("Reveal it")).toBeVisible()],
  ["view=hardness&step=3", "Why hard?", (app) => expect(app.narration).toContainText("walks back from t")],
  [
    "view=hardness&items=1,5,7,8,3,4,6,9&sum=105&groups=1,2,3,5,4,6,7,8",
    "Why hard?",
    (app) => expect(app.button("Item 3 in group 1")).toBeVisible(),
  ],
  [
    "view=hardness&sets=31,17;35,18;111,61;14,33&sum=160",
    "Why hard?",
    (app) => expect(app.button("Item 248 in group 1")).toBeVisible(),
  ],
]) {
  test(`#${link} opens where it did`, async ({ app, page }) => {
    await app.visit(link);
    await expect(openTab(page)).toHaveText(tab);
    await check(app);
    await expect(app.alert).toHaveCount(0);
  });
}

test("the lesson's numbers open the topics that they did", async ({ app, page }) => {
  const topics = [/one agent/i, /hand-off/i, /double/i, /order/i, /greedy/i, /backward/i, /crossing/i, /table/i];
  for (const [index, topic] of [...topics, /schedule/i, /hard/i].entries()) {
    await app.open(`lesson=${index + 1}`);
    await expect(page.getByRole("region", { name: "Lesson" }).getByRole("heading").first()).toContainText(topic);
  }
});

test("an embedded link hides the header and keeps nothing", async ({ app, page }) => {
  await app.open(`embed=1&${WRITTEN}`);
  await app.type("Position of t", "5");
  await expect(openTab(page)).toHaveCount(0);
  await page.reload();
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("kept work opens whole, the latest first", async ({ app, page }) => {
  const kept = (title, saved, link) => JSON.stringify({ version: 1, title, saved, agents: 2, link });
  await app.open();
  await page.evaluate((stored) => Object.assign(localStorage, stored) && undefined, {
    "relayline.work.mf3k2a-x81k2p": kept("Week 4", 1_790_000_000_000, WRITTEN),
    "relayline.work.mf3k2b-q0d7ms": kept(
      "Long, edited",
      1_790_000_000_001,
      "c=2530e336&v=1&s=0&t=4&agents=-1:9007199254740993.5:Jr~2E~20~282~29,2:5",
    ),
  });
  await app.open();
  await app.expectValue("Jr. (2) range", "9007199254740993.5");
  await app.choose(/^Week 4/);
  await app.expectValue("Ada range", 5);
});

test("an exercise and a random instance are those of their seeds", async ({ app, page }) => {
  await app.open("view=try");
  await app.press("Exercises…");
  await page.getByRole("combobox", { name: "Level" }).selectOption("hard");
  await page.getByRole("spinbutton", { name: "Seed", exact: true }).fill("3");
  await page.getByRole("spinbutton", { name: "Seed", exact: true }).press("Enter");
  await expect(page).toHaveURL(/t=28&agents=4:5,6:4,9:3,10:12,12:3,14:13,16:9$/);
  await app.generate(4, 9);
  await expect(page).toHaveURL(/t=12&agents=6:1,6:8,7:5,11:13$/);
});
