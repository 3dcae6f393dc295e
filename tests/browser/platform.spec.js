import { expect, FIGURE_1, PHONE, TWO_AGENTS, test } from "./app.js";

/** The search runs out of memory on this: 40 agents at t that nearly tie, and 60 short ones on every scale. */
function hardLink() {
  const target = 1000 * 2 ** 40;
  const far = Array.from({ length: 40 }, (_, index) => [target, target + 125 + (((index * index * 37) % 499) >> 2)]);
  const places = Array.from({ length: 60 }, (_, index) => Math.floor(1000 * 2 ** ((40 * (index + 0.5)) / 60)));
  const agents = [...far, ...places.map((position) => [position, Math.floor(position / 8)])];
  return `t=${target}&agents=${agents.map((agent) => agent.join(":"))}`;
}

test("the canvas has one pixel per device pixel, also after the ratio changes", async ({ app, page }) => {
  await app.open(FIGURE_1);
  const session = await page.context().newCDPSession(page);
  for (const [index, ratio] of [1, 1.25, 2, 1].entries()) {
    const metrics = { width: 1366 - index, height: 768, deviceScaleFactor: ratio, mobile: false };
    await session.send("Emulation.setDeviceMetricsOverride", metrics);
    const error = (canvas, ratio) =>
      Math.max(
        Math.abs(canvas.width - canvas.getBoundingClientRect().width * ratio),
        Math.abs(canvas.height - canvas.getBoundingClientRect().height * ratio),
      );
    await expect.poll(() => app.canvas.evaluate(error, ratio)).toBeLessThan(0.05);
  }
});

test("the theme follows the system and the switch", async ({ app, page }) => {
  const corner = () => app.canvas.evaluate((canvas) => canvas.getContext("2d").getImageData(1, 1, 1, 1).data[0]);
  await page.emulateMedia({ colorScheme: "dark" });
  await app.open();
  expect(await corner()).toBeLessThan(50);
  await app.button("Switch between light and dark").click();
  await expect.poll(corner).toBeGreaterThan(230);
});

test("only the newest instance's result is shown", async ({ app, page }) => {
  await page.goto(`${app.address}#${hardLink()}`);
  await expect(app.button("Cancel")).toBeVisible();
  await app.expectVerdict("pending");
  await page.goto(`${app.address}#${TWO_AGENTS}`);
  await app.expectVerdict("feasible");
  await expect(app.verdict).toContainText("2 of 2 agents");
});

test("a cancelled search is unknown, and can be tried again", async ({ app, page }) => {
  await page.goto(`${app.address}#${hardLink()}`);
  await app.button("Cancel").click();
  await app.expectVerdict("unknown");
  await app.button("Try again").click();
  await app.expectVerdict("pending");
});

test("a long search goes on behind other views, and they work after Cancel", async ({ app, page }) => {
  // The search never ends by itself, and each start of it is counted.
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    window.searches = 0;
    Worker.prototype.postMessage = function (message) {
      const isSearch = message.tasks?.includes("verdict") && message.isQuick === false;
      window.searches += Number(isSearch === true);
      postMessage.call(this, isSearch ? { ...message, seconds: 1e6 } : message);
    };
  });
  const open = (name) => page.getByRole("tab", { name }).click();
  const expectSteps = () => expect(app.scrubber).toHaveAttribute("max", /^[1-9]/);
  await page.goto(`${app.address}#${hardLink()}`);
  await expect(app.button("Cancel")).toBeVisible();
  await open("Scan");
  await expectSteps();
  await open("Why hard?");
  await app.settled();
  await open("Edit");
  await app.press("Cancel");
  await app.expectVerdict("unknown");
  expect(await page.evaluate(() => window.searches)).toBe(1);

  await page.reload();
  await open("Edit");
  await app.press("Cancel");
  await open("Scan");
  await expectSteps();
  await app.expectVerdict("unknown");
  await open("Edit");
  await app.press("How close?");
  await expect(page.getByTestId("furthest")).toHaveText("unknown");
});

test("thousands of agents are summarised, and one can be picked and dragged", async ({ app, page }) => {
  await app.open();
  await app.generate(5000, 1);
  await expect(app.verdict).toContainText("of 5,000 agents");
  expect(await page.getByRole("list", { name: "Agents" }).getByRole("listitem").count()).toBeLessThan(60);
  await page.mouse.click(500, 250);
  const name = await page.getByRole("slider", { name: /position$/ }).getAttribute("aria-label");
  const before = await app.handle(name).getAttribute("aria-valuetext");
  await expect(page.locator("li.agent[aria-current=true]")).toBeInViewport();
  await app.drag(name, 2000);
  await expect(app.handle(name)).not.toHaveAttribute("aria-valuetext", before);
});

