import { expect, FIGURE_1, PHONE, test } from "./app.js";

const STEPS = 20;

/** What each step asks for, done through `use`, which presses a control, and `slide`, which moves a slider. */
const tasks = (app, use, setNumber, slide) => {
  const press = async (...names) => {
    for (const name of names) await use(app.page.getByRole("button", { name, exact: true }));
  };
  const stepOn = async () => {
    for (let presses = 0; presses < 15 && !(await isDone(app.page)); presses++) await press("Next step");
  };
  const slideTo = (share) => () => slide(app.page.locator("[data-wanted] input[type=range]").first(), share);
  return [
    () => setNumber("a1 range", 3),
    () => setNumber("a2 position", -3),
    () => setNumber("a1 range", 1),
    () => press("a1", "a2"),
    () => use(app.page.locator("[data-wanted]")),
    stepOn,
    () => press("Check"),
    () => press("a2", "a3", "Check"),
    () => press("a2", "a3", "a1, a2", "a1, a3", "a2, a3", "Check"),
    stepOn,
    stepOn,
    stepOn,
    slideTo(6 / 7),
    slideTo(1 / 4),
    () => press("3 Bound"),
    slideTo(1),
    slideTo(1),
    slideTo(1),
    slideTo(0),
    () => press(/^Item 1 /, /^Item 3 /),
  ];
};

const isDone = async (page) => (await page.locator(".lesson[data-done]").count()) > 0;

async function takeLesson(app, use, setNumber, slide) {
  test.slow();
  const bar = app.page.getByRole("region", { name: "Lesson" });
  await app.open();
  await use(app.button("Start the lesson"));
  for (const [index, task] of tasks(app, use, setNumber, slide).entries()) {
    await expect(bar.getByRole("heading")).toContainText(`${index + 1} of ${STEPS}`);
    await app.settled();
    await expect(bar).not.toHaveAttribute("data-done");
    await expect(app.page.locator("[data-wanted]")).toBeInViewport({ ratio: 0.9 });
    await task();
    await expect(bar).toHaveAttribute("data-done");
    await use(app.button(index < STEPS - 1 ? "Next" : "Exercise"));
  }
  await expect(app.verdict).toContainText("hidden until you answer");
}

test("a first visit states the problem, with one invitation and no dialog", async ({ app, page }) => {
  await app.open();
  await expect(app.narration).toContainText("relay one message from s to t");
  await expect(page.locator("main").getByRole("button")).toHaveText(["Start the lesson", "Or explore on your own"]);
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await app.drag("a1 range", 1);
  await expect(app.field("Range of a1")).toHaveValue("4");
});

test("the whole lesson works by keyboard alone", async ({ app, page }) => {
  async function tabTo(control) {
    const isThere = () => control.evaluate((element) => element === document.activeElement);
    for (let presses = 0; presses < 60 && !(await isThere()); presses++) await page.keyboard.press("Tab");
    await expect(control).toBeFocused();
  }
  const use = (control) => tabTo(control).then(() => page.keyboard.press("Enter"));
  await takeLesson(
    app,
    use,
    async (name, units) => {
      await tabTo(app.handle(name));
      for (let unit = 0; unit < Math.abs(units); unit++)
        await page.keyboard.press(units > 0 ? "ArrowRight" : "ArrowLeft");
    },
    async (slider, share) => {
      await tabTo(slider);
      for (let presses = 0; presses < 10 && !(await isDone(page)); presses++)
        await page.keyboard.press(share > 0.5 ? "ArrowRight" : "ArrowLeft");
    },
  );
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the whole lesson works by touch alone", async ({ app }) => {
    await takeLesson(
      app,
      (control) => control.tap(),
      async (name, units) => {
        const [touch, { x, y }, unit] = [await app.fingers(), await app.centre(name), await app.unit()];
        await touch("Start", { x, y });
        await touch("Move", { x: x + units * unit, y });
        await touch("End");
      },
      async (slider, share) => {
        const { width, height } = await slider.boundingBox();
        await slider.tap({ position: { x: 8 + share * (width - 16), y: height / 2 } });
      },
    );
  });
});

