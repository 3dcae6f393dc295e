import { expect, FIGURE_1, test } from "./app.js";

test("Lemma 1 argues on one agent, then on three, and then gives its bound", async ({ app }) => {
  await app.open();
  await app.choose("The doubling of Lemma 1");
  expect(app.narration).toMatch("a6 picks up the message d = 15 right of p");
  expect(app.texts).toContain("could walk on past p: it has 16 left");
  await app.press("Next step");
  expect(app.narration).toMatch(
    "a6 must pick up beyond the reach of a4. Otherwise a4 could hand over to a6, and a5 would be needless",
  );
  await app.press("Next step");
  expect(app.narration).toMatch("For t = 32 that allows 10, and here it has 5");
  const bounds = app.texts.filter((text) => /^could get|^2 ×/.test(text));
  expect(bounds.map((text) => text.match(/(2 × )?\d+/)[0])).toEqual(["1", "7", "2 × 1", "31", "2 × 7"]);
});

test("on a mirrored line, Lemma 1 swaps left and right", async ({ app }) => {
  await app.open("t=-3.2&agents=-0.1:0.2,-0.3:0.3,-0.5:0.5,-0.9:0.9,-1.7:1.7,-2.8:2.8&mode=lemma");
  expect(app.narration).toMatch("a6 picks up the message d = 1.5 left of p");
});

test("Lemma 1's point outlasts a finer unit and a nearer target", async ({ app }) => {
  await app.open("t=32&agents=1:2,3:3,5:5,9:9,17:17,28:28&mode=lemma&p=20");
  for (const [field, text, p] of [
    ["Range of a1", "2.5", "20"],
    ["Position of t", "18", "18"],
  ]) {
    await app.show("Edit");
    await app.type(field, text);
    await app.show("Scan");
    expect(app.field("Point p").value).toBe(p);
    expect(app.link).toMatch(new RegExp(`&p=${p}&`));
  }
});

test("each appended digit gives ten times the columns, and leaves the instance alone", async ({ app }) => {
  await app.open(`${FIGURE_1}&mode=theorem`);
  expect(app.text(".panel")).toMatch(
    "n = 7 and t = 22. With this few agents a column stays smaller, since they form only 2n = 128 sets",
  );
  await app.fill("Append digits", "3");
  expect(app.texts).toEqual(expect.arrayContaining(["t = 22000", "t has 5 digits: 22,001 columns"]));
  await app.press("Last step");
  expect(app.narration).toMatch("Twice the range is enough for a quick rule");
  expect(app.link).toMatch(/mode=theorem&with=3&step=3.*&t=22&/);
});

test("Lemma 1 speaks of brackets only where it draws them, and gives its terms their unit", async ({ app }) => {
  const speaksOfBrackets = () => [/brackets/.test(app.narration), /before last/.test(app.text(".legend"))];
  await app.open("t=11&agents=1:3,4:1,5:6,11:11&mode=lemma&with=bound");
  expect(speaksOfBrackets()).toEqual([false, false]);
  await app.open("t=32&agents=1:2,3:3,5:5,9:9,17:17,28:28&mode=lemma&with=bound");
  expect(speaksOfBrackets()).toEqual([true, true]);
  expect(app.texts.join()).toMatch("2 × ");
  await app.open("t=0.6&agents=0.1:0.3,0.8:0.9&mode=lemma&with=bound");
  expect(app.narration).toMatch("t = 6 steps of 0.1");
  expect(app.text(".panel")).toMatch(/= 7 steps of 0\.1.*beyond t counts with the range that it has left/);
});
