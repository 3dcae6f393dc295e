// The course's names, the kept place, a scene's optional fields and the modes of commit 1160a1e. Wording may change,
// and these may not.

import { readFileSync } from "node:fs";
import { expect, FIGURE_1, test } from "./app.js";

const FOLDER = "tests/data/released";
const HEADING = "[data-testid=scene]";
const GREEDY = "t=13&agents=2:3,5:8,6:8";

const TOPICS = {
  title: /arrive/i,
  "one-agent": /one agent/i,
  "hand-off": /hand-off/i,
  "walking-back": /walk\w* back/i,
  order: /order/i,
  further: /early|further/i,
  greedy: /greedy/i,
  scan: /backward/i,
  "first-table": /first table/i,
  remember: /remember/i,
  "empty-column": /empty/i,
  forgetting: /forget/i,
  crossing: /cross/i,
  table: /table/i,
  rule: /rule/i,
  schedule: /schedule/i,
  no: /\bno\b/i,
  refinement: /refine|tidy/i,
  direction: /forward/i,
  doubling: /doubl/i,
  lemma: /lemma/i,
  speed: /fast/i,
  puzzle: /quick|puzzle/i,
  "big-agent": /big agent/i,
  weights: /weight/i,
  gate: /gate/i,
  hard: /hard/i,
  shortfall: /light|short/i,
  "four-sets": /hard|four/i,
  summary: /found|summary/i,
};

test("each of the course's names opens a topic of its own", async ({ app }) => {
  await app.open();
  const headings = new Set();
  for (const [name, topic] of Object.entries(TOPICS)) {
    await app.follow(`lesson=${name}`);
    expect(app.text(HEADING), name).toMatch(topic);
    expect(app.alert, name).toBe("");
    headings.add(app.text(HEADING));
  }
  expect(headings.size).toBe(Object.keys(TOPICS).length);
});

test("the lesson goes on at the place that was kept", async ({ app }) => {
  for (const [topic, step] of [
    ["table", 2],
    ["four-sets", 0],
  ]) {
    await app.open(`lesson=${topic}&step=${step}`);
    const screen = app.text("[aria-label=Lesson]");
    await app.open(FIGURE_1);
    app.localStorage.setItem("relayline.lesson", `{"version":1,"topic":"${topic}","step":${step}}`);
    await app.press(/^Learn/, /^Continue the lesson/);
    expect(app.text(HEADING)).toMatch(TOPICS[topic]);
    expect(app.text("[aria-label=Lesson]")).toBe(screen);
  }
});

async function expectOptionalFields(app) {
  expect(app.narration).toBe("Look <b>left</b>, é");
  expect(app.field("Step").getAttribute("aria-valuetext")).toBe("Step 2 of 4");
  await app.press("Notes");
  expect(app.text("dialog[open]")).toMatch("Take a vote. Then go on.");
  await app.key("Escape");
  await app.press("Next scene");
  expect(app.narration).not.toMatch("Look");
}

test("a scene's caption, notes and last step open from a kept deck, a file and a link", async ({ app }) => {
  const { link, localStorage: stored } = JSON.parse(readFileSync(`${FOLDER}/deck-kept-1160a1e.json`, "utf8"));
  Object.assign(app.localStorage, stored);
  await app.open();
  await app.press(/^Learn/, /^Your deck/, /^Show scene 1/);
  await expectOptionalFields(app);
  await app.pick(`${FOLDER}/deck-1160a1e.json`);
  await expectOptionalFields(app);
  await app.follow(link.slice(1));
  await expectOptionalFields(app);
  await app.press("Edit the deck");
  expect(JSON.parse(await app.save("Save as a file"))).toEqual(
    JSON.parse(readFileSync(`${FOLDER}/deck-1160a1e.json`, "utf8")),
  );
});

const RULES = {
  furthestCarry: "Furthest carry",
  shortestCarry: "Shortest carry",
  nearestAgent: "Nearest agent",
  firstToEnd: "Band that ends first",
  backward: "Backward",
};

const valuesOf = (app, selector) => [...app.document.querySelectorAll(selector)].map(({ value }) => value).join();
const sliders = (app) => valuesOf(app, ".panel [type=range]");
const themselves = (...values) => Object.fromEntries(values.map((value) => [value, value]));

/** By mode: the rest of its link, what the page shows of `with`, and what that is for each value. */
const MODES = {
  explain: [GREEDY, (app) => app.text(".rules [aria-pressed=true]"), { ...RULES, twice: "Twice the range" }],
  challenge: [GREEDY, (app) => valuesOf(app, ".panel select"), themselves(...Object.keys(RULES))],
  predict: [FIGURE_1, (app) => `${app.isSelected(/sets/)}`, { crossing: "false", sets: "true" }],
  direction: [`${FIGURE_1}&p=12`, (app) => app.field("Point p").value, { "": "12" }],
  lemma: [FIGURE_1, (app) => app.narration, { doubling: "double", everySecond: "needless", bound: "2 log t" }],
  theorem: [FIGURE_1, sliders, themselves("0", "1", "2", "3", "4")],
  double: ["view=hardness", sliders, themselves("1,1", "6,3", "7,5")],
  weights: ["view=hardness", sliders, themselves("1,1,1,1", "2,1,4,3", "5,5,5,5")],
  gate: ["view=hardness", sliders, { "-3": "7", 0: "10", 3: "13" }],
  sets: ["sets=31,17;35,18;111,61;14,33&sum=160", (app) => app.text("#view"), { "": "111" }],
  agents: ["items=1,2,3,4&sum=49", (app) => valuesOf(app, ".own-input input"), { "": "1, 2, 3, 4,49" }],
};

for (const [mode, [rest, shown, values]] of Object.entries(MODES)) {
  test(`mode=${mode} opens with each value of its field "with"`, async ({ app }) => {
    await app.open();
    for (const [value, expected] of Object.entries(values)) {
      await app.follow(`${rest}&mode=${mode}${value && `&with=${value}`}`);
      expect(app.attribute("#view", "data-screen")).toBe(mode);
      expect(shown(app), value).toMatch(expected);
      expect(app.alert, value).toBe("");
    }
  });
}
