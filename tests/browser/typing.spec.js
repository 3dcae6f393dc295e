import { expect, FIGURE_1, PHONE, TWO_AGENTS, test } from "./app.js";

async function compose(page, text) {
  const session = await page.context().newCDPSession(page);
  await session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  return session;
}

/** Safari's confirming key: the composition is over, and only the key code tells. */
const pressAsSafari = (session, key) =>
  session.send("Input.dispatchKeyEvent", {
    type: "keyDown",
    key,
    windowsVirtualKeyCode: 229,
    text: key === "Enter" ? "\r" : undefined,
  });

test("Enter and Escape during a composition leave a field's draft alone", async ({ app, page }) => {
  await app.open(TWO_AGENTS);
  const field = app.field("Name of a1");
  await field.fill("");
  const session = await compose(page, "うさぎ");
  for (const key of ["Enter", "Escape"]) await page.keyboard.press(key);
  await session.send("Input.insertText", { text: "兎" });
  await pressAsSafari(session, "Enter");
  await expect(field).toHaveValue("兎");
  await page.keyboard.press("Enter");
  await expect(app.field("Name of 兎")).toHaveValue("兎");
});

test("they neither send a form nor close its dialog", async ({ app, page }) => {
  await app.open("view=try");
  await app.button("Exercises…").click();
  const seed = page.getByRole("dialog").getByRole("spinbutton", { name: "Seed", exact: true });
  await seed.fill("");
  const session = await compose(page, "7");
  for (const key of ["Enter", "Escape"]) await page.keyboard.press(key);
  await session.send("Input.insertText", { text: "7" });
  await pressAsSafari(session, "Enter");
  await expect(seed).toHaveValue("7");
  await page.keyboard.press("Enter");
  await expect(app.button(/^Examples/)).toContainText("seed 7");
});

test("a key that an input method took is no shortcut", async ({ app, page }) => {
  await app.open(FIGURE_1);
  await pressAsSafari(await page.context().newCDPSession(page), "3");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Edit");
});

test("a field for a whole number steps with the arrow keys, and refuses anything else", async ({ app, page }) => {
  await app.open(FIGURE_1);
  await app.button(/^Examples/).click();
  const agents = page.getByRole("spinbutton", { name: "Agents" });
  for (const text of ["", "2.5", "-1", "x", "4294967296"]) {
    await agents.fill(text);
    await agents.press("Enter");
    expect(await agents.evaluate((field) => field.validationMessage)).toContain("whole number from 0");
  }
  await agents.fill("3");
  for (const key of ["ArrowUp", "ArrowUp", "ArrowDown", "Enter"]) await agents.press(key);
  await expect(app.verdict).toContainText(/ 4 agents/);
});

test.describe("on a touch screen", () => {
  test.use(PHONE);

  test("no field is small enough to make an iPhone zoom", async ({ app, page }) => {
    for (const [link, ...buttons] of [
      [`t=${"9".repeat(30)}&agents=1:2`, "Share"],
      [`${FIGURE_1}&mode=lemma`],
      ["view=hardness"],
      ["view=try", "Exercises…"],
    ]) {
      await app.open(link);
      await app.press(...buttons);
      const sizes = await page
        .locator("input[type=text], select, textarea")
        .evaluateAll((fields) => fields.map((field) => Number.parseFloat(getComputedStyle(field).fontSize)));
      expect(Math.min(...sizes)).toBe(16);
    }
  });
});