test("a bracket that is typed with Option changes the speed", async ({ app, page }) => {
  await app.open(`${FIGURE_1}&view=scan`);
  await page.locator("main").dispatchEvent("keydown", { key: "[", code: "Digit5", altKey: true });
  await expect(page.getByLabel("Speed")).toHaveValue("0.5");
});

test("without WebAssembly the page says so", async ({ app, page }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(app.address);
  await expect(app.alert).toContainText("needs WebAssembly");
});

test("a silent worker gives a message, and a new one takes over", async ({ app, page }) => {
  await page.clock.install();
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      if (window.isMended) postMessage.call(this, message);
    };
  });
  await page.goto(`${app.address}#${TWO_AGENTS}`);
  await app.expectVerdict("pending");
  await page.clock.fastForward(11_000);
  await expect(app.alert).toContainText("stopped answering");
  await app.expectVerdict("unknown");
  await page.evaluate(() => Object.assign(window, { isMended: true }) && undefined);
  await app.button("Try again").click();
  await app.expectVerdict("feasible");
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the page says so", async ({ page, address }) => {
    await page.goto(address);
    await expect(page.locator("body")).toContainText("JavaScript");
  });
});

test("a search that runs out of time is unknown, and can be given longer", async ({ app, page }) => {
  // The default budget is cut short.
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      postMessage.call(this, message.seconds === 10 ? { ...message, seconds: 0.1 } : message);
    };
  });
  await page.goto(`${app.address}#${hardLink()}`);
  await app.expectVerdict("unknown");
  await app.button("Search longer (60 s)").click();
  await expect(app.verdict).toContainText("of 60 s");
});

test("a trapped worker is replaced, and the instance stays", async ({ app, page }) => {
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    // A patch that lies past the end of the list makes Rust panic.
    Worker.prototype.postMessage = function (message) {
      postMessage.call(
        this,
        message.patch?.target === 5n ? { ...message, patch: { ...message.patch, start: 99 } } : message,
      );
    };
  });
  await app.open(TWO_AGENTS);
  await app.type("Position of t", "5");
  await expect(app.alert).toContainText("The solver failed");
  await app.expectValue("target", 5);
  await app.type("Position of t", "6");
  await app.expectVerdict("infeasible");
});

test("on a device with little memory the search stops at its share, and says so", async ({ app, page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "deviceMemory", { value: 1 / 128 }));
  await app.open(hardLink());
  await app.expectVerdict("unknown");
  await expect(app.verdict).toContainText("the 1 MiB of memory");
});

test("a worker that has grown is ended, and a new one takes the next edit", async ({ app, page }) => {
  await app.open(TWO_AGENTS);
  const [worker] = page.workers();
  await worker.evaluate(() => {
    const { get } = Object.getOwnPropertyDescriptor(WebAssembly.Memory.prototype, "buffer");
    // The next look at the memory finds it as a long search leaves it.
    Object.defineProperty(WebAssembly.Memory.prototype, "buffer", {
      get() {
        if (get.call(this).byteLength < 2 ** 26) this.grow(1024);
        return get.call(this);
      },
    });
  });
  await Promise.all([worker.waitForEvent("close"), app.type("Position of t", "5")]);
  await app.type("Position of t", "6");
  await app.expectVerdict("infeasible");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a tap outside closes a menu, also where the browser would not", async ({ app, page }) => {
    await app.open(TWO_AGENTS);
    const menu = page.locator("#files");
    await menu.evaluate((menu) => (menu.popover = "manual"));
    for (const outside of [() => page.touchscreen.tap(3, 840), () => app.button("File").tap()]) {
      await app.button("File").tap();
      await expect(menu).toBeVisible();
      await outside();
      await expect(menu).toBeHidden();
    }
  });

  test("a search may take 256 MiB", async ({ app, page }) => {
    await page.addInitScript(() => {
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (message) {
        window.searchBytes ??= message.searchBytes;
        postMessage.call(this, message);
      };
    });
    await app.open(TWO_AGENTS);
    expect(await page.evaluate(() => window.searchBytes)).toBe(256 * 2 ** 20);
  });
});
