import { App, expect, FIGURE_1, NEAR_MISS, sweep, TWO_AGENTS, test } from "./app.js";
import { startTranslator } from "./translator.js";

/** Runs in the page. The letters of each block, sorted, since a translator reorders; and any text left in English. */
function readPage() {
  const blocks = [...document.querySelectorAll("#app :is(p, h2, li, button, label, td, th, dt, dd, div, legend)")];
  const letters = (text) => [...text.toUpperCase().replace(/\s/g, "")].sort().join("");
  const english = [...document.querySelectorAll("#app *")]
    .filter((element) => element.translate)
    .flatMap((element) => [...element.childNodes].filter((node) => /[a-z]/.test(node.data ?? "")));
  return {
    // Kept work shows the second at which it was saved.
    texts: blocks
      .filter((block) => !block.closest(".kept") && !block.querySelector(".kept"))
      .map((block) => letters(block.textContent)),
    colours: [...document.querySelectorAll(".name")].map((name) => name.style.color).sort(),
    english: english.map((node) => node.data),
  };
}

const press = (name) => (app) =>
  app.page
    .getByRole("button", { name: new RegExp(name, "i") })
    .first()
    .click();
const select = (name, index) => (app) => app.page.getByRole("combobox", { name }).selectOption({ index });
const key = (name) => (app) => app.page.keyboard.press(name);
const type = (name, text) => (app) => app.type(name, text);
const times = (count, action) => Array(count).fill(action);

const WALKS = {
  Edit: [
    TWO_AGENTS,
    ...[type("Position of t", "9"), type("Position of t", "x"), type("Position of t", "y"), type("Position of t", "4")],
    ...[press("Add agent"), press("Undo"), (app) => app.drag("a2 position", 1), press("Examples"), press("Figure 1")],
  ],
  "How close?": [
    `${NEAR_MISS}&mode=explain`,
    (app) => app.page.locator("summary").click(),
    press("Twice"),
    press("Switch between"),
    press("Add 1"),
    press("Undo"),
  ],
  Scan: [
    `${FIGURE_1}&view=scan&pace=columns&step=10`,
    ...times(3, key("ArrowRight")),
    ...[press("List"), key("Escape"), press("Sparse"), key("End"), press("^Why"), select(/^What to explain/i, 1)],
    ...[press("Predict"), press("As text")],
  ],
  Deliver: [
    `${FIGURE_1}&view=deliver`,
    ...times(4, key("ArrowRight")),
    select(/^How agents move/i, 1),
    key("End"),
    key("p"),
  ],
  "Try it": [`${NEAR_MISS}&view=try`, press("a4"), press("a1"), press("Hint"), press("Take back"), press("No order")],
  "Why hard?": ["view=hardness", key("End"), press("^Solve"), key("End"), press("Begin at"), press("^Solve")],
  "the lesson": ["lesson=1", ...times(12, key("PageDown"))],
};

for (const wraps of [false, true]) {
  for (const [name, [link, ...actions]] of Object.entries(WALKS)) {
    test(
      `${name} follows the state under a translator that ${wraps ? "wraps" : "replaces"} text`,
      sweep(name === (wraps ? "Try it" : "How close?")),
      async ({ app, page, browser }) => {
        const plain = new App(await browser.newPage({ viewport: page.viewportSize() }), app.address);
        for (const each of [app, plain]) {
          await each.page.emulateMedia({ reducedMotion: "reduce" });
          await (link.includes("lesson") ? each.visit(link) : each.open(link));
        }
        await page.evaluate(startTranslator, { wraps });
        for (const action of actions) {
          await Promise.all([action(app), action(plain)]);
          await expect(async () => {
            const [translated, original] = await Promise.all([page.evaluate(readPage), plain.page.evaluate(readPage)]);
            expect(translated).toEqual({ ...original, english: [] });
          }).toPass({ timeout: 20_000 });
        }
        await plain.page.close();
      },
    );
  }
}

test("focus, dialogs and live regions last, and a signal's text follows", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=deliver`);
  await page.evaluate(startTranslator, { wraps: true });
  const region = await app.narration.elementHandle();
  await app.button("PLAY").press("Enter");
  await expect(app.button("PAUSE")).toBeFocused();
  await page.keyboard.press("Enter");
  await app.button("Last step").click();
  await expect.poll(() => region.evaluate((element) => element.isConnected && element.textContent)).toMatch(/IS AT T/);
  await app.press("SHARE", "COPY LINK");
  await expect(page.getByRole("dialog").getByRole("status").first()).toHaveText("COPIED.");
});

test("names and formulas are not translated", async ({ app, page }) => {
  await app.open(TWO_AGENTS);
  await app.type("Name of a1", "rabbit");
  await app.show("Scan");
  await app.press("Pseudocode");
  await page.evaluate(startTranslator, { wraps: false });
  await expect(page.locator(".pseudocode")).toContainText("Ap ← {ap} ∪ (Ap′ ∩ Xp)");
  await app.button("AS TEXT").click();
  await expect(page.getByRole("rowheader", { name: "rabbit", exact: true })).toBeVisible();
  await expect(page.locator("#app")).not.toContainText("RABBIT");
  await page.keyboard.press("Escape");
  await app.pick({ name: "hare.csv", mimeType: "text/csv", buffer: Buffer.from("position,range\n1,2\n") });
  await expect(page.getByRole("dialog")).toContainText("hare.csv: THERE ARE AGENTS");
});
