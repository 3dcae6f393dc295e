import { expect, FIGURE_1, TWO_AGENTS, test } from "./app.js";

const sample = (name) => `tests/data/files/${name}`;

test("a picked file opens, and a bad one leaves the instance alone", async ({ app }) => {
  await app.open(TWO_AGENTS);
  await app.pick(sample("bad-empty-cell.csv"));
  expect(app.alert).toMatch("Row 7: The position of a4 is empty");
  app.expectValue("target", 4);
  await app.pick("agents.yaml", "target: 4\nagents:\n  - [1, 2]\n  - [2, 5]");
  expect(app.alert).toMatch("save the data as CSV");
  app.expectValue("target", 4);
  await app.pick("huge.csv", Buffer.alloc(33 << 20, "1,1\n"));
  expect(app.alert).toMatch("32 MiB");
  await app.pick(sample("same-excel-unicode.txt"));
  app.expectValue("a7 range", 20);
  await app.press("Undo");
  app.expectValue("target", 4);
});

const NOTE = "[role=status] > [data-testid=opened]";

test("the page says what it understood of a file, and takes it back", async ({ app }) => {
  await app.open(FIGURE_1);
  await app.pick("robots.csv", "<b>Lab</b>\nrobot,energy,pos\nt=4\nAda,2,1\nTotal,5,2");
  expect(app.text(NOTE)).toMatch("1 agent, s = 0, t = 4.");
  expect(app.text(NOTE)).not.toMatch("column");
  expect(app.text(NOTE)).toMatch("Row 5, “Total,5,2”, was skipped as a summary.");
  expect(app.text(NOTE)).toMatch("Row 1, “<b>Lab</b>”, was skipped as a title.");
  expect(app.alert).toBe("");
  await app.press("Undo opening");
  app.expectValue("target", 22);
  expect(app.text(NOTE)).toBe("");

  await app.pick("items.json", '{"items": [1, 2, 3, 4], "sum": 49}');
  expect(app.text("[data-testid=opened]")).toMatch("4 numbers");
  await app.press("Undo opening");
  app.expectValue("target", 22);
});

test("a guess opens at once, shows its first rows, and can be corrected", async ({ app }) => {
  await app.open(FIGURE_1);
  await app.pick("pairs.csv", "t=4\n<i>A</i>,2,1\nB,5,2\nC,0,9\nD,0,8");
  expect(app.text(NOTE)).toMatch("“<i>A</i>”, with position 2 and range 1");
  expect(app.all(`${NOTE} .rows span`)).toEqual(["<i>A</i> · 2 · 1", "B · 5 · 2", "C · 0 · 9", "D · 0 · 8"]);
  app.expectVerdict("feasible");

  await app.fill("Column 2", "range");
  app.expectValue("B range", 5);
  expect(app.field("Column 3").value).toBe("position");
  expect(app.document.activeElement === app.field("Column 2")).toBe(true);
  expect(app.text(NOTE)).not.toMatch("guess");

  await app.fill("Column 2", "skip");
  expect(app.alert).toMatch("lacks “range”");
  app.expectValue("B range", 5);
  await app.fill("Column 2", "range");
  expect(app.alert).toBe("");

  await app.press("Undo opening");
  app.expectValue("target", 22);
  expect(Object.keys(app.localStorage).filter((key) => key.includes(".work."))).toHaveLength(1);
});

test("edits survive another choice of columns, behind Undo", async ({ app }) => {
  await app.open();
  await app.pick("pairs.csv", "t=4\n2,1\n5,2");
  await app.type("Range of a1", "9");
  await app.fill("Column 1", "range");
  app.expectValue("a1 range", 2);
  await app.press("Undo opening");
  app.expectValue("a1 range", 9);
});

test("a table that is refused for its header gets the same choice", async ({ app }) => {
  await app.open(FIGURE_1);
  await app.pick("wege.csv", "wer;weit;wo\nAda;2;1\nBo;5;2");
  expect(app.alert).toMatch("does not say which column is the position");
  await app.press("Open");
  expect(app.alert).toMatch("lacks “position”");
  for (const [index, held] of ["name", "range", "position"].entries()) await app.fill(`Column ${index + 1}`, held);
  await app.press("Open");
  await app.type("Target t", "4");
  app.expectValue("Bo range", 5);
  expect(app.field("Column 2").value).toBe("range");
});

test("a file that holds a link opens as that link", async ({ app }) => {
  await app.open(FIGURE_1);
  await app.pick("relay.url", `[InternetShortcut]\r\nURL=https://example.org/#view=scan&${TWO_AGENTS}\r\n`);
  expect(app.text("[aria-selected=true]")).toBe("Scan");
  expect(app.text("[data-testid=opened]")).toMatch("2 agents, s = 0, t = 4");
  await app.pick("task.txt", `https://example.org/#exercise=1&${FIGURE_1}`);
  expect(app.text("[data-testid=opened]")).toMatch("7 agents");
  app.expectVerdict("pending");
});

test("a field takes the numbers that a file takes, in any script", async ({ app }) => {
  await app.open(TWO_AGENTS);
  for (const [typed, value] of [
    ["３", 3],
    ["٧", 7],
    ["2,5", 2.5],
  ]) {
    await app.type("Range of a1", typed);
    app.expectValue("a1 range", value);
  }
  await app.type("Range of a1", "1,250");
  expect(app.alert).toMatch("could be a decimal mark or separate thousands");
});

test("a file without a target asks for one", async ({ app }) => {
  await app.open();
  await app.pick(sample("tenths-no-header.csv"));
  await app.type("Target t", "far");
  expect(app.alert).toMatch("“far”, which is not a number");
  await app.type("Target t", "2.61");
  expect(app.verdict).toMatch("gets to 2.6, which is 0.01 short");
});

test("saved files open again exactly, and no name runs as a formula", async ({ app }) => {
  await app.open();
  await app.pick(sample("names-stay-text.csv"));
  app.expectValue("<b>Zoë</b> range", 2);
  await app.type("Position of s", "-9007199254740993");
  const [json, csv] = [await app.download("Save JSON"), await app.download("Save CSV")];
  expect(JSON.parse(json)).toMatchObject({ version: 1, source: "-9007199254740993" });
  expect(csv).toContain(`source,-9007199254740993,\ntarget,4,\n<b>Zoë</b>,1,2\n"'=1+1`);
  for (const buffer of [json, csv]) {
    await app.choose("An empty line");
    await app.pick("saved", buffer);
    app.expectValue("=1+1, 50% & $x_1$ range", 5);
    app.expectValue("source", "-9007199254740993");
  }
});

test("the schedule is exported as CSV", async ({ app }) => {
  await app.open(TWO_AGENTS);
  expect(await app.download("Schedule as CSV")).toBe(
    "agent,position,range,pickup,dropoff,walked\na1,1,2,0,1,2\na2,2,5,1,4,4\n",
  );
});
