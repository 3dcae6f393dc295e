// The decks, lesson names and link fields of commit 566bacc. Wording may change, and these may not.

import { readFileSync } from "node:fs";
import { expect, FIGURE_1, NEAR_MISS, TWO_AGENTS, test } from "./app.js";

const FOLDER = "tests/data/released";
const recorded = (file) => JSON.parse(readFileSync(`${FOLDER}/${file}`, "utf8"));
const LESSON = "[aria-label=Lesson]";
const GREEDY = "t=13&agents=2:3,5:8,6:8";

const expectScreen = (app, name) => expect(app.attribute("#view", "data-screen")).toBe(name);
const expectPressed = (app, name) => expect(app.isPressed(name)).toBe(true);
const expectSelected = (app, name) => expect(app.isSelected(name)).toBe(true);
const expectValues = (app, selector, values) =>
  expect([...app.document.querySelectorAll(selector)].map(({ value }) => value).join()).toBe(values);

async function expectRecordedDeck(app) {
  expect(app.text("[data-testid=scene]")).toMatch(/1\D+3 Table$/);
  expectScreen(app, "scan");
  app.expectStep(4);
  await app.press("Next scene");
  expect(app.text("[data-testid=scene]")).toMatch("<b>Can it?</b> é ??>>");
  app.expectValue("Ada range", 5);
  app.expectVerdict("pending");
  await app.press("Next scene");
  expect(app.text("[data-testid=scene]")).toMatch("Threshold");
  expectValues(app, ".experiment :is(select, input)", "effort,10,20,0.3,7,5");
}

test("a deck's file, its link and a kept deck open whole", async ({ app }) => {
  const { link, localStorage: stored } = recorded("deck-kept.json");
  Object.assign(app.localStorage, stored);
  await app.open();
  await app.press(/^Learn/, /^Your deck/, /^Show scene 1/);
  await expectRecordedDeck(app);
  await app.pick(`${FOLDER}/deck.json`);
  await expectRecordedDeck(app);
  await app.follow(link);
  await expectRecordedDeck(app);
});

test("the lecture opens by its name, and every scene of a saved copy opens", async ({ app }) => {
  await app.open("deck=lecture");
  expect(app.text("[data-testid=scene]")).toMatch(/^1\D+\d\d/);
  await app.press("Leave the lesson");
  await app.pick(`${FOLDER}/lecture.json`);
  for (const [index, { title, link }] of recorded("lecture.json").deck.entries()) {
    if (index > 0) await app.press("Next scene");
    const fields = new URLSearchParams(link.slice(1));
    expect(app.text("[data-testid=scene]")).toMatch(title);
    expectScreen(app, fields.get("mode") ?? fields.get("view") ?? "edit");
    expect(app.alert).toBe("");
  }
});

const TOPICS = {
  "one-agent": /one agent/i,
  "hand-off": /hand-off/i,
  "walking-back": /walk\w* back/i,
  order: /order/i,
  greedy: /greedy/i,
  scan: /backward/i,
  "empty-column": /empty/i,
  crossing: /cross/i,
  table: /table/i,
  forgetting: /forg[eo]t/i,
  schedule: /schedule/i,
  refinement: /refine|tidy/i,
  direction: /forward/i,
  doubling: /doubl/i,
  lemma: /lemma|second agent/i,
  speed: /fast|time/i,
  "big-agent": /doubl|big agent/i,
  weights: /weight|1, 2, 4, 8/i,
  gate: /gate/i,
  hard: /hard/i,
};

test("the lesson's names open the topics that they did", async ({ app }) => {
  await app.open();
  let before = "";
  for (const [name, topic] of Object.entries(TOPICS)) {
    await app.follow(`lesson=${name}`);
    expect(app.all(`${LESSON} h2`)[0]).not.toBe(before);
    expect(app.text(LESSON)).toMatch(topic);
    expect(app.alert).toBe("");
    before = app.all(`${LESSON} h2`)[0];
  }
});

test("links open with the fields that they have", async ({ app }) => {
  const sliders = (values) => () => expectValues(app, ".panel [type=range]", values);
  const says = (text) => () => expect(app.narration).toMatch(text);
  await app.open();
  for (const [link, screen, check] of [
    [`${FIGURE_1}&view=scan&pace=sets&step=16`, "scan", says("T[7, {a2, a5}]")],
    [`${FIGURE_1}&view=scan&pace=columns&step=4`, "scan", says(/\b19\b/)],
    [`${FIGURE_1}&view=scan&pace=entries&step=9`, "scan", says(/a6.*a7.*\b16\b/)],
    [`${FIGURE_1}&view=deliver&order=5,1,7,2,4,3,6&step=3`, "deliver", says(/a1.*a5/)],
    [`${FIGURE_1}&view=try&order=1,4`, "try", says(/a4.*\b11\b/)],
    [`${TWO_AGENTS}&hide=1`, "edit", () => expect(app.state.hidesVerdict.value).toBe(true)],
    [
      `${NEAR_MISS}&mode=explain&hide=backward,schedule`,
      "explain",
      () => {
        app.expectVerdict("infeasible");
        expect(app.text(".verdict button")).toMatch(/backward/i);
      },
    ],
    [`${GREEDY}&mode=explain&with=backward`, "explain", () => expectPressed(app, /^Backward/)],
    [
      `${GREEDY}&mode=challenge&with=nearestAgent`,
      "challenge",
      () => expectValues(app, ".panel select", "nearestAgent"),
    ],
    [`${TWO_AGENTS}&mode=predict&with=sets`, "predict", () => expectSelected(app, /sets/)],
    [`${FIGURE_1}&mode=direction&p=12`, "direction", () => expect(app.field("Point p").value).toBe("12")],
    [`${FIGURE_1}&mode=lemma&with=bound&p=9`, "lemma", says(/log/)],
    [`${FIGURE_1}&mode=lemma&with=everySecond`, "lemma", says(/needless/)],
    [`${FIGURE_1}&mode=theorem&with=3`, "theorem", sliders("3")],
    ["view=hardness&mode=double&with=5,2", "double", sliders("5,2")],
    ["view=hardness&mode=weights&with=1,2,3,4", "weights", sliders("1,2,3,4")],
    ["view=hardness&mode=gate&with=1", "gate", says(/\b1\b/)],
    ["view=hardness&mode=sets&sets=31,17;35,18;111,61;14,33&sum=160", "sets", () => expectSelected(app, /1\D+sets/i)],
    [
      "view=hardness&mode=agents&items=1,2,3,4&sum=49",
      "agents",
      () => expectValues(app, ".own-input input", "1, 2, 3, 4,49"),
    ],
    [
      "view=experiment&n=10,20&r=0.3&trials=7&seed=5&plot=backward",
      "experiment",
      () => expectValues(app, ".experiment :is(select, input)", "backward,10,20,0.3,7,5"),
    ],
    [`${TWO_AGENTS}&present=1`, "edit", () => expect(app.attribute("html", "data-presenting")).toBe("")],
  ]) {
    await app.follow(link);
    expectScreen(app, screen);
    check();
    expect(app.alert, link).toBe("");
  }
});
