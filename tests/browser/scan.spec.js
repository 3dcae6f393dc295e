import { expect, FIGURE_1, PHONE, TWO_AGENTS, test } from "./app.js";

async function sentences(app) {
  const last = Number(await app.scrubber.getAttribute("max"));
  const said = [await app.narration.textContent()];
  for (let step = 1; step <= last; step++) {
    await app.button("Next step").click();
    await app.expectStep(step);
    said.push(await app.narration.textContent());
  }
  return said;
}

test("the scan goes from t to s and back along the pointers", async ({ app, page }) => {
  await app.open(`${TWO_AGENTS}&view=scan&pace=entries`);
  await app.press("Pseudocode");
  const said = await sentences(app);
  expect(said[1]).toContain("So T[4, ∅] is true");
  expect(said[2]).toContain("stays empty: no agent crosses 3");
  expect(said).toContain("a2 walks 1 back to 1 and carries the message to t. So T[1, {a2}] is true.");
  expect(said.at(-3)).toContain("T[0, {a1, a2}] is true, so a feasible schedule exists");
  expect(said.at(-1)).toContain("carried by a1 and a2, in that order");
  await expect(page.locator(".pseudocode [aria-current]")).toHaveText(/follow the pointers/);
});

test("each refinement step comes first, in the user's numbers", async ({ app }) => {
  await app.open("t=11&agents=-2:4,0:3,5:3,7:6,14:9&view=scan");
  expect((await sentences(app)).slice(1, 4)).toEqual([
    "a5 stands right of the target, so it first walks 3 to 11, and has range 6 left.",
    "a1 stands left of the source, so it first walks 2 to 0, and has range 2 left.",
    "a1 and a2 stand on the source at 0. a2 carries the message furthest, to 3, which becomes the new source s′. None of them could get past s′, so all are done.",
  ]);
  const disc = (await app.drawn()).find(({ text }) => text === "5");
  expect(disc.x).toBeCloseTo((await app.centre("target")).x, 0);
});

test("an infeasible scan says why the column at s is empty", async ({ app }) => {
  await app.open("t=6&agents=1:2,2:5&view=scan&step=999");
  await expect(app.narration).toContainText("The column at the source, 0, is empty");
  await app.button("Previous step").click();
  await expect(app.narration).toContainText("a2 can carry a message from 0 to 3. But every true entry");
});

test("by column, a step is a whole column in both directions", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=scan&step=88`);
  await app.button("Columns").click();
  for (const [key, p] of [
    ["ArrowRight", 9],
    ["ArrowLeft", 10],
    ["ArrowLeft", 11],
  ]) {
    await page.keyboard.press(key);
    await expect(app.narration).toContainText(`Column ${p} is complete`);
  }
  await expect(page).toHaveURL(/pace=columns&step=12&/);
  await page.reload();
  await expect(app.narration).toContainText("Column 11 is complete");
  await page.keyboard.press("c");
  await page.keyboard.press("ArrowLeft");
  await expect(app.narration).toContainText("So T[11, {");
});

test("pointing at an entry previews its route, and the other sets open on demand", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=scan&step=999`);
  const more = (await app.drawn()).findLast(({ text, x }) => /^\+\d+$/.test(text) && Math.abs(x - 505) < 10);
  const before = await app.pixels();
  await page.mouse.move(more.x, (await app.centre("source")).y + 68);
  await expect(page.locator(".context")).toHaveText(/Route from T\[11, \{a5\}\]Carried by a5\./);
  expect(await app.pixels()).not.toBe(before);
  await page.mouse.click(more.x, more.y);
  const sets = page.getByRole("region", { name: "27 sets at p = 11" }).getByRole("button", { name: /^\{/ });
  await expect(sets).toHaveCount(27);
  await sets.last().hover();
  await expect(page.locator(".context")).toContainText("Route from T[11, {a3, a4, a5, a6, a7}]");
  await page.keyboard.press("Escape");
  await expect(sets).toHaveCount(0);
});

