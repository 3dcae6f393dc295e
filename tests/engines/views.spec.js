import { resolve } from "node:path";
import { recordCanvasText } from "../browser/app.js";
import { DESK, expect, FIGURE_1, NARROW, ONE_FILE, test } from "./fixtures.js";
import { ALERT, any, button, field, NARRATION, VERDICT, view } from "./tab.js";

const DIALOG = any("dialog");
const picture = (tab) => tab.run(() => JSON.stringify(window.drawn));

for (const size of [DESK, NARROW]) {
  test(`every view has a picture of its own, and fits into ${size.width} pixels`, async ({ tab }) => {
    await tab.resize(size);
    await tab.open(FIGURE_1);
    await tab.run(recordCanvasText);
    const pictures = [];
    for (const name of ["Scan", "Deliver", "Try it", "Why hard?", "Edit"]) {
      await tab.press(view(name));
      await tab.expect(view(name), "aria-selected").toBe("true");
      await expect.poll(async () => pictures.includes(await picture(tab))).toBe(false);
      pictures.push(await picture(tab));
      await tab.until(() => document.documentElement.scrollWidth <= innerWidth);
      await tab.expectGone(ALERT);
    }
  });
}

for (const name of ["scan", "deliver", "hardness"]) {
  test(`${name} steps by buttons, keys and a clicker, and plays`, async ({ tab }) => {
    const step = () => tab.expect(field("Step"), "aria-valuetext");
    await tab.open(`${FIGURE_1}&view=${name}&step=0`);
    await tab.expect(button("Next step"), "aria-disabled").not.toBe("true");
    const first = (await tab.find(NARRATION)).text;
    await tab.press(button("Next step"));
    await step().toMatch(/^Step 1 of/);
    await tab.keys("PageDown");
    await step().toMatch(/^Step 2 of/);
    await tab.keys("ArrowLeft");
    await step().toMatch(/^Step 1 of/);
    await tab.press(button("Last step"));
    await tab.expect(button("Next step"), "aria-disabled").toBe("true");
    await tab.expect(NARRATION).not.toBe(first);
    await tab.press(button("First step"));
    await tab.expect(button("Previous step"), "aria-disabled").toBe("true");
    await tab.press(button("Play"));
    await step().toMatch(/^Step [1-9]/);
  });
}

test("Try it takes an order that delivers", async ({ tab }) => {
  await tab.open("t=6&agents=3:2,4:5,4:6&view=try");
  await tab.press(button("a3"), button("a1"), button("a2"));
  await tab.expect(NARRATION).toContain("Your order works");
});

test("menus are shut at first, and close on Escape, a click outside or a choice", async ({ tab }) => {
  await tab.open(FIGURE_1);
  await tab.expectGone(button("TikZ"));
  await tab.press(button("File"));
  await tab.find(button("TikZ"), true);
  await tab.keys("Escape");
  await tab.expectGone(button("TikZ"));
  await tab.press(button("File"));
  await tab.find(button("TikZ"), true);
  await tab.press(any("h1"));
  await tab.expectGone(button("TikZ"));
  await tab.press(any('button[aria-label^="Examples"]'), button("Generate"));
  await tab.expectGone(button("Generate"));
  await tab.expect(any('button[aria-label^="Examples"]'), "aria-label").toContain("seed");
});

test("dialogs open and close, and Share's link opens the same work", async ({ tab }) => {
  await tab.open(FIGURE_1);
  await tab.press(button("Help"));
  await tab.find(DIALOG);
  await tab.keys("Escape");
  await tab.expectGone(DIALOG);
  await tab.dragBy("a2 position", 2);
  await tab.press(button("Share"));
  const { value: link } = await tab.find(any("dialog :is(input, textarea)[readonly]"));
  expect((await tab.find(DIALOG)).box.height).toBeLessThan(0.85 * DESK.height);
  await tab.press(button("Close"));
  await tab.expectGone(DIALOG);
  await tab.open(link.split("#")[1]);
  await tab.expectValue("a2 position", 9);
});

test("a file opens, is solved exactly, and is still there on the next visit", async ({ tab }) => {
  await tab.open(FIGURE_1);
  await tab.pick(resolve("tests/data/files/beyond-2-53.json"));
  await tab.expect(VERDICT).toContain("1 short");
  await tab.open("");
  await tab.expect(VERDICT).toContain("1 short");
});

test("the one file solves, drags and steps from disk", async ({ tab }) => {
  await tab.open("t=4&agents=1:2,2:5", ONE_FILE);
  await tab.dragBy("target", -1);
  await tab.expectValue("target", 3);
  await tab.press(view("Deliver"), button("Last step"));
  await tab.expect(NARRATION).toContain("t = 3");
});
