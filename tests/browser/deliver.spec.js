import { expect, TWO_AGENTS, test } from "./app.js";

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
