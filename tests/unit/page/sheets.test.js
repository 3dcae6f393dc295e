import { expect, FIGURE_1, TWO_AGENTS, test } from "./app.js";

async function choose(app, instances, ask = "order") {
  await app.press(/^Learn/, /^Exercises…/);
  await app.fill("Instances", instances);
  await app.fill("Ask for", ask);
}

test("the instance on the stage gets questions on columns, which only the key answers", async ({ app }) => {
  await app.open(TWO_AGENTS);
  await choose(app, "stage", "both");
  await app.fill(/^Columns at these points/, "0, 2 3");
  await app.press("Worksheet");
  expect(app.all("tbody th")).toEqual(["3", "2", "1", "0"]);
  expect(app.all("td")).toEqual(["", "", "", "", "given", "{a2}", "", ""]);
  expect(app.text("main")).not.toMatch(/From a link|One order that/);
  await app.press("Close", "Answer key");
  expect(app.all("td")).toEqual(["∅", "none", "{a2}", "{a2}", "given", "{a2}", "{a1, a2}", "{a1, a2}"]);
  expect(app.text("main")).toMatch("One order that delivers is a1 and a2");
});

test("a point without a column, and a table that is too large, are refused with the cause", async ({ app }) => {
  await app.open(FIGURE_1);
  await choose(app, "stage", "columns");
  for (const [text, cause] of [
    ["30", "no column to ask about at 30. They go from 21 to 0"],
    ["2.5", "no column to ask about at 2.5"],
    ["x", "not a number"],
  ]) {
    await app.fill(/^Columns at these points/, text);
    await app.press("Worksheet");
    expect(app.alert).toMatch(cause);
  }
  await app.open(`t=${10n ** 30n}&agents=1:${10n ** 31n}`);
  await choose(app, "stage", "columns");
  await app.press("Answer key");
  expect(app.alert).toMatch("“From a link” cannot go on the sheet. Its table is too large");
});

test("kept work is printed, once what is too large has been named and left out", async ({ app }) => {
  await app.open(TWO_AGENTS);
  await app.type("Name of a1", "<b>$x_1$");
  await app.generate(5000, 1);
  expect(app.button(/^Examples: Random/)).toBeDefined();
  await choose(app, "kept");
  await app.press("Answer key");
  expect(app.alert).toMatch(/“Random.*It has 5,000 agents/);
  await app.check(/^Random/);
  await app.press("Answer key");
  expect(app.all("h2")).toEqual(["Exercise 1 (From a link, edited)"]);
  expect(app.text("main")).toMatch("One order that delivers is <b>$x_1$ and a2");
});

test("each instance of a deck is printed once", async ({ app }) => {
  const links = {
    First: TWO_AGENTS,
    Hard: "view=hardness",
    Again: `${TWO_AGENTS}&view=scan`,
    Last: "s=9&t=2&agents=1:1",
  };
  const deck = Object.entries(links).map(([title, link]) => ({ title, link: `#${link}` }));
  await app.open(FIGURE_1);
  await app.pick("deck.json", JSON.stringify({ version: 1, deck }));
  expect(app.button(/^Examples: First/)).toBeDefined();
  await choose(app, "deck", "both");
  await app.press("Answer key");
  expect(app.all("h2")).toEqual(["Exercise 1 (First)", "Exercise 2 (Last)"]);
  expect(app.find("[role=img]", "The message must go from 9 to 2.")).toBeDefined();
  expect(app.text("main")).toMatch("No agent can move the message");
});
