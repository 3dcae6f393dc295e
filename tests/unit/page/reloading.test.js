import { expect, FIGURE_1, TWO_AGENTS, test } from "./app.js";

/** Types without Enter, reloads, and finds the text again. `open` leads to the field. */
async function expectKept(app, name, text, open = async () => {}) {
  await open();
  await app.fill(name, text);
  await app.reload();
  await open();
  expect(app.field(name).value).toBe(text);
}

test("a valid draft in a field outlasts a reload, and an invalid one changes nothing", async ({ app }) => {
  await app.open(FIGURE_1);
  await expectKept(app, "Range of a2", "9");
  await expectKept(app, "Position of t", "21");
  await expectKept(app, /^Name of (a1|Ada)/, "Ada");
  await app.fill("Range of a2", "-");
  await app.reload();
  app.expectValue("a2 range", 9);

  await app.generate(3000, 1);
  await expectKept(app, "Range of a2", "77");
  expect(app.verdict).toMatch("3,000");

  await app.open(`${FIGURE_1}&mode=lemma&p=9`);
  await expectKept(app, "Point p", "12");
  await app.pick("tests/data/released/deck.json");
  await expectKept(app, "Title of scene 2", "Mine", () => app.press("Edit the deck"));
});

test("text in a form outlasts a reload", async ({ app }) => {
  await app.open("view=hardness&items=1,5,7,8,3,4,6,9&sum=105");
  await app.press("Type or generate an input");
  await expectKept(app, "Items", "1, 2, 3,");
  await app.open(TWO_AGENTS);
  await expectKept(app, "Agents", "345", () => app.press(/^Examples/));
  await app.open(TWO_AGENTS);
  await expectKept(app, /^Columns at these points/, "3, 4", async () => {
    await app.press(/^Learn/, /^Exercises/);
    await app.fill("Ask for", "columns");
  });
});

test("an experiment keeps its typed plan, and goes on from its counts", async ({ app }) => {
  await app.open("view=experiment&n=10,20&r=0.3&trials=7&plot=backward");
  expect(app.text("main")).toMatch("14 of 14 trials");
  const before = app.narration;
  // No trial can run after the reload.
  app.holds = () => true;
  await app.press("Change the experiment");
  await expectKept(app, "Seed", "12");
  expect(app.text("main")).toMatch("14 of 14 trials");
  expect(app.narration).toBe(before);
});
