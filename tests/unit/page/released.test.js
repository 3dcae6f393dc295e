// What version 0.1.0 offered to links and stored work. Wording may change, and these may not.

import { readFileSync } from "node:fs";
import { expect, FIGURE_1, NEAR_MISS, test } from "./app.js";

/** By link, the entry that each step of Scan named. */
const SCANS = JSON.parse(readFileSync("tests/data/released/scans.json", "utf8"));
const WRITTEN = "c=edb7ea86&v=1&s=0&t=4&agents=1:2,2:5:Ada";

for (const [link, entries] of Object.entries(SCANS)) {
  test(`every step of #${link} shows the entry that it did`, async ({ app }) => {
    await app.open(`${link}&step=1`);
    const said = [""];
    while (said.length < entries.length) {
      said.push(app.narration);
      await app.press("Next step");
    }
    expect(entries.filter((entry, step) => entry && !said[step].includes(entry))).toEqual([]);
    expect(app.field("Step").max).toBe(`${entries.length - 1}`);
    const step = entries.findLastIndex(Boolean);
    await app.open(`${link}&step=${step}`);
    expect(app.narration).toMatch(entries[step]);
  });
}

for (const [link, tab, check] of [
  [WRITTEN, "Edit", (app) => app.expectValue("Ada range", 5)],
  ["s=0.5&t=-2&agents=0.5:2.5:Zo~C3~AB~2C~20B", "Edit", (app) => app.expectValue("Zoë, B position", 0.5)],
  [`${NEAR_MISS}&mode=explain`, "Edit", (app) => expect(app.text("[data-testid=furthest]")).toBe("17")],
  [`${FIGURE_1}&view=scan&mode=lemma&p=9`, "Scan", (app) => expect(app.field("Point p").value).toBe("9")],
  [`${FIGURE_1}&mode=lemma&step=3`, "Scan", (app) => expect(app.field("Point p").value).toBe("20")],
  [
    "t=9&agents=2:6,6:2,7:6,8:1&mode=predict&step=5",
    "Scan",
    (app) => expect(app.text(".narration h2")).toMatch("p = 6"),
  ],
  [`${FIGURE_1}&view=deliver&step=5`, "Deliver", (app) => app.expectStep(5)],
  [`${FIGURE_1}&view=deliver&atonce=1`, "Deliver", (app) => expect(app.isSelected("All at once")).toBe(true)],
  [`${FIGURE_1}&view=try`, "Try it", (app) => expect(app.button("a7")).toBeDefined()],
  [`${NEAR_MISS}&exercise=1`, "Try it", (app) => expect(app.button("Reveal it")).toBeDefined()],
  ["view=hardness&step=3", "Why hard?", (app) => expect(app.narration).toMatch("walks back from t")],
  [
    "view=hardness&items=1,5,7,8,3,4,6,9&sum=105&groups=1,2,3,5,4,6,7,8",
    "Why hard?",
    (app) => expect(app.button("Item 3 in group 1")).toBeDefined(),
  ],
  [
    "view=hardness&sets=31,17;35,18;111,61;14,33&sum=160",
    "Why hard?",
    (app) => expect(app.button("Item 248 in group 1")).toBeDefined(),
  ],
]) {
  test(`#${link} opens where it did`, async ({ app }) => {
    await app.open(link);
    expect(app.text("[role=tab][aria-selected=true]")).toBe(tab);
    check(app);
    expect(app.alert).toBe("");
  });
}

test("the lesson's numbers open the topics that they did", async ({ app }) => {
  const topics = [/one agent/i, /hand-off/i, /double/i, /order/i, /greedy/i, /backward/i, /crossing/i, /table/i];
  for (const [index, topic] of [...topics, /schedule/i, /hard/i].entries()) {
    await app.open(`lesson=${index + 1}`);
    expect(app.all("[aria-label=Lesson] h2")[0]).toMatch(topic);
  }
});

test("an embedded link hides the header, and keeps neither edits nor drafts", async ({ app }) => {
  await app.open(`embed=1&view=deliver&${WRITTEN}`);
  expect([app.all("[role=tab]"), app.named("button", "Play").length]).toEqual([[], 1]);
  await app.follow(`embed=1&${WRITTEN}`);
  await app.type("Position of t", "5");
  await app.fill("Range of Ada", "9");
  await app.reload();
  app.expectValue("Ada range", 5);
  expect(app.localStorage.length + app.sessionStorage.length).toBe(0);
});

test("kept work opens whole, the latest first, and what is not understood is left alone", async ({ app }) => {
  const kept = (title, saved, link) => JSON.stringify({ version: 1, title, saved, agents: 2, link });
  const stored = {
    "relayline.work.b": '{"version":2,"saved":1790000000009}',
    "relayline.work.c": "{",
    "relayline.work.mf3k2a-x81k2p": kept("Week 4", 1_790_000_000_000, WRITTEN),
    "relayline.work.mf3k2b-q0d7ms": kept(
      "Long, edited",
      1_790_000_000_001,
      "c=2530e336&v=1&s=0&t=4&agents=-1:9007199254740993.5:Jr~2E~20~282~29,2:5",
    ),
  };
  Object.assign(app.localStorage, stored);
  await app.open();
  app.expectValue("Jr. (2) range", "9007199254740993.5");
  expect({ ...app.localStorage }).toEqual(stored);
  await app.choose(/^Week 4/);
  app.expectValue("Ada range", 5);
});

test("an exercise and a random instance are those of their seeds", async ({ app }) => {
  await app.open("view=try");
  await app.press("Exercises…");
  await app.fill("Level", "hard");
  await app.fill("Seed", "3");
  await app.key("Enter");
  expect(app.link).toMatch(/t=28&agents=4:5,6:4,9:3,10:12,12:3,14:13,16:9$/);
  await app.generate(4, 9);
  expect(app.link).toMatch(/t=12&agents=6:1,6:8,7:5,11:13$/);
});
