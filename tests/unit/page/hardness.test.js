import { readFileSync } from "node:fs";
import { expect, FIGURE_1, test } from "./app.js";

const CASES = readFileSync("tests/data/reductions.jsonl", "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const linkOf = ({ partition }) => `view=hardness&sets=${partition.sets.join(";")}&sum=${partition.sum}`;

test("a surplus is lost at its gate, and each step gives exact numbers", async ({ app }) => {
  await app.open("view=hardness&items=3,4,6,9,1,5,7,8&sum=105&step=2");
  expect(app.narration).toMatch("2 × 3465 + 9 = 6939");
  for (let step = 2; step < 6; step++) await app.press("Next step");
  expect(app.narration).toMatch("arrives 2 past s1, but that agent gets no further than 59010");
});

test("Solve reads the three permutations off the schedule", async ({ app }) => {
  const known = CASES.find(({ q, feasible }) => q === 5 && feasible);
  await app.open(linkOf(known));
  await app.press("Solve");
  const rows = app.rows("The three permutations");
  expect(rows).toHaveLength(5);
  const [a, b, c, d] = known.partition.sets;
  for (const row of rows) {
    const [i, ...places] = row.split(" ").map((text) => Number(text) - 1);
    expect(a[places[0]] + b[places[1]] + c[places[2]] + d[i]).toBe(known.partition.sum);
  }
  await app.press("Open the line in Edit");
  app.expectValue("target", known.instance.target);
});

test("typed and generated inputs get their verdicts, and a broken promise is named", async ({ app }) => {
  await app.open(`${FIGURE_1}&view=hardness`);
  await app.press("Type or generate an input");
  await app.fill("Items", "1 2 3 4");
  await app.type("Sum S", "48");
  expect(app.alert).toMatch("is 49. The problem promises at most 48");
  expect(app.all(".groups td:last-child b")).toEqual(["103", "107"]);
  await app.type("Sum S", "50");
  app.expectVerdict("infeasible");
  for (const stage of ["Weighted items", "Four sets"]) {
    await app.select(stage);
    await app.press("Random yes");
    app.expectVerdict("feasible");
    await app.press("Random no", "Solve");
    expect(app.narration).toMatch("so there are none");
  }
  await app.key("n");
  await app.show("Edit");
  expect(app.verdict).toMatch("of 7 agents");
});

test("a reduction's file opens here, and a bad link says why", async ({ app }) => {
  await app.open("view=hardness&items=1,2,3,4&sum=49&groups=1,1,2,3");
  expect(app.alert).toMatch("each of the 4 items once");
  await app.show("Edit");
  await app.pick("three.json", '{"sets": [[1], [1], [1]], "sum": 3}');
  expect(app.alert).toMatch("The number of sets is 3");
  await app.pick("q2.json", JSON.stringify(CASES[2].partition));
  expect(app.text("[role=tab][aria-selected=true]")).toBe("Why hard?");
  app.expectVerdict("infeasible");
});

test("the tab begins with one big agent, and the parts lead to the full picture", async ({ app }) => {
  const shows = (...texts) => expect(app.texts).toEqual(expect.arrayContaining(texts));
  await app.open(FIGURE_1);
  await app.show("Why hard?");
  await app.fill(/^Message at x/, "5");
  shows("walks 15", "carries 7", "2x + e = 12");
  await app.press("Next: Weights");
  shows("8d", "= 81");
  await app.press("Reverse the order");
  shows("= 58");
  await app.press("Next: Gate");
  shows("arrives 2 past it", "the surplus is lost");
  await app.fill(/^Message arrives at/, "7");
  shows("arrives 3 short", "leaves 6 short");
  await app.press("Next: Full picture");
  expect(app.verdict).toMatch("Other groups would deliver");
  await app.press("Solve");
  expect(app.verdict).toMatch("Your groups deliver");
});

test("a new puzzle opens at its first step", async ({ app }) => {
  await app.open("view=hardness&step=11");
  await app.press("Begin at four sets");
  expect(app.text(".scrubber span")).toBe("0 / 11");
});
