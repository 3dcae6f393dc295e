import { expect, NEAR_MISS, test } from "./app.js";

test("the paper's own order is accepted, though the solver shows another", async ({ app }) => {
  await app.open("view=try");
  await app.press(..."5172436".split("").map((number) => `a${number}`));
  expect(app.narration).toMatch("from 14 to 22. Your order works");
});

test("a handed-out exercise hides its verdict everywhere until the student answers", async ({ app }) => {
  await app.open(NEAR_MISS);
  await app.press("Share");
  await app.check(/exercise/);
  await app.open(app.field(/^Link/).value.split("#")[1]);
  await app.press("a4", "a1");
  for (const view of ["Edit", "Scan", "Deliver", "Try it"]) {
    await app.press(view);
    expect(app.verdict).toMatch("hidden until you answer");
    app.expectVerdict("pending");
    expect(app.texts.join()).not.toMatch(/short|stranded/);
  }
  await app.show("Why hard?");
  expect(app.link).toMatch(/view=hardness/);
  await app.reload();
  await app.press("Try it");
  expect(app.verdict).toMatch("hidden until you answer");
  await app.press("No order works");
  expect(app.narration).toMatch("No order of these agents gets the message to t");
  app.expectVerdict("infeasible");
});

test("a seed gives the program's exercise, and the next one follows", async ({ app }) => {
  await app.open("view=try");
  await app.press("Exercises…");
  await app.fill("Level", "medium");
  await app.fill("Seed", "2");
  await app.press("Try it");
  // As in tests/rust/exercises.rs.
  expect(app.link).toMatch(/exercise=1&s=0&t=20&agents=2:3,5:4,8:2,9:11,10:10$/);
  await app.reload();
  await app.press("Next exercise");
  expect(app.button("Examples: Exercise: medium, seed 3")).toBeDefined();
});
