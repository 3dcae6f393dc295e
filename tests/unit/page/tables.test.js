// The choice of a table's columns and rows, and the doubt that stays with the work.

import { expect, FIGURE_1, TWO_AGENTS, test } from "./app.js";

const NOTE = "[data-testid=opened]";
const FROM_R = '"X","a_i","R"\n1,10,12\n2,20,15\n';
const WITH_SUMS = "t=18\nName,Position,Range\nAda,2,4\nBo,6,5\nCy,9,4\nDi,10,13\nEve,14,5\n,41,31\n";

const columns = (app) => app.named("select", /^Column/).map(({ value }) => value);
const rows = (app) => app.named("input", /^Use /).map((box) => box.getAttribute("aria-label").slice(4));
const kept = (app) => Object.entries(app.localStorage).filter(([key]) => key.includes(".work."));

async function openFromR(app) {
  await app.open(FIGURE_1);
  await app.pick("r.csv", FROM_R);
  await app.type("Target t", "15");
}

test("R's row numbers are a told guess, and one choice mends it", async ({ app }) => {
  await openFromR(app);
  expect(app.text(NOTE)).toMatch("“X” is only one letter");
  expect(app.document.querySelector(`${NOTE} details[open] select`)).not.toBeNull();
  await app.fill("Column 2", "position");
  expect(columns(app)).toEqual(["skip", "position", "range"]);
  app.expectVerdict("infeasible");
});

test("every table has the choice, however certain it is", async ({ app }) => {
  await app.open(TWO_AGENTS);
  for (const text of [
    await app.download("Save CSV"),
    "t=4\nposition,range\n1,2\n2,5",
    "t=4\nposition,1,2\nrange,2,5",
    '{"target": 4, "agents": [{"note": null, "position": 1, "range": 2}, {"range": 5, "position": 2}]}',
  ]) {
    await app.pick("sure.txt", text);
    expect(app.text(NOTE)).not.toMatch("guess");
    await app.fill(`Column ${columns(app).indexOf("position") + 1}`, "range");
    app.expectValue("a2 position", 5);
    await app.check(/^Use /);
    expect([app.text(NOTE), app.alert], text).toEqual([expect.stringMatching(": 1 agent,"), ""]);
  }
});

test("a row of sums is told, left out by one press, and can be put back", async ({ app }) => {
  await app.open(FIGURE_1);
  await app.pick("fleet.csv", WITH_SUMS);
  expect(app.text(NOTE)).toMatch("Row 8 is the sum of the others.");
  app.expectVerdict("feasible");
  await app.press("Leave that row out");
  app.expectVerdict("infeasible");
  expect([app.field("Use row 8").checked, app.text(NOTE)]).toEqual([false, expect.stringMatching("1 row left out")]);
  await app.reload();
  await app.check("Use row 8");
  app.expectVerdict("feasible");
  expect(kept(app)).toHaveLength(1);
});

test("the header of pandas can be left out, and in a long table so can any row", async ({ app }) => {
  await app.open();
  await app.pick("frame.csv", `0,1\n${Array.from({ length: 30 }, (_, index) => `${index},3`).join("\n")}`);
  await app.type("Target t", "9");
  expect(app.text(NOTE)).toMatch("Row 1 may be a header");
  expect(rows(app)).toEqual(["row 1", "row 2", "row 3", "row 30", "row 31"]);
  await app.check("Use row 1");
  await app.type(/^Another row/, "17");
  expect(app.text(NOTE)).toMatch(/29 agents.*guess.*2 rows left out/);
  await app.type(/^Another row/, "99");
  expect(app.alert).toMatch("Row 99 cannot be left out");
  await app.check("Use row 99");
  expect([app.alert, app.field("Use row 17").checked]).toEqual(["", false]);
});

