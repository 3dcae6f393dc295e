import { expect, NEAR_MISS, THREE_AGENTS, test } from "./app.js";

test("a link that was escaped or added to on its way opens without a complaint", async ({ app }) => {
  for (const link of [
    "t=4&amp;amp;agents=1:2,2:5).",
    "t%253D4%2526agents%253D1%253A2%252C2%253A5",
    "c=9a33b6ef&v=1&s=0&t=4&agents=1:2,2:5>",
    "t=4&agents=1:2,2:5&utm_source=course",
  ]) {
    await app.open(link);
    expect([app.value("target"), app.value("a2 range"), app.alert], link).toEqual(["4", "5", ""]);
  }
});

test("nothing that sticks to an exercise gives its answer away", async ({ app }) => {
  for (const stuck of [".", ")", "%22,", ".Then", "&exercise=1"]) {
    await app.open(`${NEAR_MISS}&exercise=1${stuck}`);
    expect(app.verdict).toMatch("Can it be delivered?");
  }
});

test("a fragment that is not understood is reported", async ({ app }) => {
  for (const [link, part] of [
    ["chapter-3", "“chapter-3”"],
    ["t=4&agents=1:2,2:5&veiw=scan", "“veiw=scan”"],
    ["t=4&agents=1:2,2:5&mode=lema", "“mode=lema”"],
    ["t=4&agents=1:2,2:5&sparse=yes", "“sparse=yes”"],
    ["view=hardness&mode=double&with=9,3", "“with=9,3”"],
    [`${THREE_AGENTS}&with=sets`, "“with=sets”"],
    ["t=4&agnets=1:2,2:5", "looks like agents"],
  ]) {
    await app.open(link);
    expect(app.alert).toMatch(part);
  }
});

for (const [start, choose, field] of [
  [`${THREE_AGENTS}&mode=explain`, (app) => app.press(/^Shortest carry/), "shortestCarry"],
  [`${THREE_AGENTS}&mode=lemma`, (app) => app.press("Last step"), "bound"],
  [`${THREE_AGENTS}&mode=predict&step=6`, (app) => app.select("Which sets?"), "sets"],
  ["view=hardness&mode=weights", (app) => app.press("Reverse the order"), "1,2,3,4"],
]) {
  test(`a link keeps the choice of ${field}`, async ({ app }) => {
    await app.open(start);
    await choose(app);
    expect(app.link).toMatch(new RegExp(`with=${field}(&|$)`));
    const chosen = app.link;
    expect(app.text("main")).not.toMatch(/ …|Looking for/);
    const said = app.narration;
    await app.open(chosen);
    expect(app.narration).toBe(said);
    expect(app.alert).toBe("");
  });
}

test("hiding a delivery keeps its step", async ({ app }) => {
  await app.open(`${THREE_AGENTS}&view=deliver&step=5`);
  await app.key("h");
  expect(app.link).toMatch(/step=5.*hide=1/);
});

test("the end of the scan waits for a hidden verdict", async ({ app }) => {
  for (const [instance, end] of [
    [THREE_AGENTS, "in that order"],
    [NEAR_MISS, "no order"],
  ]) {
    await app.open(`${instance}&view=scan&pace=sets&step=999&hide=1`);
    expect(app.narration).toMatch("Can the message be delivered?");
    await app.key("h");
    expect(app.narration).toMatch(end);
  }
});

test("the challenge waits for hidden answers, and a hint reveals the verdict", async ({ app }) => {
  await app.open(`${NEAR_MISS}&mode=challenge&hide=1`);
  expect(app.narration).toMatch("Does the rule fail here");
  expect(app.texts.join()).not.toMatch(/short|stranded/);
  await app.open(`${NEAR_MISS}&view=try&hide=1`);
  await app.press("Hint");
  app.expectVerdict("infeasible");
});

test("a link from outside leaves the deck", async ({ app }) => {
  await app.open("deck=lecture");
  expect(app.all("[data-testid=scene]")).toHaveLength(1);
  await app.follow(THREE_AGENTS);
  expect(app.all("[data-testid=scene]")).toHaveLength(0);
});

test("a link leaves out a choice that is the usual one again", async ({ app }) => {
  await app.open(`${THREE_AGENTS}&mode=predict&with=sets&step=6`);
  expect(app.narration).toMatch("Pick each set that is true at 3");
  await app.select("Who crosses p?");
  expect(app.link).not.toMatch("with=");
});
