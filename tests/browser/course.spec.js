// The course as a lesson and as a lecture.

import { expect, FIGURE_1, PHONE, test } from "./app.js";

test.use({ reducedMotion: "reduce" });

const lesson = (page) => page.getByRole("region", { name: "Lesson" });
const expectDone = (page, isDone = true) => expect(page.locator("[data-step][data-done]")).toHaveCount(Number(isDone));

function recordFonts() {
  const { fillText, resetTransform } = CanvasRenderingContext2D.prototype;
  Object.assign(CanvasRenderingContext2D.prototype, {
    resetTransform() {
      window.fonts = [];
      resetTransform.call(this);
    },
    fillText(text, x, y) {
      window.fonts.push({ text, size: Number(/([\d.]+)px/.exec(this.font)[1]) });
      fillText.call(this, text, x, y);
    },
  });
}

/** Clicks through the whole course inside the page, which is far quicker, and measures each screen. */
async function walk(key) {
  const isShown = (element) => element.checkVisibility({ visibilityProperty: true });
  const screens = [];
  for (;;) {
    await new Promise(requestAnimationFrame);
    // biome-ignore lint/performance/useDomNodeTextContent: Only the words that are shown count.
    const text = document.body.innerText.replace(/\s+/g, " ").trim();
    if (text === screens.at(-1)?.text) return screens;
    const elements = [...document.querySelectorAll("main *")].filter(isShown);
    const hasText = ({ childNodes }) => [...childNodes].some((node) => node.nodeType === 3 && node.data.trim());
    const sizes = elements.filter((it) => hasText(it) && !it.matches("sub")).map((it) => getComputedStyle(it).fontSize);
    // In the picture, a subscript is the p or p′ of a formula.
    const drawn = window.fonts.filter(({ text }) => !/^p′?$/.test(text)).map(({ size }) => size);
    const isOutside = (it) => {
      const { left, top, right, bottom } = it.getBoundingClientRect();
      return left < 0 || top < 0 || right > innerWidth + 1 || bottom > innerHeight + 1;
    };
    screens.push({
      text,
      topic: document.querySelector("[data-step]").dataset.step,
      words: text.split(" ").length,
      drawnWords: window.fonts.flatMap(({ text }) => text.match(/\p{L}{2,}/gu) ?? []).length,
      controls: elements.filter((it) => it.matches("button, a, input, select, [role=slider]")).length,
      smallest: Math.min(...sizes.map(Number.parseFloat), ...drawn),
      isCut: elements.some(isOutside) || document.documentElement.scrollHeight > innerHeight,
      picture: document.querySelector("canvas").clientHeight,
    });
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }));
    // The controls of Present are counted too.
    document.body.dispatchEvent(new PointerEvent("pointermove", { bubbles: true }));
  }
}

async function walkCourse(app, page, link) {
  await page.addInitScript(recordFonts);
  await app.visit(link);
  const screens = await page.evaluate(walk, "PageDown");
  expect([screens[0].topic, screens.at(-1).topic]).toEqual(["title", "summary"]);
  expect(screens.length).toBeLessThanOrEqual(131);
  return screens;
}

test("on a projector, every screen of the lecture keeps its limits, and Page Up undoes each click", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  const screens = await walkCourse(app, page, "deck=lecture&present=1");
  expect(
    screens.filter((it) => it.words > 45 || it.controls > 8 || it.smallest < 20 || it.isCut || it.picture < 440),
  ).toEqual([]);
  const back = await page.evaluate(walk, "PageUp");
  expect(back.map(({ topic }) => topic).reverse()).toEqual(screens.map(({ topic }) => topic));
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("every screen of the lesson keeps its limits", async ({ app, page }) => {
    const screens = await walkCourse(app, page, "lesson=title");
    expect(screens.filter((it) => it.words + it.drawnWords > 60 || it.controls > 14 || it.isCut)).toEqual([]);
  });

  test("a finger drags, and only the answer that was asked for counts", async ({ app, page }) => {
    await app.visit("lesson=walking-back");
    const touch = await app.fingers();
    for (const [pixels, range, says] of [
      [94, 6, "less would do"],
      [-62, 4, "gains two"],
    ]) {
      const { x, y } = await app.centre("a1 range");
      await touch("Start", { x, y });
      await touch("Move", { x: x + pixels, y });
      await app.expectValue("a1 range", range);
      await touch("End");
      await expect(app.narration).toContainText(says);
      await expectDone(page, range === 4);
    }
  });
});

test("a first visit states the problem, with one invitation and no dialog", async ({ app, page }) => {
  await app.open();
  await expect(app.narration).toContainText("relay one message from s to t");
  await expect(page.locator("main").getByRole("button")).toHaveText(["Start the lesson", "Or explore on your own"]);
  await app.drag("a1 range", 1);
  await expect(app.field("Range of a1")).toHaveValue("4");
});

test("a wrong answer gets its reason and another try, by keyboard too", async ({ app, page }) => {
  await app.visit("lesson=crossing");
  await app.press("agent 1");
  await expect(app.narration).toContainText(/starts left of 4.*Pick all/);
  await app.press("agent 2", "agent 3");
  await expectDone(page, false);
  await app.button("agent 4").press("Enter");
  await expectDone(page);

  await app.visit("lesson=one-agent");
  await app.handle("a1 range").focus();
  for (let presses = 0; presses < 3; presses++) await page.keyboard.press("ArrowRight");
  await expectDone(page);
});

test("the lesson remembers its place, has a way into the views and back, and leaves the user's work alone", async ({
  app,
  page,
}) => {
  await app.open(FIGURE_1);
  await app.type("Position of t", "23");
  await app.press(/^Learn/, /^Start the lesson/, /^1 of/, /The order matters$/, "Next");
  await expect(page).toHaveURL(/lesson=order&step=1$/);
  await page.keyboard.press("n");
  await app.press("agent 1", "Explore this");
  await expect(page.getByRole("tab", { name: "Try it" })).toHaveAttribute("aria-selected", "true");
  await app.press("Back to the lesson");
  await expect(app.button("agent 1")).toHaveAttribute("aria-pressed", "true");
  await app.press("Leave the lesson");
  await app.show("Edit");
  await app.expectValue("target", 23);
  await expect(app.handle("a8 position")).toHaveCount(0);

  await app.open();
  await app.press(/^Learn/, /^Continue the lesson/);
  await expect(lesson(page)).toContainText("Another order works");
  await expect(page).toHaveURL(/lesson=order/);
  await page.goBack();
  await app.expectValue("target", 23);
  await app.open("lesson=11");
  await expect(app.alert).toContainText("no such step");
});
