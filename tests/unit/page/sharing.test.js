import { expect, FIGURE_1, TWO_AGENTS, test } from "./app.js";

async function sharedLink(app) {
  await app.press("Share");
  const link = app.field(/^Link to this/).value;
  await app.press("Close");
  return link.split("#")[1];
}

test("a link restores the instance with its names, the view and the step", async ({ app }) => {
  await app.open(FIGURE_1);
  await app.type("Name of a4", "Zoë, 50% & #1");
  await app.type("Range of a7", "9007199254740993");
  await app.show("Scan");
  await app.press("Sparse scan");
  for (const _ of [1, 2, 3, 4]) await app.key("PageDown");
  const [link, sentence] = [await sharedLink(app), app.narration];
  expect(link).toMatch(/^c=[0-9a-f]{8}&v=1&/);
  app.localStorage.clear();
  await app.open(link);
  app.expectValue("Zoë, 50% & #1 position", 12);
  app.expectValue("a7 range", "9007199254740993");
  expect(app.narration).toBe(sentence);
});

test("a cut link is reported, and can be opened anyway", async ({ app }) => {
  await app.open(FIGURE_1);
  const link = await sharedLink(app);
  await app.open(link.slice(0, -1));
  expect(app.alert).toMatch("cut off");
  await app.press("Open it anyway");
  app.expectValue("a7 range", 2);
});

test("a long link comes with a warning", async ({ app }) => {
  await app.open(`t=900&agents=${"100:200,".repeat(300)}`);
  await app.press("Share");
  expect(app.alert).toMatch("past 2,000");
});

test("the address follows at most twice a second, adds no history, and may throw", async ({ app }) => {
  await app.open(`${FIGURE_1}&view=scan&pace=entries`);
  const [calls, { replaceState }] = [[], app.history];
  app.history.replaceState = (...entry) => {
    if (calls.push(Date.now()) === 1) throw new DOMException("", "SecurityError");
    replaceState(...entry);
  };
  for (let step = 0; step < 30; step++) {
    app.dispatch(app.window, "keydown", { key: "ArrowRight" });
    await app.wait(100);
  }
  await app.wait();
  expect(app.link).toMatch("step=30&");
  expect(Math.min(...calls.slice(1).map((time, index) => time - calls[index]))).toBeGreaterThanOrEqual(500);
  expect(app.entries).toHaveLength(1);
});

test("a large instance reaches storage whole while the page stays open", async ({ app }) => {
  const agents = Array.from({ length: 9000 }, (_, index) => `${index}.5:2`);
  await app.open();
  const buffer = Buffer.from(`t = 9\n${agents.join("\n").replaceAll(":", ",")}`);
  await app.pick("many.csv", buffer);
  const stored = () => JSON.parse(Object.values(app.localStorage)[0]).link;
  await app.wait(2000);
  expect(stored().split("&s=")[1]).toBe(`0&t=9&agents=${agents}`);
});

test("saved work survives a link that is opened and edited in a second tab", async ({ app }) => {
  await app.open();
  await app.drag("a2 position", 2);
  expect(app.link).toMatch(/9:2/);
  const second = app.newTab();
  await second.open(TWO_AGENTS);
  await second.drag("target", 1);
  second.expectValue("target", 5);
  await second.choose(/^Figure 1 of the paper, edited/);
  second.expectValue("a2 position", 9);
});

test("two tabs that edit the same work keep both results", async ({ app }) => {
  await app.open();
  await app.press("Or explore on your own");
  await app.type("Position of t", "23");
  expect(app.link).toMatch(/t=23/);
  const second = app.newTab();
  await second.open();
  await second.type("Position of t", "24");
  expect(second.link).toMatch(/t=24/);
  await app.type("Position of t", "25");
  const targets = Object.values(app.localStorage).map((text) => /&t=(\d+)/.exec(text)[1]);
  expect(targets.sort()).toEqual(["24", "25"]);
});

test("the page works when reading storage throws", async ({ app }) => {
  const refuse = () => {
    throw new DOMException("", "SecurityError");
  };
  app.localStorage = new Proxy({}, { get: refuse, ownKeys: refuse });
  await app.open();
  await app.drag("a2 position", 2);
  expect(app.link).toMatch(/9:2/);
  await app.reload();
  app.expectValue("a2 position", 9);
  expect(app.alert).toBe("");
});

test("a tab gets its own version back after another has gone on with the work", async ({ app }) => {
  await app.open(TWO_AGENTS);
  await app.type("Position of t", "5");
  expect(app.link).toMatch(/t=5/);
  const second = app.newTab();
  await second.open();
  await second.type("Position of t", "77");
  expect(Object.values(app.localStorage).join()).toContain("t=77");
  await app.reload();
  app.expectValue("target", 5);
});

test("Back returns to a large instance, and its address says elsewhere that it is not a link", async ({ app }) => {
  await app.open();
  await app.generate(600, 1);
  expect(app.link).toMatch(/large=1/);
  const address = app.link;
  await app.follow(TWO_AGENTS);
  app.expectValue("target", 4);
  await app.back();
  expect(app.verdict).toMatch("of 600 agents");
  await app.open(address);
  expect(app.alert).toMatch("too large for this address");
});

test("kept work is forgotten only on a second click", async ({ app }) => {
  await app.open();
  await app.press("Or explore on your own");
  await app.type("Position of t", "23");
  await app.press(/^Examples/);
  await app.press("Forget Figure 1 of the paper, edited");
  expect(app.localStorage.length).toBe(1);
  await app.press("Forget for good");
  expect(app.localStorage.length).toBe(0);
});

test("a link that is followed just after an edit is not written over", async ({ app }) => {
  await app.open("t=9");
  app.dispatch(app.window, "keydown", { key: "n" });
  app.history.pushState(null, "", "#t=5");
  // The page hears of the link late, as it does when it is busy.
  await app.wait();
  await app.fire(app.window, "hashchange");
  app.expectValue("target", 5);
});
