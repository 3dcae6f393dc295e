import { expect, FIGURE_1, NEAR_MISS, TWO_AGENTS, test } from "./app.js";

const PAPER = ["a5", "a1", "a7", "a2", "a4", "a3", "a6"];
const CARRIERS = "[aria-label=Legs] .leg > :first-child";
const expectOrder = (app, field) => expect(new URLSearchParams(app.link).get("order")).toBe(field);

test("Figure 1 offers the paper's order, which the address, the text and the CSV follow", async ({ app }) => {
  await app.open(`${FIGURE_1}&view=deliver`);
  const solvers = app.all(CARRIERS);
  expect(solvers).not.toEqual(PAPER);
  await app.press("The paper's order");
  expectOrder(app, "5,1,7,2,4,3,6");
  await app.reload();
  expect(app.isPressed("The paper's order")).toBe(true);
  expect(app.all(CARRIERS)).toEqual(PAPER);
  expect((await app.download("Schedule as CSV")).match(/\ba\d/g)).toEqual(PAPER);
  await app.press("As text");
  expect(app.rows(/The paper's order/).join()).toMatch(new RegExp(PAPER.join(".*")));
  await app.press("Close", "Last step");
  expect(app.narration).toMatch("The message is at t = 22");
  await app.press("The solver's");
  expect(app.all(CARRIERS)).toEqual(solvers);
  expectOrder(app, null);
});

for (const [order, legs, cause] of [
  ["5,2", 1, "a2 is next, but the message at 1 is out of its reach. It is 6 away, with a range of 2."],
  ["5,1,5,7", 2, "a5 is next again, but an agent moves only once. The message stays at 3."],
  ["5,1", 2, "The order ends with the message at 3, which is 19 short of t. Another order delivers."],
  ["3", 0, "a3 is next, but the message at 0 is out of its reach."],
  ["5,1,7,2,4,3,6,1", 7, "the order names a1 twice"],
]) {
  test(`the order ${order} plays until it fails, and says why`, async ({ app }) => {
    await app.open(`${FIGURE_1}&view=deliver&order=${order}`);
    await app.press("Last step");
    expect(app.narration).toMatch(cause);
    expect(app.all(CARRIERS)).toHaveLength(legs);
    expect(app.verdict).toMatch("The solver's schedule uses");
  });
}

test("a bad order is reported, and the instance opens without it", async ({ app }) => {
  for (const [order, cause] of [
    ["1,3", "names agent 3, but the instance has 2 agents"],
    ["1,a9", "“a9”"],
    ["0", "“0”"],
    ["1,,2", "a gap"],
  ]) {
    await app.open(`${TWO_AGENTS}&view=deliver&order=${order}`);
    expect(app.alert).toMatch(cause);
    expect(app.all(CARRIERS)).toEqual(["a1", "a2"]);
  }
});

test("an order stays with its agents through edits", async ({ app }) => {
  await app.open(`${FIGURE_1}&order=5,1,7,2`);
  await app.press("Delete a3");
  expectOrder(app, "4,1,6,2");
  await app.press("Delete a7", "Add agent");
  expectOrder(app, "4,1,2");
  await app.press("Undo", "Undo", "Undo");
  expectOrder(app, "5,1,7,2");
  await app.type("Range of a5", "14");
  await app.show("Deliver");
  await app.press("Last step");
  expect(app.narration).toMatch("a5 is next, but");
  await app.choose("A near miss");
  expectOrder(app, null);
});

test("an order from Try it outlasts a reload, and plays in Deliver", async ({ app }) => {
  await app.open(`${FIGURE_1}&view=try`);
  await app.press("a5", "a1", "a7");
  expectOrder(app, "5,1,7");
  await app.reload();
  expect(app.narration).toMatch("from 3 to 8");
  await app.press("Take back", "Play in Deliver");
  expect(app.isPressed("Your order")).toBe(true);
  expect(app.all(CARRIERS)).toEqual(["a5", "a1"]);
  await app.open(`${FIGURE_1}&view=try&order=5,2`);
  expect(app.narration).toMatch("a2 cannot move the message");
});

test("a greedy rule's order plays in Deliver", async ({ app }) => {
  await app.open(`${TWO_AGENTS}&mode=explain`);
  await app.press(/^Furthest carry/);
  await app.press("Play in Deliver");
  expect(app.all(CARRIERS)).toEqual(["a2"]);
  await app.press("Last step");
  expect(app.narration).toMatch("at 3, which is 1 short of t");
  app.expectVerdict("feasible");
});

test("a link's order waits while the schedule is hidden", async ({ app }) => {
  await app.open(`${FIGURE_1}&view=deliver&order=5,1,7,2,4,3,6&hide=schedule`);
  app.expectVerdict("feasible");
  expect(app.all(CARRIERS)).toHaveLength(0);
  await app.key("PageDown");
  expect(app.all(CARRIERS)).toEqual(PAPER);
});

test("a clicker goes on from the student's turns, starts over at a dead end, and goes back", async ({ app }) => {
  const click = async (key, times) => {
    for (let count = 0; count < times; count++) await app.key(key);
  };
  await app.open(`${FIGURE_1}&view=try&order=5`);
  await click("PageDown", 8);
  expect(app.narration).toMatch("Your order works");
  expect(app.link).toMatch(/order=5(,|%2C)/);
  await click("PageUp", 7);
  expect(app.narration).toMatch("Pick the agents");

  await app.open(`${TWO_AGENTS}&view=try&order=2`);
  await click("PageDown", 1);
  expect(app.narration).toMatch("Pick the agents");
  await click("PageDown", 2);
  expectOrder(app, "1,2");

  await app.open(`${NEAR_MISS}&view=try`);
  await click("PageDown", 5);
  expect(app.narration).toMatch("to 17. Nobody can move it on");
  await click("PageDown", 4);
  expect(app.narration).toMatch("No order of these agents");
});

test("a link's order may have names, and a place wins over a name that is a number", async ({ app }) => {
  for (const [link, carriers] of [
    ["t=11&agents=1:3,4:1,5:6,11:11&order=a1,a4", ["a1", "a4"]],
    ["t=11&agents=1:3,4:1,5:6,11:11:B~2C%20o&order=1,B~2C%20o", ["a1", "B, o"]],
    ["t=4&agents=1:2:2,2:5:1&order=2", ["1"]],
    ["t=4&agents=1:2,2:5:17&order=17", ["17"]],
  ]) {
    await app.open(`view=deliver&${link}`);
    expect([app.all(CARRIERS), app.alert]).toEqual([carriers, ""]);
  }
});
