import { expect, NEAR_MISS, test } from "./app.js";

for (const link of [
  "t=4&amp;agents=1:2,2:5",
  "t=4&amp;amp;agents=1:2,2:5).",
  "t%3D4&agents%3D1:2,2:5",
  "t%253D4%2526agents%253D1%253A2%252C2%253A5",
  "c=9a33b6ef&v=1&s=0&t=4&agents=1:2,2:5>",
  "t=4&agents=1:2,2:5&utm_source=course",
]) {
  test(`#${link} opens its instance without a complaint`, async ({ app, page }) => {
    await app.open(link);
    await app.expectValue("target", 4);
    await app.expectValue("a2 range", 5);
    await expect(page.getByRole("slider", { name: / position$/ })).toHaveCount(2);
    await expect(app.alert).toHaveCount(0);
  });
}

test("nothing that sticks to an exercise gives its answer away", async ({ app }) => {
  for (const stuck of [".", ")", "%22,", ".Then", "&exercise=1"]) {
    await app.visit(`${NEAR_MISS}&exercise=1${stuck}`);
    await expect(app.verdict).toContainText("Can it be delivered?");
  }
});

test("a fragment that is not understood is reported", async ({ app }) => {
  for (const [link, part] of [
    ["chapter-3", "“chapter-3”"],
    ["t=4&agents=1:2,2:5&veiw=scan", "“veiw=scan”"],
    ["t=4&agents=1:2,2:5&mode=lema", "“mode=lema”"],
    ["t=4&agents=1:2,2:5&sparse=yes", "“sparse=yes”"],
    ["t=4&agnets=1:2,2:5", "looks like agents"],
  ]) {
    await app.open(link);
    await expect(app.alert).toContainText(part);
  }
});
