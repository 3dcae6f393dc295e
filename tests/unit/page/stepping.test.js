import { vi } from "vitest";
import { expect, FIGURE_1, test } from "./app.js";

for (const [view, step] of [
  ["scan", 88],
  ["deliver", 5],
]) {
  test(`every route to a step of ${view} gives the same frame`, async ({ app }) => {
    await app.open(`${FIGURE_1}&view=${view}&step=${step}`);
    const frame = () => [app.shapes, app.all(".narration, .panel")];
    const loaded = frame();
    for (const keys of [
      ["ArrowRight", "ArrowRight", "ArrowLeft", "ArrowLeft"],
      ["ArrowLeft", "ArrowRight"],
      ["1", view === "scan" ? "2" : "3"],
      ["End", "Home", ...Array(step).fill("PageDown")],
    ]) {
      await app.key(...keys);
      expect(frame()).toEqual(loaded);
    }
  });
}

test("shortcuts go by the letter on Dvorak, and by the place on Cyrillic", async ({ app }) => {
  await app.open("t=20");
  const press = (fields) => app.fire(app.document.body, "keydown", fields);
  await press({ key: "n", code: "KeyL" });
  app.expectValue("a1 position", 10);
  await press({ key: "b", code: "KeyN" });
  await press({ key: "я", code: "KeyZ", ctrlKey: true });
  expect(app.value("a1 position")).toBeUndefined();
});

test("a long gap between frames does not skip ahead", async ({ app }) => {
  app.media = [];
  await app.open(`${FIGURE_1}&view=deliver`);
  app.button("Play").click();
  vi.setSystemTime(Date.now() + 600_000);
  await app.wait(16);
  app.expectStep(1);
  expect(Number(app.field("Step").value)).toBeGreaterThan(0);
  expect(Number(app.field("Step").value)).toBeLessThan(0.1);
});

test("a bracket that is typed with Option changes the speed", async ({ app }) => {
  await app.open(`${FIGURE_1}&view=scan`);
  await app.fire(app.document.body, "keydown", { key: "[", code: "Digit5", altKey: true });
  expect(app.state.speed.value).toBe(0.5);
});

test("a clicker runs on from one view into the next, and back", async ({ app }) => {
  await app.open(`${FIGURE_1}&view=scan&step=999`);
  await app.key("PageDown");
  expect(app.text("[role=tab][aria-selected=true]")).toBe("Deliver");
  await app.key("PageUp");
  app.expectStep(200);
});

test("the last step stays the last while the instance is dragged", async ({ app }) => {
  await app.open(`${FIGURE_1}&view=deliver&step=999`);
  await app.drag("a1 range", -2);
  app.expectValue("a1 range", 1);
  expect(app.narration).toMatch("The message is at t = 22");
});
