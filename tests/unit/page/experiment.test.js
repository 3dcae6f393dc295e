import { readFileSync } from "node:fs";
import { expect, FIGURE_1, test } from "./app.js";

const SMALL = "view=experiment&n=30,200&r=0.04,0.1,0.2&trials=30&seed=7";

async function finish(app, link) {
  await app.open(link);
  expect(app.text(".tally")).toMatch("Done");
}

test("the counts are the program's, and the picture can be saved", async ({ app }) => {
  await finish(app, SMALL);
  const rows = (csv) =>
    csv
      .trim()
      .split(/\r?\n/)
      .map((row) => row.replace(/,\w+$/, ""));
  // The Rust tests hold the program to the same file. It leaves out the entries, which a faster search may change.
  const expected = readFileSync(new URL("../../data/experiment.csv", import.meta.url), "utf8")
    .trim()
    .split("\n");
  expect(rows(await app.download("CSV"))).toEqual(expected);
  expect(await app.download("SVG")).toMatch(/30 trials in each cell, seed 7.*r = 2 ln n \/ n/s);
  expect(await app.download("TikZ")).toContain("tikzpicture");
  await app.press("As text");
  expect(app.all("dialog tbody tr")).toHaveLength(6);
  expect(app.text("dialog")).not.toMatch("must go from");
});

test("it opens from the menu, is no tab, and leaves the user's work alone", async ({ app }) => {
  app.holds = ({ kind }) => kind === "trials";
  await app.open(FIGURE_1);
  await app.press(/^Learn/, /^Experiment/);
  expect(app.link).toMatch(/view=experiment.*&trials=100&seed=1$/);
  expect(app.all("[role=tab]")).toHaveLength(5);
  expect(app.verdict).toBe("");
  for (const key of ["n", "Delete", "Control+z", "1"]) await app.key(key);
  expect(app.link).toMatch(new RegExp(`view=edit.*${FIGURE_1}$`));
});

test("workers end on Stop and on leaving, and the counts go on from where they were", async ({ app }) => {
  const done = () => Number(app.attribute("progress", "value"));
  const running = () => app.workers.filter(({ isEnded }) => !isEnded);
  app.holds = ({ goal }) => goal > 3;
  await app.open("view=experiment&n=100,1000&r=0.01,0.06&trials=1000000");
  await app.press("Stop");
  const before = done();
  expect([before > 0, running()]).toEqual([true, []]);
  app.holds = ({ goal }) => goal > 9;
  await app.press("Go on");
  expect(done()).toBeGreaterThan(before);
  expect(app.workers.flatMap(({ jobs }) => jobs).filter(({ tally }) => tally.trials === 0)).toHaveLength(4);
  await app.show("Edit");
  // Edit has one for the verdict, and one for the leeway.
  expect(running()).toHaveLength(2);
});

test("Enter opens a cell, and the clicker goes through the plots", async ({ app }) => {
  await finish(app, SMALL);
  await app.key("PageDown");
  expect(app.link).toMatch(/plot=effort/);
  await app.press(/^Cells of the plot/);
  expect(app.button(/^Examples/).textContent).toMatch("n = 200, r = 0.1, trial");
  await app.press("Back to “Experiment”");
  expect(app.text(".tally")).toMatch("180 of 180");
});

test("a bad grid is refused with its cause, in the form and in a link", async ({ app }) => {
  await finish(app, SMALL);
  await app.press("Change the experiment");
  const agents = /^Numbers of agents/;
  await app.fill(agents, "1 0");
  await app.press("Run");
  expect(app.alert).toMatch("The list of agents has “1 0”");
  expect(app.text(".tally")).toMatch("180 of 180");
  await app.type(agents, "1, 5, 9");
  expect(app.text(".tally")).toMatch("270 of 270");
  expect(app.link).toMatch(/&n=1,5,9&/);
  await app.press("Undo");
  expect(app.field(agents).value).toBe("30,200");
  await app.open("view=experiment&n=200000&trials=1000000");
  expect(app.alert).toMatch("10,000,000,000");
  expect(app.text(".tally")).toMatch("Stopped");
});

test("the form says how it reads its lists, before it runs", async ({ app }) => {
  await app.open("view=experiment&n=5&r=0.5&trials=1");
  await app.fill(/^Numbers of agents/, "100, 1,500");
  await app.fill(/^Longest ranges/, "0,05");
  const said = () => app.text(".experiment [role=status]");
  expect(said()).toMatch(/3 values of n and 2 values of r.*“1,500” is 1 and 500.*“0,05” is 0 and 5/);
  expect(app.link).toMatch("n=5&r=0.5");
  await app.fill(/^Longest ranges/, "0.05");
  expect(said()).not.toMatch("0,05");
  await app.open("view=experiment&n=5&r=0,05&trials=1");
  expect(app.text(".experiment details[open] [role=status]")).toMatch("“0,05” is 0 and 5");
});
