import { expect, FIGURE_1, NARROW, test } from "./fixtures.js";
import { any, button, field, handle, VERDICT } from "./tab.js";

const CANVAS = any("canvas");
const item = (value) => any(`button[aria-label^="Item ${value} in"]`);

/** Full screen would take the window's size out of the test's hands, so it is refused, as in a frame. */
async function present(tab) {
  await tab.run(() => {
    document.documentElement.requestFullscreen = () => Promise.reject(new Error("refused"));
  });
  await tab.press(button("Present"));
  await tab.until(() => Number(getComputedStyle(document.querySelector("main")).zoom) > 1);
}

async function dragEachKind(tab) {
  for (const [name, units, value] of [
    ["a4 position", -3, 9],
    ["a3 range", 2, 5],
    ["source", 2, 2],
    ["target", -4, 18],
  ]) {
    await tab.dragBy(name, units);
    await tab.expectValue(name, value);
  }
}

/** A point of the empty stage, above all agents. */
async function freeSpot(tab, position) {
  const [unit, source, { box }] = [await tab.unit(), await tab.centre(handle("source")), await tab.find(CANVAS)];
  return { x: source.x + position * unit, y: box.y + 6 };
}

const SETTINGS = { "at a desk": () => {}, "in Present": present };

for (const [where, setUp] of Object.entries(SETTINGS)) {
  test.describe(where, () => {
    test("a position, a range, s and t are dragged, and undone", async ({ tab }) => {
      await tab.open(FIGURE_1);
      await setUp(tab);
      await dragEachKind(tab);
      await tab.keys("Control+z");
      await tab.expectValue("target", 22);
      await tab.expectValue("source", 2);
    });

    test("a click selects, and a double click adds an agent under the pointer", async ({ tab }) => {
      await tab.open("t=20&agents=3:2,9:2");
      await setUp(tab);
      await tab.clickAt(await tab.centre(handle("a2 position")));
      await tab.keys("Delete");
      await tab.expectGone(handle("a2 position"));
      await tab.keys("Control+z");
      await tab.expectValue("a2 position", 9);
      // On a busy machine, the two clicks may come too far apart.
      await expect(async () => {
        await tab.doubleClickAt(await freeSpot(tab, 17));
        expect(await tab.look(handle("a3 position"))).not.toBeNull();
      }).toPass({ timeout: 30_000 });
      await tab.expectValue("a3 position", 17);
    });

    test("the stage pans with the pointer, and zooms around it", async ({ tab }) => {
      await tab.open(FIGURE_1);
      await setUp(tab);
      const [unit, from] = [await tab.unit(), await freeSpot(tab, 12)];
      const distanceTo = async (x) => Math.abs((await tab.centre(handle("a4 position"))).x - x);
      await tab.drag(from, { ...from, x: from.x - 60 });
      await expect.poll(() => distanceTo(from.x - 60)).toBeLessThan(3);
      await tab.wheel({ ...from, x: from.x - 60 }, -120);
      const gap = async () => (await tab.centre(handle("a5 position"))).x - (from.x - 60);
      await expect.poll(gap).toBeGreaterThan(3.2 * unit);
      expect(await distanceTo(from.x - 60)).toBeLessThan(4);
      await tab.expectValue("a4 position", 12);
    });

    test("an item of “Why hard?” is dragged into another group", async ({ tab }) => {
      await tab.open("view=hardness");
      await setUp(tab);
      await tab.drag(await tab.centre(item(1)), await tab.centre(item(3)));
      await tab.expect(item(1), "aria-label").toContain("group 2");
      await tab.expect(item(3), "aria-label").toContain("group 1");
    });

    test("the canvas fills the stage, with one pixel for each of the screen's", async ({ tab }) => {
      await tab.open(FIGURE_1);
      await setUp(tab);
      await expect(async () => {
        const [canvas, stage] = [await tab.find(CANVAS), await tab.find(any(".stage"))];
        for (const side of ["width", "height"]) {
          expect(Math.abs(canvas[side] - canvas.box[side])).toBeLessThan(0.1);
          expect(Math.abs(canvas[side] - stage.box[side])).toBeLessThan(2);
        }
      }).toPass({ timeout: 30_000 });
    });
  });
}

test("handles are dragged in Present on an upright tablet, with the page scrolled", async ({ tab }) => {
  await tab.resize({ width: 858, height: 900 });
  await tab.open(FIGURE_1);
  await present(tab);
  await tab.run(() => {
    document.body.style.padding = "900px 0";
    scrollTo(0, 900);
  });
  await dragEachKind(tab);
});

test("in Present, stepping scrolls the stage to just above the sentence", async ({ tab }) => {
  await tab.resize({ width: 858, height: 900 });
  await tab.open(`${FIGURE_1}&view=deliver`);
  await present(tab);
  await tab.run(() => document.body.style.setProperty("padding-top", "600px"));
  await tab.keys("ArrowRight");
  await expect(async () => {
    const [{ box }, sentence] = [await tab.find(any(".stage")), await tab.find(any(".narration"))];
    expect(Math.abs(box.y + box.height - sentence.box.y)).toBeLessThan(3);
    expect(sentence.isOnTop).toBe(true);
  }).toPass({ timeout: 30_000 });
});

test("handles are dragged on a narrow screen", async ({ tab }) => {
  await tab.resize(NARROW);
  await tab.open(FIGURE_1);
  await dragEachKind(tab);
});

test("a new agent is dragged from the palette, or added by a click", async ({ tab }) => {
  await tab.open("t=20");
  await tab.drag(await tab.centre(button("Add agent")), await freeSpot(tab, 6));
  await tab.expectValue("a1 position", 6);
  await tab.expectGone(handle("a2 position"));
  await tab.press(button("Add agent"));
  await tab.expectValue("a2 position", 10);
});

test("a typed number changes the verdict, and is undone and redone", async ({ tab }) => {
  await tab.open("t=4&agents=1:2,2:5");
  await tab.type("Position of t", "6.5");
  await tab.expectValue("target", 6.5);
  await tab.expect(VERDICT, "data-verdict").toBe("infeasible");
  await tab.press(button("Undo"));
  await tab.expect(field("Position of t"), "value").toBe("4");
  await tab.expect(VERDICT, "data-verdict").toBe("feasible");
  await tab.press(button("Redo"));
  await tab.expectValue("target", 6.5);
});
