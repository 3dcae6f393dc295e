import { App, expect, FIGURE_1, TWO_AGENTS, test } from "./app.js";

async function sharedLink(app) {
  await app.button("Share").click();
  const link = await app.field(/^Link to this/).inputValue();
  await app.button("Close").click();
  return link.split("#")[1];
}

test("a link restores the instance with its names, the view and the step", async ({ app, page }) => {
  await app.open(FIGURE_1);
  await app.type("Name of a4", "Zoë, 50% & #1");
  await app.type("Range of a7", "9007199254740993");
  await app.show("Scan");
  await app.button("Sparse scan").click();
  await app.settled();
  for (const _ of [1, 2, 3, 4]) await page.keyboard.press("PageDown");
  const [link, sentence] = [await sharedLink(app), await app.narration.textContent()];
  expect(link).toMatch(/^c=[0-9a-f]{8}&v=1&/);
  await page.evaluate(() => localStorage.clear());
  await app.open(link);
  await app.expectValue("Zoë, 50% & #1 position", 12);
  await app.expectValue("a7 range", "9007199254740993");
  await expect(app.narration).toHaveText(sentence);
});

test("a cut link is reported, and can be opened anyway", async ({ app }) => {
  await app.open(FIGURE_1);
  const link = await sharedLink(app);
  await app.open(link.slice(0, -1));
  await expect(app.alert).toContainText("cut off");
  await app.button("Open it anyway").click();
  await app.expectValue("a7 range", 2);
});

test("a long link comes with a warning", async ({ app }) => {
  await app.open(`t=900&agents=${"100:200,".repeat(300)}`);
  await app.button("Share").click();
  await expect(app.alert).toContainText("past 2,000");
});

test("a copy that is refused is not called a success", async ({ app, page }) => {
  await page.addInitScript(() => {
    document.execCommand = () => false;
    if (navigator.clipboard)
      navigator.clipboard.writeText = () => Promise.reject(new DOMException("", "NotAllowedError"));
  });
  await app.open(TWO_AGENTS);
  await app.button("Share").click();
  await app.button("Copy link").click();
  await expect(page.getByRole("dialog")).toContainText("copy it by hand");
  await expect(page.getByRole("dialog")).not.toContainText("Copied");
  expect(
    await app.field(/^Link to this/).evaluate((field) => field.selectionEnd - field.selectionStart),
  ).toBeGreaterThan(40);
});

