import { expect, NEAR_MISS, THREE_AGENTS, TWO_AGENTS, test } from "./app.js";

test("the backward rule leaves a gap at s, and its mistake has a reason", async ({ app }) => {
  await app.open("t=13&agents=2:3,5:8,6:8&mode=explain");
  expect(app.all(".rules .warning")).toHaveLength(5);
  expect(app.button(/^Backward/).textContent).toMatch("needs the message at 1");
  await app.press(/^Backward/);
  expect(app.narration).toMatch(
    "Taking a3 as choice 1 was the first mistake. It needs the message at 6, but the remaining agents bring it to 5 at best. Taking a2",
  );
  expect(app.texts).toEqual(expect.arrayContaining(["gap from 0 to 1", "the mistake", "6 to 13"]));
  await app.press("Challenge: defeat a rule");
  expect(app.field("Rule to defeat").value).toBe("backward");
  expect(app.link).toMatch(/mode=challenge/);
});

test("the challenge tells its three states apart, even during a drag or among many agents", async ({ app }) => {
  await app.open("t=3&agents=1:2,2:5&mode=challenge");
  expect(app.text(".narration h2")).toBe("Not yet: the rule delivers");
  await app.hold("target", 1);
  expect(app.text(".narration h2")).toBe("The rule is defeated");
  await app.pointer("up");
  await app.type("Position of t", "6");
  expect(app.text(".narration h2")).toBe("Not yet: nobody can deliver");
  await app.open(`t=4&agents=1:2,2:5${",9:1".repeat(20)}&mode=challenge`);
  expect(app.text(".narration h2")).toBe("The rule is defeated");
});

test("the challenge gives a hint, and shows a defeat that Undo takes back", async ({ app }) => {
  await app.open(`${NEAR_MISS}&mode=challenge`);
  await app.press("Start small");
  await app.fill("Rule to defeat", "backward");
  await app.press("Hint");
  expect(app.text("main")).toMatch("Two agents never defeat this rule");
  await app.press("Show me");
  expect(app.text(".narration h2")).toBe("The rule is defeated");
  await app.press("Undo");
  expect(app.text(".narration h2")).toBe("Not yet: the rule delivers");
});

test("How close? gives the furthest point and gamma, also with 30 digits", async ({ app }) => {
  const zeros = "0".repeat(29);
  for (const [link, furthest] of [
    [TWO_AGENTS, "5"],
    [`t=4${zeros}&agents=1${zeros}:2${zeros},2${zeros}:5${zeros}`, `5${zeros}`],
  ]) {
    await app.open(link);
    expect(app.all("[data-testid=gamma]")).toHaveLength(0);
    await app.press("How close?");
    expect(app.text("[data-testid=furthest]")).toBe(furthest);
    expect(app.text("[data-testid=gamma]")).toBe("0.889");
  }
});

test("nothing beyond the verdict is computed during a drag", async ({ app }) => {
  const asked = () => app.workers.flatMap(({ jobs }) => jobs).filter(({ kind }) => kind === "ask").length;
  await app.open(`${TWO_AGENTS}&mode=explain`);
  expect(app.text(".rules")).not.toMatch("…");
  const before = asked();
  await app.hold("a2 range", -2);
  app.expectVerdict("infeasible");
  expect(app.text("[data-testid=gamma]")).toBe("…");
  expect(asked()).toBe(before);
  await app.pointer("up");
  expect(app.text("[data-testid=gamma]")).toBe("1.143");
});

test("each greedy rule shows its first mistake, and twice the range its extra range but no tick", async ({ app }) => {
  await app.open(`${THREE_AGENTS}&mode=explain`);
  expect(app.named("button", /stops at 5$/)).toHaveLength(4);
  await app.press(/^Furthest carry/);
  expect(app.narration).toMatch("Taking a2 in turn 2 was the first mistake");
  expect(app.texts).toContain("the mistake");
  await app.press(/^Twice/);
  expect(app.texts).toContain("0 to 5, on 4 extra");
  await app.open(`${NEAR_MISS}&mode=explain&with=twice`);
  expect(app.button(/^Twice/).textContent).toMatch("arrives on doubled ranges");
  expect(app.all(".rules .good")).toEqual([]);
  expect(app.narration).toMatch(/changes the instance.*resource augmentation/);
});
