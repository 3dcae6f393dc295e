import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, FIGURE_1, NEAR_MISS, TWO_AGENTS, test } from "./app.js";

const SCENES = 19;
const scene = (page) => page.getByTestId("scene");
const titles = (page) => page.getByRole("textbox", { name: /^Title of scene/ });
const valuesOf = (fields) => fields.evaluateAll((all) => all.map(({ value }) => value));

const asFile = (deck) => ({
  name: "deck.json",
  mimeType: "application/json",
  buffer: Buffer.from(JSON.stringify({ version: 1, deck })),
});

/** What the class reads, and whatever of it is cut off by the screen or by a part that scrolls. */
function readSlide() {
  const cut = [];
  const parts =
    ".narration p, .panel :is(button, p, li, input), .stages button, .legend li, .transport button, .verdict";
  for (const element of document.querySelectorAll(`${parts}, .deck-bar h2`)) {
    const box = element.getBoundingClientRect();
    if (box.width < 2 || !element.checkVisibility({ visibilityProperty: true })) continue;
    for (let outer = element.parentElement; outer; outer = outer.parentElement) {
      const isPage = outer === document.documentElement;
      if (!isPage && getComputedStyle(outer).overflow === "visible") continue;
      const room = isPage ? new DOMRect(0, 0, innerWidth, innerHeight) : outer.getBoundingClientRect();
      const overhang = Math.max(room.top - box.top, box.bottom - room.bottom, box.right - room.right);
      if (overhang > 2) cut.push(element.textContent);
    }
  }
  for (const { text } of window.drawn) if (/\d+ more|^\+\d/.test(text)) cut.push(text);
  const [title, verdict] = [".deck-bar bdi", ".verdict"].map((part) => document.querySelector(part));
  if (verdict?.checkVisibility() && title.getBoundingClientRect().right > verdict.getBoundingClientRect().left)
    cut.push(title.textContent);
  return { cut, number: Number.parseInt(title.parentElement.textContent, 10) };
}

/** Presses a key until that changes nothing in the scene `last`, and gives each slide on the way. */
async function talk(page, key, last) {
  const slides = [];
  for (;;) {
    await expect(page.locator("main")).not.toContainText(/The steps appear|Looking for|Searching| …/);
    const slide = { ...(await page.evaluate(readSlide)), text: await page.locator("main").innerText() };
    if (slide.number === last && slide.text === slides.at(-1)?.text) return slides;
    slides.push(slide);
    expect(slides.length).toBeLessThan(300);
    await page.keyboard.press(key);
  }
}

for (const viewport of [
  { width: 1024, height: 768 },
  { width: 1920, height: 1080 },
]) {
  test(`at ${viewport.width} by ${viewport.height}, two keys give the whole lecture`, async ({ app, page }) => {
    test.slow();
    await page.setViewportSize(viewport);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await app.visit("deck=lecture&present=1");
    const slides = await talk(page, "PageDown", SCENES);
    expect(new Set(slides.map(({ number }) => number)).size).toBe(SCENES);
    expect(slides.flatMap(({ number, cut }) => cut.map((text) => `${number}: ${text}`))).toEqual([]);

    const said = slides.map(({ text }) => text).join("\n");
    for (const point of [
      "(1)",
      "(2)",
      "(3)",
      "Xp = {",
      "Lemma 1",
      "Theorem 1",
      "Four sets",
      "124 short",
      "16 × 4 = 64",
      "Pick each set",
    ])
      expect(said).toContain(point);

    if (viewport.width > 1024) return;
    const back = await talk(page, "PageUp", 1);
    expect(new Set(back.map(({ number }) => number)).size).toBe(SCENES);
    expect(back.at(-1).text).toBe(slides[0].text);
  });
}

async function openEditor(app) {
  await app.press(/^Examples/, /^Your deck/);
}