test("the address follows at most twice a second, adds no history, and may throw", async ({ app, page }) => {
  await page.addInitScript(() => {
    window.calls = [];
    const { replaceState } = history;
    history.replaceState = (...args) => {
      if (window.calls.push(performance.now()) === 1) throw new DOMException("", "SecurityError");
      replaceState.apply(history, args);
    };
  });
  await app.open(`${FIGURE_1}&view=scan&pace=entries`);
  const entries = await page.evaluate(() => history.length);
  await page.keyboard.press("ArrowRight");
  await page.waitForFunction(() => window.calls.length > 0);
  for (let step = 1; step < 30; step++) await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/step=30&/);
  const calls = await page.evaluate(() => window.calls);
  expect(Math.min(...calls.slice(1).map((time, index) => time - calls[index]))).toBeGreaterThanOrEqual(500);
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("work is kept across a reload, and for the next visit", async ({ app, page }) => {
  await app.open();
  await app.drag("a2 position", 2);
  await app.drag("a2 position", 1);
  await page.reload();
  await app.expectValue("a2 position", 10);
  await app.open();
  await app.expectValue("a2 position", 10);
});

test("a large instance is kept too", async ({ app, page }) => {
  await app.open();
  await app.generate(3000, 1);
  await expect(app.verdict).toContainText("of 3,000 agents");
  await page.reload();
  await expect(app.verdict).toContainText("of 3,000 agents");
});

test("a large instance reaches storage whole while the page stays open", async ({ app, page }) => {
  const agents = Array.from({ length: 9000 }, (_, index) => `${index}.5:2`);
  await app.open();
  const buffer = Buffer.from(`t = 9\n${agents.join("\n").replaceAll(":", ",")}`);
  await app.pick({ name: "many.csv", mimeType: "text/csv", buffer });
  const stored = () => page.evaluate(() => Object.values(localStorage).map((kept) => JSON.parse(kept).link)[0]);
  await expect.poll(stored).toBeDefined();
  expect((await stored()).split("&s=")[1]).toBe(`0&t=9&agents=${agents}`);
});

test("saved work survives a link that is opened and edited in a second tab", async ({ app, context }) => {
  await app.open();
  await app.drag("a2 position", 2);
  await expect(app.page).toHaveURL(/9:2/);
  const second = new App(await context.newPage(), app.address);
  await second.open(TWO_AGENTS);
  await second.drag("target", 1);
  await second.expectValue("target", 5);
  await second.choose(/^Figure 1 of the paper, edited/);
  await second.expectValue("a2 position", 9);
});

test("two tabs that edit the same work keep both results", async ({ app, context }) => {
  await app.open();
  await app.button("Or explore on your own").click();
  await app.type("Position of t", "23");
  await expect(app.page).toHaveURL(/t=23/);
  const second = new App(await context.newPage(), app.address);
  await second.open();
  await second.type("Position of t", "24");
  await expect(second.page).toHaveURL(/t=24/);
  await app.type("Position of t", "25");
  const targets = () =>
    app.page.evaluate(() =>
      Object.values(localStorage)
        .map((text) => /&t=(\d+)/.exec(text)[1])
        .sort(),
    );
  await expect.poll(targets).toEqual(["24", "25"]);
});

test("work stored in version 1 opens, and what is not understood is left alone", async ({ app, page }) => {
  const stored = {
    "relayline.work.a":
      '{"version":1,"title":"Week 4","saved":5,"agents":2,"link":"c=edb7ea86&v=1&s=0&t=4&agents=1:2,2:5:Ada"}',
    "relayline.work.b": '{"version":2,"saved":9}',
    "relayline.work.c": "{",
  };
  await app.open();
  await page.evaluate((stored) => Object.assign(localStorage, stored) && undefined, stored);
  await app.open();
  await app.expectValue("Ada range", 5);
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(stored);
});

test("the page works when reading storage throws", async ({ app, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("", "SecurityError");
      },
    }),
  );
  await app.open();
  await app.drag("a2 position", 2);
  await expect(page).toHaveURL(/9:2/);
  await page.reload();
  await app.expectValue("a2 position", 9);
  await expect(app.alert).toHaveCount(0);
});

test("a tab gets its own version back after another has gone on with the work", async ({ app, page, context }) => {
  await app.open(TWO_AGENTS);
  await app.type("Position of t", "5");
  await expect(page).toHaveURL(/t=5/);
  const second = new App(await context.newPage(), app.address);
  await second.open();
  await second.type("Position of t", "77");
  await expect.poll(() => page.evaluate(() => Object.values(localStorage).join())).toContain("t=77");
  await page.reload();
  await app.expectValue("target", 5);
});

test("Back returns to a large instance, and its address says elsewhere that it is not a link", async ({
  app,
  page,
}) => {
  await app.open();
  await app.generate(600, 1);
  await expect(page).toHaveURL(/large=1/);
  const address = page.url();
  await page.goto(`${app.address}#${TWO_AGENTS}`);
  await app.expectValue("target", 4);
  await page.goBack();
  await expect(app.verdict).toContainText("of 600 agents");
  await app.open(address.split("#")[1]);
  await expect(app.alert).toContainText("too large for this address");
});

test("kept work is forgotten only on a second click", async ({ app, page }) => {
  await app.open();
  await app.button("Or explore on your own").click();
  await app.type("Position of t", "23");
  await page.getByRole("button", { name: /^Examples/ }).click();
  await app.button("Forget Figure 1 of the paper, edited").click();
  expect(await page.evaluate(() => localStorage.length)).toBe(1);
  await app.button("Forget for good").click();
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("a link that is followed just after an edit is not written over", async ({ app, page }) => {
  await page.addInitScript(() => {
    // The page hears of the link late, as it does when it is busy.
    addEventListener("hashchange", (event) => {
      if (!event.isTrusted) return;
      event.stopImmediatePropagation();
      setTimeout(() => dispatchEvent(new Event("hashchange")), 700);
    });
  });
  await app.open("t=9");
  await page.evaluate(() => {
    dispatchEvent(new KeyboardEvent("keydown", { key: "n" }));
    location.hash = "t=5";
  });
  await app.expectValue("target", 5);
});