test("each step has a link, and the lesson leaves the user's work alone", async ({ app, page }) => {
  await app.open(FIGURE_1);
  await app.type("Position of t", "23");
  await expect(page).toHaveURL(/t=23/);
  await page.goto(`${app.address}#lesson=2`);
  await app.drag("a2 position", -3);
  await app.button("Next").click();
  await expect(page).toHaveURL(/#v=1&lesson=walking-back$/);
  await page.reload();
  await expect(page.getByRole("region", { name: "Lesson" })).toContainText("Walking back costs double");
  expect(await page.evaluate(() => localStorage.length)).toBe(1);
  await app.button("Leave the lesson").click();
  await app.expectValue("target", 23);
  await app.open("lesson=11");
  await expect(app.alert).toContainText("no such step");
});

test("a clicker does each task before it moves on", async ({ app, page }) => {
  const bar = page.getByRole("region", { name: "Lesson" });
  await app.open("lesson=1");
  for (let index = 0; index < STEPS; index++) {
    await expect(bar).toContainText(`${index + 1} of ${STEPS}`);
    await app.settled();
    for (let presses = 0; presses < 15 && !(await isDone(page)); presses++) {
      await page.keyboard.press("PageDown");
      // A task may count as done only with the solver's answer.
      await app.settled();
    }
    await expect(bar).toHaveAttribute("data-done");
    await page.keyboard.press("PageDown");
  }
});

test("Back returns to the step before, and then to the start", async ({ app, page }) => {
  await app.open();
  for (const [name, step] of [
    ["Start the lesson", "one-agent"],
    ["Skip", "hand-off"],
  ]) {
    await app.button(name).click();
    await expect(page).toHaveURL(new RegExp(`lesson=${step}`));
  }
  await page.goBack();
  await expect(page.getByRole("region", { name: "Lesson" })).toContainText(`1 of ${STEPS}`);
  await page.goBack();
  await expect(app.verdict).toContainText("of 7 agents");
  await expect(page.getByRole("region", { name: "Lesson" })).toHaveCount(0);
});

for (const viewport of [
  { width: 360, height: 640 },
  { width: 512, height: 384 },
]) {
  test(`at ${viewport.width} by ${viewport.height}, stepping brings the table into sight`, async ({ app, page }) => {
    await page.setViewportSize(viewport);
    await app.open("lesson=9");
    await page.keyboard.press("ArrowRight");
    const isOnTop = () =>
      app.canvas.evaluate((canvas) => {
        const { left, top, bottom } = canvas.getBoundingClientRect();
        return [top + 60, bottom - 10].map((y) => document.elementFromPoint(left + 3, y) === canvas);
      });
    await expect.poll(isOnTop).toEqual([true, true]);
  });
}

test("the lesson leaves the user's undo history and reduction input as they were", async ({ app, page }) => {
  await app.open("t=9&agents=1:2,2:5&items=1,2,3,4&sum=49");
  await page.keyboard.press("n");
  await expect(page).toHaveURL(/#c=/);
  await page.goto(`${app.address}#lesson=10`);
  await app.press("Show me", "Leave the lesson");
  await expect(app.handle("a3 position")).toBeVisible();
  await app.button("Undo").click();
  await expect(app.handle("a3 position")).toHaveCount(0);
  await app.show("Why hard?");
  await expect(page.locator(".item")).toHaveText(["1", "2", "3", "4"]);
});

test("the contents open any step", async ({ app, page }) => {
  await app.open("lesson=order");
  await page.getByRole("combobox", { name: "Contents" }).selectOption({ label: "16. How fast is it?" });
  await expect(page).toHaveURL(/lesson=speed$/);
});