test("a row that cannot be read changes nothing, and can be left out", async ({ app }) => {
  await app.open(FIGURE_1);
  await app.pick("fleet.csv", WITH_SUMS.replace(",41,", "Summe,,"));
  expect(app.alert).toMatch("Row 8: The position of Summe is empty");
  app.expectValue("target", 22);
  await app.press("Choose columns and rows");
  await app.check("Use row 8");
  await app.press("Open");
  expect([app.alert, app.text(NOTE)]).toEqual(["", expect.stringMatching("5 agents")]);
});

test("a first row that hides the columns can be left out without naming them", async ({ app }) => {
  await app.open();
  await app.pick("odd.csv", "t=4\n7,8,9,0\n1,2\n2,5");
  await app.check("Use row 2");
  await app.press("Open");
  app.expectValue("a2 range", 5);
});

test("a number with two readings is asked about, and the answer holds for later choices", async ({ app }) => {
  await app.open();
  for (const [text, button, value] of [
    ['position,range\n"2,000",3', "It is 2000", 2000],
    ["position;range\n2.000;3", "It is 2000", 2000],
    ["position;range\n2.000;3", "It is 2", 2],
  ]) {
    await app.pick("marks.csv", text);
    await app.press(button);
    await app.type("Target t", "4");
    app.expectValue("a1 position", value);
    await app.fill("Column 1", "range");
    app.expectValue("a1 range", value);
  }
});

test("the answer about a number is shown, and can be changed after a reload", async ({ app }) => {
  await app.open();
  await app.pick("marks.csv", 't=4\nposition,range\n"2,000",3');
  await app.press("It is 2");
  await app.reload();
  expect(app.text(NOTE)).toMatch("a comma in them marks decimals");
  await app.press("Use the other reading");
  app.expectValue("a1 position", 2000);
});

test("a heading of one letter is never suggested, since confirming it would end the doubt", async ({ app }) => {
  await app.open();
  await app.pick("r.csv", '"X","pos","battery"\n1,10,12\n2,20,15');
  expect(columns(app)).toEqual(["skip", "position", "range"]);
  await app.key("Escape");
  await app.pick("r.csv", '"","X","V1","V2"\n1,1,10,12\n2,2,20,15');
  expect([columns(app), app.alert]).toEqual([Array(4).fill("skip"), expect.stringMatching("among “X, V1, V2”")]);
});

test("the user's own source and target outlast another choice", async ({ app }) => {
  await app.open();
  await app.pick("fleet.csv", WITH_SUMS);
  await app.type("Position of s", "-1234.5");
  await app.reload();
  await app.type("Position of t", "30000");
  await app.press("Leave that row out");
  await app.check("Use row 3");
  expect(app.text(NOTE)).toMatch("4 agents");
  app.expectValue("source", -1234.5);
  app.expectValue("target", 30000);
});

test("the address of a doubted line shows the doubt in another tab too", async ({ app }) => {
  await app.open();
  await app.pick("fleet.csv", WITH_SUMS);
  await app.open(`#${JSON.parse(kept(app)[0][1]).link}`);
  await app.press("Leave that row out");
  app.expectVerdict("infeasible");
  await app.open(FIGURE_1);
  expect(app.text(NOTE)).toBe("");
});

test("a double click answers one doubt, and not the next one too", async ({ app }) => {
  await app.open();
  await app.pick("frame.csv", "t=20\n0,1\n2,4\n6,5\n8,9");
  await app.press("Leave that row out");
  app.button("Leave that row out").dispatchEvent(new app.window.MouseEvent("click", { bubbles: true, detail: 2 }));
  await app.wait();
  expect(app.text(NOTE)).toMatch("is the sum of the others");
});

