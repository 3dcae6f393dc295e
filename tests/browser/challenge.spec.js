// The backward greedy rule, and the challenge to defeat a rule.

import { expect, NEAR_MISS, test } from "./app.js";

const control = (page, name) => page.locator(`[data-control="${name}"]`);
const title = (page) => page.locator(".narration h2");

test("the backward rule leaves a gap at s, and its mistake has a reason", async ({ app, page }) => {
  await app.open("t=13&agents=2:3,5:8,6:8&mode=explain");
  await expect(page.locator(".rules .warning")).toHaveCount(5);
  await expect(control(page, "rule-backward")).toContainText("needs the message at 1");
  await control(page, "rule-backward").click();
  await expect(app.narration).toContainText(
    "Taking a3 as choice 1 was the first mistake. It needs the message at 6, but the remaining agents bring it to 5 at best. Taking a2",
  );
  await expect.poll(() => app.texts()).toEqual(expect.arrayContaining(["gap from 0 to 1", "the mistake", "6 to 13"]));
  await app.button("Challenge: defeat a rule").click();
  await expect(control(page, "challenge-rule").getByRole("combobox")).toHaveValue("backward");
  await expect(page).toHaveURL(/mode=challenge/);
});

test("twice the range says that it changes the instance, and gets no tick", async ({ app, page }) => {
  await app.open(`${NEAR_MISS}&mode=explain`);
  await expect(control(page, "rule-twice")).toContainText("arrives on doubled ranges");
  await expect(page.locator(".rules .good")).toHaveCount(0);
  await control(page, "rule-twice").click();
  await expect(app.narration).toContainText(/changes the instance.*resource augmentation/);
});

test("the challenge tells its three states apart, even during a drag", async ({ app, page }) => {
  await app.open("t=3&agents=1:2,2:5&mode=challenge");
  await expect(title(page)).toHaveText("Not yet: the rule delivers");
  await app.hold("target", 1);
  await expect(title(page)).toHaveText("The rule is defeated");
  await page.mouse.up();
  await app.type("Position of t", "6");
  await expect(title(page)).toHaveText("Not yet: nobody can deliver");
});

test("the challenge gives a hint, and shows a defeat that Undo takes back", async ({ app, page }) => {
  await app.open(`${NEAR_MISS}&mode=challenge`);
  await app.button("Start small").click();
  await page.getByRole("combobox", { name: "Rule to defeat" }).selectOption("backward");
  await app.button("Hint").click();
  await expect(page.getByText("Two agents never defeat this rule")).toBeVisible();
  await app.button("Show me").click();
  await expect(title(page)).toHaveText("The rule is defeated");
  await app.button("Undo").click();
  await expect(title(page)).toHaveText("Not yet: the rule delivers");
});

test("the challenge judges many agents too", async ({ app, page }) => {
  await app.open(`t=4&agents=1:2,2:5${",9:1".repeat(20)}&mode=challenge`);
  await expect(title(page)).toHaveText("The rule is defeated");
});
