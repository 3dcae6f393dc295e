import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, FIGURE_1, NEAR_MISS, TWO_AGENTS, test } from "./app.js";

const SCENES = 30;
const scene = (page) => page.getByTestId("scene");
const titles = (page) => page.getByRole("textbox", { name: /^Title of scene/ });
const valuesOf = (fields) => fields.evaluateAll((all) => all.map(({ value }) => value));

const asFile = (deck) => ({
  name: "deck.json",
  mimeType: "application/json",
  buffer: Buffer.from(JSON.stringify({ version: 1, deck })),
});

async function openEditor(app) {
  await app.press(/^Learn/, /^Your deck/);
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
  await app.press("Remove scene 2", "Move scene 2 up", "Caption, notes and last step of scene 2");
  await app.type("Caption of scene 2", "Look left");
  await app.type("Last step of scene 2", "6");
  await expect.poll(() => valuesOf(titles(page))).toEqual(["<b>Can it?</b> é", "Table"]);

  await page.reload();
  await app.press("Edit the deck");
  await expect.poll(() => valuesOf(titles(page))).toEqual(["<b>Can it?</b> é", "Table"]);
  const [download] = await Promise.all([page.waitForEvent("download"), app.press("Save as a file")]);
  const file = await download.path();
  expect(JSON.parse(readFileSync(file, "utf8")).deck.map(Object.keys)).toEqual([
    ["title", "link"],
    ["title", "link", "caption", "until"],
  ]);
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
    await expect(other.getByRole("slider", { name: "Step", exact: true })).toHaveAttribute(
      "aria-valuetext",
      "Step 4 of 6",
    );
    await expect(other.getByTestId("narration")).toHaveText("Look left");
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
    [{ title: "Oops", link: "#t=4", until: -1 }, /Scene 2, “Oops”.*whole number/],
    [{ title: "Oops", link: "#t=4", notes: [] }, /Scene 2, “Oops”: Its “notes” must be text/],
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
  await app.press(/^1 of/, "Edit the deck", "Remove scene 1");
  await page.reload();
  await expect(scene(page)).toContainText(`1 of ${SCENES - 1}`);
  await app.press("Leave the lesson", /^Learn/, /^Give the lecture/);
  await expect(scene(page)).toHaveText(`1 of ${SCENES} Can the message arrive?`);
  await page.keyboard.press("p");
  await app.press(/^1 of/, "Edit the deck");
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