test("a deck is built, retitled, reordered, kept, saved and shared", async ({ app, page, browser }) => {
  await app.open(`${FIGURE_1}&view=scan&pace=columns&step=4`);
  await openEditor(app);
  await app.press("Add this scene");
  await page.keyboard.press("Escape");
  await app.show("Edit");
  await app.press("Edit the deck");
  const dialog = page.getByRole("dialog");
  const add = () => dialog.getByRole("button", { name: "Add this scene" }).click();
  await add();
  await dialog.getByRole("checkbox").check();
  await add();
  for (const [index, title] of ["Table", "Spare", "<b>Can it?</b> é"].entries())
    await app.type(`Title of scene ${index + 1}`, title);
  await app.press("Remove scene 2", "Move scene 2 up");
  await expect.poll(() => valuesOf(titles(page))).toEqual(["<b>Can it?</b> é", "Table"]);

  await page.reload();
  await app.press("Edit the deck");
  await expect.poll(() => valuesOf(titles(page))).toEqual(["<b>Can it?</b> é", "Table"]);
  const [download] = await Promise.all([page.waitForEvent("download"), app.press("Save as a file")]);
  const file = await download.path();
  expect(JSON.parse(readFileSync(file, "utf8")).deck.map(Object.keys)).toEqual(Array(2).fill(["title", "link"]));
  await app.press("Share as a link");
  const { hash } = new URL(await app.field("Link to this deck").inputValue());

  const oneFile = pathToFileURL("dist/relayline.html").href;
  for (const open of [
    (other) => other.goto(oneFile + hash),
    (other) => other.goto(oneFile).then(() => other.locator("input[type=file]").setInputFiles(file)),
  ]) {
    const other = await browser.newPage();
    await open(other);
    await expect(scene(other)).toHaveText("1 of 2 <b>Can it?</b> é");
    await expect(other.getByTestId("verdict")).toContainText("Can it be delivered?");
    for (let click = 0; click < 2; click++) await other.keyboard.press("PageDown");
    await expect(other.getByTestId("verdict")).toContainText("of 7 agents");
    await other.keyboard.press("PageDown");
    await expect(scene(other)).toHaveText("2 of 2 Table");
    await expect(other.getByRole("slider", { name: "Step", exact: true })).toHaveValue("4");
    await expect(other).toHaveURL(/pace=columns/);
    await other.close();
  }
});

test("a bad deck names the scene and the cause, and the open deck stays", async ({ app, page }) => {
  await app.open(FIGURE_1);
  await app.pick(asFile([{ title: "Mine", link: `#${TWO_AGENTS}` }]));
  await expect(scene(page)).toHaveText("1 of 1 Mine");
  for (const [second, cause] of [
    [{ title: "Oops", link: "#t=4&agents=1:x" }, /Scene 2, “Oops”.*\bx\b/],
    [{ title: "Oops" }, /Scene 2, “Oops”: It needs a “link”/],
    [{ title: "Oops", link: `#${TWO_AGENTS}&view=scna` }, /Scene 2, “Oops”.*scna/],
    [{ title: "Oops", link: "#deck=lecture" }, /Scene 2, “Oops”: Its link is another deck/],
  ]) {
    await app.pick(asFile([{ title: "Fine", link: `#${FIGURE_1}` }, second]));
    await expect(app.alert).toContainText(cause);
    await expect(scene(page)).toHaveText("1 of 1 Mine");
    await app.expectValue("target", 4);
  }
});

test("a changed lecture becomes a deck of one's own, and the built-in one stays whole", async ({ app, page }) => {
  await app.visit("deck=lecture");
  await app.press("Edit the deck", "Remove scene 1");
  await page.reload();
  await expect(scene(page)).toContainText(`1 of ${SCENES - 1}`);
  await app.press(/^Examples/, /^The 45-minute lecture/);
  await expect(scene(page)).toHaveText(`1 of ${SCENES} The problem`);
  await app.press("Edit the deck");
  await expect(page.getByRole("dialog")).toContainText(`${SCENES - 1} scenes`);
});

test("hidden answers show nowhere until each is revealed, and can be hidden again", async ({ app, page }) => {
  await app.visit(`${NEAR_MISS}&hide=1`);
  const all = async () => `${await page.locator("main").innerText()} ${await app.texts()}`;
  await expect(app.verdict).toContainText("Can it be delivered?");
  expect(await all()).not.toMatch(/cannot|short|stranded|0 to 2/);
  await page.keyboard.press("PageDown");
  await expect(app.verdict).toContainText("cannot be delivered");
  expect(await all()).not.toMatch(/0 to \d/);
  await page.reload();
  await app.press("Reveal the schedule");
  await expect.poll(all).toMatch(/0 to \d/);
  await page.keyboard.press("h");
  await expect(app.verdict).toContainText("Can it be delivered?");
});

test("the reduction's shortfall can wait on its own", async ({ app, page }) => {
  await app.open("view=hardness&items=1,5,7,8,3,4,6,9&sum=105&hide=shortfall");
  const all = async () => `${await page.locator("main").innerText()} ${await app.texts()}`;
  expect(await all()).not.toContain("124");
  await page.keyboard.press("PageDown");
  await expect.poll(all).toContain("124 short");
});
