import { expect, test } from "./app.js";

const THREE = "t=6&agents=3:2,4:5,4:6&mode=predict";

test("a column gets reasons for wrong and missing sets, and another try", async ({ app }) => {
  await app.open(`${THREE}&step=6`);
  await app.select("Which sets?");
  await app.press("a1", "a2", "a3", "a1, a2", "a2, a3", "Check");
  expect(app.narration).toBe("T[3, {a1}] is false. a1 carries only to 5, short of T[6, ∅].");
  await app.press("Try again", "a2", "Check");
  expect(app.narration).toMatch("T[3, {a3}] is true: a3 carries from 3 to 6");
  // {a1, a3} is true too, but has an agent to spare.
  await app.press("Try again", "a2", "a3", "Check");
  expect(app.text(".narration h2")).toBe("Right");
});

test("an empty column is explained by rule 2, on a mirrored line too", async ({ app }) => {
  await app.open("s=6&t=0&agents=3:2,2:5,2:6&mode=predict&step=1");
  await app.press("a2", "Check");
  expect(app.narration).toMatch("a2 starts at 2, right of 1.");
  await app.press("a2", "Check");
  expect(app.narration).toMatch("may as well take the message at its own start, 2.");
});