test("a column of times that is skipped makes the page ask for the target", async ({ app }) => {
  await app.open(FIGURE_1);
  await app.pick("log.csv", "t,position,range\n0,1,2\n0,2,5");
  expect(app.text(NOTE)).toMatch("“t” was taken for the target");
  await app.fill("Column 1", "skip");
  await app.key("Escape");
  expect(columns(app)[0]).toBe("target");
  await app.fill("Column 1", "skip");
  await app.type("Target t", "4");
  app.expectValue("target", 4);
  await app.fill("Column 1", "target");
  app.expectValue("target", 0);
  await app.press("Undo opening");
  app.expectValue("target", 22);
});

test("the doubt stays with the work: through a reload, a new visit, other work and Undo", async ({ app }) => {
  const expectDoubt = () => expect([app.text(NOTE), columns(app).length]).toEqual([expect.stringMatching("guess"), 3]);
  await openFromR(app);
  await app.reload();
  expectDoubt();
  await app.open();
  expectDoubt();
  await app.choose("An empty line");
  expect(app.text(NOTE)).toBe("");
  await app.press("Undo");
  expectDoubt();
  await app.open(FIGURE_1);
  await app.choose(/^r\.csv/);
  expectDoubt();
  await app.fill("Column 2", "position");
  app.expectVerdict("infeasible");
  expect(kept(app)).toHaveLength(1);
});

test("edits from before a reload, or from another tab, outlast another choice", async ({ app }) => {
  await openFromR(app);
  expect(app.text(NOTE)).not.toMatch("edited");
  await app.type("Range of a1", "99");
  await app.reload();
  expect(app.text(NOTE)).toMatch("You have edited the line since.");
  await app.fill("Column 2", "position");
  await app.press("Undo");
  app.expectValue("a1 range", 99);

  await app.pick("r2.csv", `t=15\n${FROM_R}`);
  const other = app.newTab();
  await other.open();
  await other.type("Range of a2", "77");
  await app.fill("Column 2", "position");
  expect(kept(app).filter(([, work]) => work.includes(":77"))).toHaveLength(1);
});

test("a closed note stays closed, and the File menu brings it back, also after a reload", async ({ app }) => {
  await openFromR(app);
  await app.press("Close this note");
  await app.reload();
  expect(app.text(NOTE)).toBe("");
  await app.press("File", "Choose columns and rows");
  expect(app.text(NOTE)).toMatch("guess");
  await app.open();
  expect(app.text(NOTE)).toMatch("guess");
});

test("a table without doubts is not kept beside its work", async ({ app }) => {
  await app.open();
  await app.pick("sure.csv", "t=4\nposition,range,secret\n1,2,x");
  expect(JSON.parse(kept(app)[0][1]).file).toBeUndefined();
});

test("a table that is refused suggests the headings that fit best", async ({ app }) => {
  await app.open();
  await app.pick("used.csv", "start position,end position,range used,range\n1,2,3,4");
  expect(columns(app)).toEqual(["position", "skip", "skip", "range"]);
});

test("where the file cannot be kept, its doubt still is", async ({ app }) => {
  const expectBareDoubt = () => expect(app.text(NOTE)).toMatch(/“X” is only one letter.*open it again/);
  await app.open();
  await app.pick("wide.csv", `t=15\n${FROM_R}${" ".repeat(300_000)}`);
  await app.reload();
  expectBareDoubt();

  await app.pick("r.csv", `t=16\n${FROM_R}`);
  app.localStorage.clear();
  await app.reload();
  app.expectValue("target", 16);
  expectBareDoubt();
});

test("kept work opens whole, whatever has become of its file", async ({ app }) => {
  const link = "c=edb7ea86&v=1&s=0&t=4&agents=1:2,2:5:Ada";
  for (const file of [
    null,
    7,
    { name: 1 },
    { name: "f", doubts: [{}], base64: "?" },
    { name: "f", doubts: [], base64: "", choices: 3 },
  ]) {
    app.localStorage.setItem(
      "relayline.work.a",
      JSON.stringify({ version: 1, title: "T", saved: 1, agents: 2, link, file }),
    );
    await app.open();
    app.expectValue("Ada range", 5);
  }
});
