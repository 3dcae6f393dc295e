import { expect, FIGURE_1, NEAR_MISS, test } from "./app.js";

test("the table and the schedule have text equivalents", async ({ app }) => {
  await app.open("t=4&agents=1:2,2:5&view=scan&step=999");
  await app.press("As text");
  expect(app.rows(/entries found/)).toEqual(["4 ∅", "3 none", "2 {a2}", "1 {a2} {a1, a2}", "0 {a1, a2}"]);
  expect(app.rows(/Schedule/)).toEqual(["1 a1 0 1 2", "2 a2 1 4 4"]);
});

test("the verdict is announced with its detail", async ({ app }) => {
  await app.open(NEAR_MISS);
  expect(app.text(".verdict [role=status]")).toMatch(/cannot be delivered.*1 short/);
  expect(app.attribute("[data-testid=narration]", "aria-live")).toBe("polite");
});

test("with reduced motion, a turn is shown at its end at once", async ({ app }) => {
  await app.open(`${FIGURE_1}&view=try`);
  app.button("a7").click();
  expect(app.texts).toContain("0 to 2");
});

test("keys of one character can be switched off", async ({ app }) => {
  await app.open(FIGURE_1);
  await app.key("?");
  await app.check(/single letters/);
  for (const key of ["Escape", "n", "3", "PageDown"]) await app.key(key);
  expect(app.text("[role=tab][aria-selected=true]")).toBe("Scan");
  expect(app.verdict).toMatch("of 7 agents");
});