test("the cursor stays on its position while the instance is dragged", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=scan&step=88`);
  await app.drag("a6 position", 2);
  await app.expectValue("a6 position", 18);
  await expect(page.locator(".narration h2")).toHaveText("At p = 10");
});

test("the sparse scan says which agents it tries, and which entries it drops and why", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=scan`);
  await app.button("Sparse scan").click();
  await expect(app.narration).toContainText("drops every entry that another one beats");
  const said = (await sentences(app)).join("\n");
  expect(said).toMatch(/only the weakest agent, a\d, is worth trying/);
  expect(said).toMatch(/T\[\d+, \{.+\}\] is dropped, because T\[\d+, .+\] is (nearer|as near) to s/);
  expect(said).toContain("The pointers lead to t");
  await expect(page.getByRole("list", { name: "Pseudocode" })).toContainText("drop it");
});

test("a table that is over budget gives way to the sparse scan, and says so", async ({ app, page }) => {
  await app.open("t=4000000&agents=1000000:2000000,2000000:5000000&view=scan&step=3");
  await expect(page.getByText("This is the sparse scan")).toContainText("at most 2,500");
  await expect(app.narration).toContainText("a2 can fetch it from as far back as 500000");
  await app.drag("a2 position", 2_000_000);
  await app.expectVerdict("infeasible");
  await app.open(`t=100&agents=${"100:200,".repeat(30)}&view=scan&pace=entries`);
  await expect(page.getByText("This is the sparse scan")).toContainText("50,000 true entries");
});

test("a long run of empty columns is one step", async ({ app }) => {
  await app.open("t=20&view=scan&step=3");
  await expect(app.narration).toContainText("The columns from 18 to 0 stay empty");
});

test("among many agents the scan waits for the end of a drag, and keeps its place", async ({ app, page }) => {
  await app.open("view=scan");
  await app.generate(1000, 1);
  await expect(app.verdict).toContainText("of 1,000 agents");
  await app.settled();
  await app.button("Last step").click();
  await app.hold("target", -300);
  await expect(app.narration).toContainText("when you let go");
  await page.mouse.up();
  await expect(app.narration).toContainText("The pointers lead to t");
});

test("by default a step is a new set, with the equations filled in", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=scan`);
  await expect(app.button("New sets")).toHaveAttribute("aria-pressed", "true");
  await expect(app.scrubber).toHaveAttribute("max", "30");
  await app.open(`${FIGURE_1}&view=scan&pace=sets&step=16`);
  await expect(page.locator(".narration h2")).toHaveText("At p = 7. New idea: forgetting");
  const equations = page.getByRole("region", { name: "The paper's equations" });
  await expect(equations.locator("li > span")).toHaveText([
    "a2: walks 0 + carries 2 ≤ range 2",
    "{a2, a5} = {a2} ∪ ({a4, a5} ∩ Xp)",
    /^T\[9, \{a4, a5\}\] since step/,
  ]);
  await expect(equations.locator("del")).toHaveText("a4");
  expect(await app.texts()).toContain("forgotten");
  await equations.getByRole("button", { name: /^since step/ }).click();
  await expect(app.narration).toContainText("T[10, {a4, a5}] is true");
  await app.press("All entries");
  await expect(page.locator(".narration h2")).toHaveText("At p = 10");
});

test("the paper's table serves a long line with decimals, and a bar says why it ends", async ({ app, page }) => {
  await app.open("t=4000000&agents=1000000:2000000,2000000:5000000.5&view=scan&pace=sets&step=999");
  await app.press("As text");
  await expect(page.getByRole("table", { name: "bars found" }).locator("tbody tr").nth(1)).toHaveText(
    "{a2}2000000499999.8",
  );
  await page.keyboard.press("Escape");
  const disc = (await app.drawn()).filter(({ text }) => text === "2").sort((a, b) => b.x - a.x || b.y - a.y)[1];
  await page.mouse.move(disc.x, disc.y - 3);
  await expect(page.locator(".context")).toContainText("the walk would be too long");
});

test("the notation names the paper's sections", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=scan`);
  await app.press("Notation");
  await expect(page.getByRole("row", { name: /^normalized schedule/ })).toContainText("Section 2");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the picture follows the scan until Fit, and again after Follow", async ({ app }) => {
    await app.open(`${FIGURE_1}&view=scan&pace=sets&step=16`);
    const pins = async () => (await app.texts()).filter((text) => /^[spt] = /.test(text));
    await expect.poll(pins).toEqual(["p = 7"]);
    await app.press("Fit");
    await expect.poll(pins).toEqual(["s = 0", "p = 7", "t = 22"]);
    await app.press("Follow");
    await expect.poll(pins).toEqual(["p = 7"]);
  });
});
