import { expect, FIGURE_1, TWO_AGENTS, test } from "./app.js";

test("all at once is quicker than in turns", async ({ app }) => {
  await app.open(`${TWO_AGENTS}&view=deliver&step=99`);
  expect(app.narration).toMatch("at time 6");
  await app.select("All at once");
  expect(app.narration).toMatch("at time 5");
});

test("play runs to the end, and again from the start", async ({ app }) => {
  await app.open(`${FIGURE_1}&view=deliver`);
  await app.fill("Speed", "16");
  await app.press("Play");
  await app.wait(5000);
  expect(app.narration).toMatch("The message is at t = 22");
  await app.fill("Speed", "0.25");
  await app.press("Play");
  app.expectStep(1);
  await app.press("Pause");
  expect(app.button("Play")).toBeDefined();
});

test("a best attempt ends with the message marked as stranded", async ({ app }) => {
  await app.open("s=0&t=-9&agents=-1:2,-2:5&view=deliver");
  expect(app.narration).toMatch("cannot get to t");
  await app.press("Last step");
  expect(app.narration).toMatch("stranded at -5, which is 4 short of t");
  expect(app.texts).toEqual(expect.arrayContaining(["stranded at -5", "4 short"]));
});
