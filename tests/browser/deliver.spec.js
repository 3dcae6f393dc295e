import { expect, FIGURE_1, TWO_AGENTS, test } from "./app.js";

test("agents fetch, hand over and carry, and their batteries drain", async ({ app, page }) => {
  await app.open(`${TWO_AGENTS}&view=deliver`);
  const legs = page.getByRole("list", { name: "Legs" }).getByRole("listitem");
  for (const [sentence, batteries, label] of [
    ["a1 walks 1, from 1 to 0, and picks up the message.", [/1 of 2$/, /5 of 5$/], "pick-up"],
    ["a1 carries the message from 0 to 1, which empties its battery.", [/0 of 2$/, /5 of 5$/], "time 2"],
    ["a2 walks 1, from 2 to 1, and takes the message from a1.", [/0 of 2$/, /4 of 5$/], "hand-off"],
    ["a2 carries the message from 1 to 4, and stops with 1 of its range 5 left.", [/0 of 2$/, /1 of 5$/], "time 6"],
  ]) {
    await app.button("Next step").click();
    await expect(app.narration).toHaveText(sentence);
    await expect(legs).toHaveText(batteries);
    await expect.poll(() => app.texts()).toContain(label);
  }
});

test("all at once is quicker than in turns", async ({ app }) => {
  await app.open(`${TWO_AGENTS}&view=deliver&step=99`);
  await expect(app.narration).toContainText("at time 6");
  await app.button("All at once").click();
  await expect(app.narration).toContainText("at time 5");
});

test("play runs to the end, and again from the start", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=deliver`);
  await page.getByRole("combobox", { name: "Speed" }).selectOption("16");
  await app.button("Play").click();
  await expect(app.narration).toContainText("The message is at t = 22");
  await page.getByRole("combobox", { name: "Speed" }).selectOption("0.25");
  await app.button("Play").click();
  await app.expectStep(1);
  await app.button("Pause").click();
  await expect(app.button("Play")).toBeVisible();
});

test("a best attempt ends with the message marked as stranded", async ({ app }) => {
  await app.open("s=0&t=-9&agents=-1:2,-2:5&view=deliver");
  await expect(app.narration).toContainText("cannot get to t");
  await app.button("Last step").click();
  await expect(app.narration).toContainText("stranded at -5, which is 4 short of t");
  expect(await app.texts()).toEqual(expect.arrayContaining(["stranded at -5", "4 short"]));
});
