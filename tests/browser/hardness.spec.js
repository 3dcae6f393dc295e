import { readFileSync } from "node:fs";
import { expect, PHONE, sweep, test } from "./app.js";

const CASES = readFileSync("tests/data/reductions.jsonl", "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const linkOf = ({ partition }) => `view=hardness&sets=${partition.sets.join(";")}&sum=${partition.sum}`;

const item = (page, value) => page.getByRole("button", { name: new RegExp(`^Item ${value} in`) });
const weights = (page) => page.locator(".groups td:last-child b");

async function middle(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test("a shortfall grows from gate to gate, and one drag mends it", async ({ app, page }) => {
  await app.open("view=hardness");
  await expect(weights(page)).toHaveText(["103", "107"]);
  await expect
    .poll(() => app.texts())
    .toEqual(expect.arrayContaining(["arrives 2 short", "leaves 4 short", "arrives 62 short", "124 short"]));
  await item(page, 1).dragTo(item(page, 3));
  await expect(weights(page)).toHaveText(["105", "105"]);
  await expect(app.narration).toContainText("Lemma 2");
  await app.button("Undo").click();
  await expect(weights(page)).toHaveText(["103", "107"]);
});

test("items are swapped by keyboard too, and the link keeps the groups", async ({ app, page }) => {
  await app.open("view=hardness");
  await item(page, 1).press("Enter");
  await item(page, 3).press("Enter");
  await expect(item(page, 3)).toBeFocused();
  await expect(page).toHaveURL(/groups=5,2,3,4,1,6,7,8/);
  await app.show("Edit");
  await expect(page).toHaveURL(/view=edit/);
  await page.reload();
  await app.show("Why hard?");
  await expect(weights(page)).toHaveText(["105", "105"]);
});

test("a number, its item and its agent light up together", async ({ app, page }) => {
  await app.open(linkOf(CASES[1]));
  await app.button("35").hover();
  await expect(page.locator("[data-lit]")).toHaveText(["35", "5260", "b3: t + 5260"]);
});

for (const viewport of [
  { width: 1024, height: 768 },
  { width: 1920, height: 1080 },
]) {
  test(
    `a clicker runs through it all, and nothing is clipped ${viewport.width} wide`,
    sweep(viewport.width === 1024),
    async ({ app, page }) => {
      await page.setViewportSize(viewport);
      await page.emulateMedia({ reducedMotion: "reduce" });
      await app.open("mode=sets");
      await page.goto(`${app.address}#mode=double`);
      await page.keyboard.press("p");
      const clipped = (boxes) =>
        boxes.filter((box) => box.scrollHeight > box.clientHeight + 1).map((box) => box.className);
      for (const [screen, steps] of Object.entries({
        double: 3,
        weights: 5,
        gate: 4,
        hardness: 12,
        agents: 6,
        sets: 4,
      })) {
        for (let step = 0; step < steps; step++) {
          await expect(page.locator("#view")).toHaveAttribute("data-screen", screen);
          await app.settled();
          expect(await page.locator(".card, .panel, .narration").evaluateAll(clipped), `${screen} ${step}`).toEqual([]);
          await page.keyboard.press("PageDown");
        }
      }
      await expect(page.locator(".card:visible")).toContainText("S′ = 160");
    },
  );
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a finger drags an item", async ({ app, page }) => {
    await app.open("view=hardness");
    const [touch, from, to] = [await app.fingers(), await middle(item(page, 1)), await middle(item(page, 3))];
    await touch("Start", from);
    await touch("Move", to);
    await touch("End");
    await expect(weights(page)).toHaveText(["105", "105"]);
  });
});
