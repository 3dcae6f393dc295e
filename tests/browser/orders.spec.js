// Orders other than the solver's, in Deliver and in Try it.

import { expect, FIGURE_1, NEAR_MISS, TWO_AGENTS, test } from "./app.js";

const PAPER = ["a5", "a1", "a7", "a2", "a4", "a3", "a6"];
const carriers = (page) => page.getByRole("list", { name: "Legs" }).locator(".leg > :first-child");
const expectOrder = (page, field) =>
  expect.poll(() => new URLSearchParams(page.url().split("#")[1]).get("order")).toBe(field);
const pick = (page, name) => page.locator(".picker").getByRole("button", { name }).click();

test("Figure 1 offers the paper's order, which the address, the text and the CSV follow", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=deliver`);
  const solvers = await carriers(page).allTextContents();
  expect(solvers).not.toEqual(PAPER);
  await app.press("The paper's order");
  await expectOrder(page, "5,1,7,2,4,3,6");
  await page.reload();
  await expect(app.button("The paper's order")).toHaveAttribute("aria-pressed", "true");
  await expect(carriers(page)).toHaveText(PAPER);
  expect(`${await app.download("Schedule as CSV")}`.match(/\ba\d/g)).toEqual(PAPER);
  await app.press("As text");
  await expect(page.getByRole("table", { name: "The paper's order" })).toContainText(new RegExp(PAPER.join(".*")));
  await app.press("Close", "Last step");
  await expect(app.narration).toContainText("The message is at t = 22");
  await app.press("The solver's");
  await expect(carriers(page)).toHaveText(solvers);
  await expectOrder(page, null);
});

for (const [order, legs, cause] of [
  ["5,2", 1, "a2 is next, but the message at 1 is out of its reach. It is 6 away, with a range of 2."],
  ["5,1,5,7", 2, "a5 is next again, but an agent moves only once. The message stays at 3."],
  ["5,1", 2, "The order ends with the message at 3, which is 19 short of t. Another order delivers."],
  ["3", 0, "a3 is next, but the message at 0 is out of its reach."],
  ["5,1,7,2,4,3,6,1", 7, "the order names a1 twice"],
]) {
  test(`the order ${order} plays until it fails, and says why`, async ({ app, page }) => {
    await app.open(`${FIGURE_1}&view=deliver&order=${order}`);
    await app.press("Last step");
    await expect(app.narration).toContainText(cause);
    await expect(carriers(page)).toHaveCount(legs);
    await expect(app.verdict).toContainText("The solver's schedule uses");
  });
}

test("a bad order is reported, and the instance opens without it", async ({ app, page }) => {
  for (const [order, cause] of [
    ["1,3", "names agent 3, but the instance has 2 agents"],
    ["1,a2", "“a2”"],
    ["0", "“0”"],
    ["1,,2", "a gap"],
  ]) {
    await app.open(`${TWO_AGENTS}&view=deliver&order=${order}`);
    await expect(app.alert).toContainText(cause);
    await expect(carriers(page)).toHaveText(["a1", "a2"]);
  }
});

test("an order stays with its agents through edits", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&order=5,1,7,2`);
  await app.press("Delete a3");
  await expectOrder(page, "4,1,6,2");
  await app.press("Delete a7", "Add agent");
  await expectOrder(page, "4,1,2");
  await app.press("Undo", "Undo", "Undo");
  await expectOrder(page, "5,1,7,2");
  await app.type("Range of a5", "14");
  await app.show("Deliver");
  await app.press("Last step");
  await expect(app.narration).toContainText("a5 is next, but");
  await app.choose("A near miss");
  await expectOrder(page, null);
});

test("an order from Try it outlasts a reload, and plays in Deliver", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=try`);
  for (const name of ["a5", "a1", "a7"]) await pick(page, name);
  await expectOrder(page, "5,1,7");
  await page.reload();
  await expect(app.narration).toContainText("from 3 to 8");
  await app.press("Take back", "Play in Deliver");
  await expect(app.button("Your order")).toHaveAttribute("aria-pressed", "true");
  await expect(carriers(page)).toHaveText(["a5", "a1"]);
  await app.open(`${FIGURE_1}&view=try&order=5,2`);
  await expect(app.narration).toContainText("a2 cannot move the message");
});

test("a greedy rule's order plays in Deliver", async ({ app, page }) => {
  await app.open(`${TWO_AGENTS}&mode=explain`);
  await page.locator("[data-control=rule-furthestCarry]").click();
  await app.press("Play in Deliver");
  await expect(carriers(page)).toHaveText(["a2"]);
  await app.press("Last step");
  await expect(app.narration).toContainText("at 3, which is 1 short of t");
  await app.expectVerdict("feasible");
});

test("a link's order waits while the schedule is hidden", async ({ app, page }) => {
  await app.visit(`${FIGURE_1}&view=deliver&order=5,1,7,2,4,3,6&hide=schedule`);
  await app.expectVerdict("feasible");
  await expect(carriers(page)).toHaveCount(0);
  await page.keyboard.press("PageDown");
  await expect(carriers(page)).toHaveText(PAPER);
});

test("a clicker goes on from the student's turns, starts over at a dead end, and goes back", async ({ app, page }) => {
  const click = async (key, times) => {
    for (let count = 0; count < times; count++) await page.keyboard.press(key);
  };
  await app.open(`${FIGURE_1}&view=try&order=5`);
  await click("PageDown", 8);
  await expect(app.narration).toContainText("Your order works");
  await expect.poll(() => page.url()).toMatch(/order=5(,|%2C)/);
  await click("PageUp", 7);
  await expect(app.narration).toContainText("Pick the agents");

  await app.open(`${TWO_AGENTS}&view=try&order=2`);
  await click("PageDown", 1);
  await expect(app.narration).toContainText("Pick the agents");
  await click("PageDown", 2);
  await expectOrder(page, "1,2");

  await app.open(`${NEAR_MISS}&view=try`);
  await click("PageDown", 5);
  await expect(app.narration).toContainText("to 17. Nobody can move it on");
  await click("PageDown", 4);
  await expect(app.narration).toContainText("No order of these agents");
});

test("the GIF follows a given order", async ({ app }) => {
  const film = async (order) => {
    await app.open(`${TWO_AGENTS}&view=deliver&order=${order}`);
    return app.download("Animation as GIF");
  };
  // With one leg in place of two, it is also shorter.
  expect((await film("2")).length).toBeLessThan((await film("1,2")).length);
});
