import { readFileSync } from "node:fs";
import { expect, FIGURE_1, PHONE, test } from "./app.js";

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

test("a surplus is lost at its gate, and each step gives exact numbers", async ({ app }) => {
  await app.open("view=hardness&items=3,4,6,9,1,5,7,8&sum=105&step=2");
  await expect(app.narration).toContainText("2 × 3465 + 9 = 6939");
  for (let step = 2; step < 6; step++) await app.button("Next step").click();
  await expect(app.narration).toContainText("arrives 2 past s1, but that agent gets no further than 59010");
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

test("Solve reads the three permutations off the schedule", async ({ app, page }) => {
  const known = CASES.find(({ q, feasible }) => q === 5 && feasible);
  await app.open(linkOf(known));
  await app.button("Solve").click();
  const rows = page.getByRole("table", { name: "The three permutations" }).locator("tbody tr");
  await expect(rows).toHaveCount(5);
  const [a, b, c, d] = known.partition.sets;
  for (const row of await rows.all()) {
    const [i, ...places] = (await row.locator("td").allTextContents()).map((text) => Number(text) - 1);
    expect(a[places[0]] + b[places[1]] + c[places[2]] + d[i]).toBe(known.partition.sum);
  }
  await app.button("Open the line in Edit").click();
  await app.expectValue("target", known.instance.target);
});

test("a number, its item and its agent light up together", async ({ app, page }) => {
  await app.open(linkOf(CASES[1]));
  await app.button("35").hover();
  await expect(page.locator("[data-lit]")).toHaveText(["35", "5260", "b3: t + 5260"]);
});

test("typed and generated inputs get their verdicts, and a broken promise is named", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=hardness`);
  await page.getByText("Type or generate an input").click();
  await app.field("Items").fill("1 2 3 4");
  await app.type("Sum S", "48");
  await expect(app.alert).toContainText("is 49. The problem promises at most 48");
  await expect(weights(page)).toHaveText(["103", "107"]);
  await app.type("Sum S", "50");
  await app.expectVerdict("infeasible");
  for (const stage of ["Weighted items", "Four sets"]) {
    await app.press(stage, "Random yes");
    await app.expectVerdict("feasible");
    await app.press("Random no", "Solve");
    await expect(app.narration).toContainText("so there are none");
  }
  await page.keyboard.press("n");
  await app.show("Edit");
  await expect(app.verdict).toContainText("of 7 agents");
});

test("a reduction's file opens here, and a bad link says why", async ({ app, page }) => {
  await app.open("view=hardness&items=1,2,3,4&sum=49&groups=1,1,2,3");
  await expect(app.alert).toContainText("each of the 4 items once");
  await app.show("Edit");
  await app.pick({
    name: "three.json",
    mimeType: "application/json",
    buffer: Buffer.from('{"sets": [[1], [1], [1]], "sum": 3}'),
  });
  await expect(app.alert).toContainText("The number of sets is 3");
  await app.pick({
    name: "q2.json",
    mimeType: "application/json",
    buffer: Buffer.from(JSON.stringify(CASES[2].partition)),
  });
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Why hard?");
  await app.expectVerdict("infeasible");
});

test("the tab begins with one big agent, and the parts lead to the full picture", async ({ app, page }) => {
  const shows = (...texts) => expect.poll(() => app.texts()).toEqual(expect.arrayContaining(texts));
  await app.open(FIGURE_1);
  await app.show("Why hard?");
  await page.getByRole("slider", { name: "Message at x" }).press("ArrowRight");
  await shows("walks 15", "carries 7", "2x + e = 12");
  await app.press("Next: Weights");
  await shows("8d", "= 81");
  await app.press("Reverse the order");
  await shows("= 58");
  await app.press("Next: Gate");
  await shows("arrives 2 past it", "the surplus is lost");
  await page.getByRole("slider", { name: "Message arrives at" }).fill("7");
  await shows("arrives 3 short", "leaves 6 short");
  await app.press("Next: Full picture");
  await expect(app.verdict).toContainText("Other groups would deliver");
  await app.press("Solve");
  await expect(app.verdict).toContainText("Your groups deliver");
});

test("a new puzzle opens at its first step", async ({ app, page }) => {
  await app.open("view=hardness&step=11");
  await app.press("Begin at four sets");
  await expect(page.locator(".scrubber span")).toHaveText("0 / 11");
});

for (const viewport of [
  { width: 1024, height: 768 },
  { width: 1920, height: 1080 },
]) {
  test(`a clicker runs through it all, and nothing is clipped ${viewport.width} wide`, async ({ app, page }) => {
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
  });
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
