import { expect, test } from "./app.js";

/** Agents that each carry two units, with a hole at 600 that only a5 reaches. */
const LARGE = `t=1000&agents=${[
  ...["0:2", "2:2", "4:2", "6:2", "605:6"],
  ...Array.from({ length: 496 }, (_, index) => 2 * index + 8).flatMap((at) => (at === 600 ? [] : `${at}:2`)),
]}`;

test("a no comes with its reason", async ({ app }) => {
  for (const [link, reason] of [
    ["t=9&agents=0:4,8:3", "No agent can walk to 4 with range to spare."],
    ["t=9&agents=0:4,6:3", "from 4 to 6. Only a2 can move the message on from 4. It gets to 5, and nobody else"],
    ["s=9&t=0&agents=9:4,3:3", "from 5 to 3. Only a2 can move the message on from 5. It gets to 4,"],
    [
      "t=11&agents=1:3,5:6,11:11",
      "Only a1 and a2 can move the message on from s. But whichever goes first is needed again",
    ],
    // a4 can get to s as well, but with no range left.
    ["t=11&agents=1:3,7:1,5:6,11:11", "Only a1 and a3 can move the message on from s."],
  ]) {
    await app.open(link);
    expect(app.narration).toMatch(reason);
  }
});

test("How close? leads with the cases and the repair, and folds the rest away", async ({ app }) => {
  await app.open("t=11&agents=1:3,5:6,11:11&mode=explain");
  expect(app.all(".starts li")).toEqual([
    "If a1 goes first, it can get to 2, and the others then get to 10 at best.",
    "If a2 goes first, it can get to 1, and the others then get to 8 at best.",
  ]);
  expect(app.document.querySelector("details:not([open]) [data-testid=gamma]")).not.toBeNull();
  await app.click(app.document.querySelector(".repair button"));
  app.expectVerdict("feasible");
  expect(app.all(".starts")).toEqual([]);
});

test("on a large line the picture goes to the bottleneck, which opens alone and can be undone", async ({ app }) => {
  await app.open(LARGE);
  expect(app.texts).toEqual(expect.arrayContaining(["nobody gets across", "stranded at 602"]));
  await app.press("Open it alone");
  app.expectVerdict("infeasible");
  expect(app.link).toMatch(/s=600&t=603&agents=605:6:a5,602:2:a302$/);
  await app.key("Control+z");
  app.expectValue("target", 1000);
});

test("a reason that the budget leaves open is told as unknown", async ({ app }) => {
  app.holds = (job) => job.question?.[0] === "bottleneck";
  await app.open("t=11&agents=1:3,5:6,11:11");
  expect(app.narration).toMatch("Looking for the reason");
  app.millisecondsPerCheck = 20_000;
  for (const worker of app.workers) worker.resume();
  await app.wait();
  app.expectVerdict("infeasible");
  expect(app.narration).toMatch("the reason is unknown");
});
