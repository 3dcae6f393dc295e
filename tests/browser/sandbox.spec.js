import { App, expect, FIGURE_1, test } from "./app.js";

/** The page in a frame that allows only scripts. Chromium reports on the console whatever the sandbox blocks. */
const framed = test.extend({
  inFrame: async ({ app, page }, use) => {
    const blocked = [];
    page.on("console", (message) => /sandbox/i.test(message.text()) && blocked.push(message.text()));
    await use(async (link) => {
      const body = `<iframe src="relayline.html#${link}" sandbox="allow-scripts" width="1300" height="720"></iframe>`;
      await page.route("**/course", (route) => route.fulfill({ contentType: "text/html", body }));
      await page.goto(`${app.address}course`);
      const inner = new App(page.frames()[1], app.address);
      await inner.settled();
      return inner;
    });
    expect(blocked).toEqual([]);
  },
});

for (const embed of ["", "&embed=1"]) {
  framed(`a line is built by its button and by Enter, at #view=hardness${embed}`, async ({ inFrame }) => {
    const app = await inFrame(`view=hardness${embed}`);
    await app.page.locator("summary").click();
    const [items, sum] = await app.page.locator(".own-input input").all();
    await items.fill("x");
    await app.button("Build the line").click();
    await expect(app.alert).toBeVisible();
    await items.fill("10, 10, 10, 10, 10, 10, 10, 10");
    await sum.fill("150");
    await sum.press("Enter");
    await expect(app.page.locator(".item")).toHaveText(Array(8).fill("10"));
  });

  framed(`exercises open, and printing is not offered, at #view=try${embed}`, async ({ inFrame }) => {
    const app = await inFrame(`${FIGURE_1}&view=try${embed}`);
    await app.press("Exercises…", "Answer key");
    await expect(app.page.getByRole("heading", { level: 1 })).toContainText("answer key");
    await expect(app.page.getByRole("button")).toHaveText(["Close"]);
    await app.press("Close", "Try it");
    await expect(app.page.locator(".picker button")).toHaveCount(3);
  });
}

framed("instances are generated and opened, and downloads are not offered", async ({ inFrame, page }) => {
  const app = await inFrame(FIGURE_1);
  await app.generate(5, 2);
  await expect(app.verdict).toContainText(/ 5 agents/);
  await app.button("File").click();
  await expect(app.page.locator("#files").locator("button, a")).toHaveText(["Open a file…"]);
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), app.button("Open a file…").click()]);
  await chooser.setFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from("position,range\n1,2\n2,5\n") });
  await app.type("Target t", "4");
  await app.expectValue("target", 4);
});

framed("a link is copied, and Present fills the frame", async ({ inFrame }) => {
  const app = await inFrame(FIGURE_1);
  await app.press("Share", "Copy link");
  await expect(app.page.getByRole("dialog")).toContainText("Copied.");
  await app.press("Close", "Present");
  await app.canvas.hover();
  await app.press("Stop presenting");
  await expect(app.button("Present")).toBeVisible();
});
