import { expect, FIGURE_1, TWO_AGENTS, test } from "./app.js";

async function sentences(app) {
  const last = Number(app.field("Step").max);
  const said = [app.narration];
  for (let step = 1; step <= last; step++) {
    await app.press("Next step");
    app.expectStep(step);
    said.push(app.narration);
  }
  return said;
}

test("the scan goes from t to s and back along the pointers", async ({ app }) => {
  await app.open(`${TWO_AGENTS}&view=scan&pace=entries`);
  await app.press("Pseudocode");
  const said = await sentences(app);
  expect(said[1]).toContain("So T[4, ∅] is true");
  expect(said[2]).toContain("stays empty: no agent crosses 3");
  expect(said).toContain("a2 walks 1 back to 1 and carries the message to t. So T[1, {a2}] is true.");
  expect(said.at(-3)).toContain("T[0, {a1, a2}] is true, so a feasible schedule exists");
  expect(said.at(-1)).toContain("carried by a1 and a2, in that order");
  expect(app.text(".pseudocode [aria-current]")).toMatch(/follow the pointers/);
});

test("each refinement step comes first, in the user's numbers", async ({ app }) => {
  await app.open("t=11&agents=-2:4,0:3,5:3,7:6,14:9&view=scan");
  expect((await sentences(app)).slice(1, 4)).toEqual([
    "a5 stands right of the target, so it first walks 3 to 11, and has range 6 left.",
    "a1 stands left of the source, so it first walks 2 to 0, and has range 2 left.",
    "a1 and a2 stand on the source at 0. a2 carries the message furthest, to 3, which becomes the new source s′. None of them could get past s′, so all are done.",
  ]);
  const disc = app.shapes.find(({ text }) => text === "5");
  expect(disc.x).toBeCloseTo(app.centre("target").x, 0);
});

test("an infeasible scan says why the column at s is empty", async ({ app }) => {
  await app.open("t=6&agents=1:2,2:5&view=scan&step=999");
  expect(app.narration).toMatch("The column at the source, 0, is empty");
  await app.press("Previous step");
  expect(app.narration).toMatch("a2 can carry a message from 0 to 3. But every true entry");
});

test("by column, a step is a whole column in both directions", async ({ app }) => {
  await app.open(`${FIGURE_1}&view=scan&step=88`);
  await app.select("Columns");
  for (const [key, p] of [
    ["ArrowRight", 9],
    ["ArrowLeft", 10],
    ["ArrowLeft", 11],
  ]) {
    await app.key(key);
    expect(app.narration).toMatch(`Column ${p} is complete`);
  }
  expect(app.link).toMatch(/pace=columns&step=12&/);
  await app.reload();
  expect(app.narration).toMatch("Column 11 is complete");
  await app.key("c");
  await app.key("ArrowLeft");
  expect(app.narration).toMatch("So T[11, {");
});

test("the cursor stays on its position while the instance is dragged", async ({ app }) => {
  await app.open(`${FIGURE_1}&view=scan&step=88`);
  await app.drag("a6 position", 2);
  app.expectValue("a6 position", 18);
  expect(app.text(".narration h2")).toBe("At p = 10");
});

test("the sparse scan says which agents it tries, and which entries it drops and why", async ({ app }) => {
  await app.open(`${FIGURE_1}&view=scan`);
  await app.press("Sparse scan");
  expect(app.narration).toMatch("drops every entry that another one beats");
  const said = (await sentences(app)).join("\n");
  expect(said).toMatch(/only the weakest agent, a\d, is worth trying/);
  expect(said).toMatch(/T\[\d+, \{.+\}\] is dropped, because T\[\d+, .+\] is (nearer|as near) to s/);
  expect(said).toContain("The pointers lead to t");
  expect(app.text(".pseudocode")).toMatch("drop it");
});

test("a table that is over budget gives way to the sparse scan, and says so", async ({ app }) => {
  await app.open("t=4000000&agents=1000000:2000000,2000000:5000000&view=scan&step=3");
  expect(app.text("main")).toMatch(/This is the sparse scan.*at most 2,500/);
  expect(app.narration).toMatch("a2 can fetch it from as far back as 500000");
  await app.drag("a2 position", 2_000_000);
  app.expectVerdict("infeasible");
  await app.open(`t=100&agents=${"100:200,".repeat(30)}&view=scan&pace=entries`);
  expect(app.text("main")).toMatch(/This is the sparse scan.*50,000 true entries/);
});

test("a long run of empty columns is one step", async ({ app }) => {
  await app.open("t=20&view=scan&step=3");
  expect(app.narration).toMatch("The columns from 18 to 0 stay empty");
});

test("among many agents the scan waits for the end of a drag, and keeps its place", async ({ app }) => {
  await app.open("view=scan");
  await app.generate(1000, 1);
  expect(app.verdict).toMatch("of 1,000 agents");
  await app.press("Last step");
  await app.hold("target", -300);
  expect(app.narration).toMatch("when you let go");
  await app.pointer("up");
  expect(app.narration).toMatch("The pointers lead to t");
});

test("by default a step is a new set, with the equations filled in", async ({ app }) => {
  await app.open(`${FIGURE_1}&view=scan`);
  expect(app.isSelected("New sets")).toBe(true);
  expect(app.field("Step").max).toBe("30");
  await app.open(`${FIGURE_1}&view=scan&pace=sets&step=16`);
  expect(app.text(".narration h2")).toBe("At p = 7. New idea: forgetting");
  const equations = `[aria-label="The paper's equations"]`;
  expect(app.all(`${equations} li > span`)).toEqual([
    "a2: walks 0 + carries 2 ≤ range 2",
    "{a2, a5} = {a2} ∪ ({a4, a5} ∩ Xp)",
    expect.stringMatching(/^T\[9, \{a4, a5\}\] since step/),
  ]);
  expect(app.text(`${equations} del`)).toBe("a4");
  expect(app.texts).toContain("forgotten");
  await app.press(/^since step/);
  expect(app.narration).toMatch("T[10, {a4, a5}] is true");
  await app.select("All entries");
  expect(app.text(".narration h2")).toBe("At p = 10");
});

test("the notation names the paper's sections", async ({ app }) => {
  await app.open(`${FIGURE_1}&view=scan`);
  await app.press("Notation");
  expect(app.all("tr").find((row) => row.startsWith("normalized schedule"))).toMatch("Section 2");
});
