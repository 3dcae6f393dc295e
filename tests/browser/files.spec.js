import { readFileSync } from "node:fs";
import { expect, FIGURE_1, PHONE, TWO_AGENTS, test } from "./app.js";

const sample = (name) => `tests/data/files/${name}`;

test("a picked file opens, and a bad one leaves the instance alone", async ({ app }) => {
  await app.open(TWO_AGENTS);
  await app.pick(sample("bad-empty-cell.csv"));
  await expect(app.alert).toContainText("Row 7: The position of a4 is empty");
  await app.expectValue("target", 4);
  await app.pick({ name: "huge.csv", mimeType: "text/csv", buffer: Buffer.alloc(33 << 20, "1,1\n") });
  await expect(app.alert).toContainText("32 MiB");
  await app.pick(sample("same-excel-unicode.txt"));
  await app.expectValue("a7 range", 20);
  await app.button("Undo").click();
  await app.expectValue("target", 4);
});

const text = (name, content) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) });

test("the page says what it understood of a file, and takes it back", async ({ app, page }) => {
  await app.open(FIGURE_1);
  await app.pick(text("robots.csv", "<b>Lab</b>\nrobot,energy,pos\nt=4\nAda,2,1\nTotal,5,2"));
  const status = page.getByRole("status").filter({ hasText: "robots.csv" });
  await expect(status).toContainText("1 agent, s = 0, t = 4.");
  await expect(status).not.toContainText("column");
  await expect(status).toContainText("Row 5, “Total,5,2”, was skipped as a summary.");
  await expect(status).toContainText("Row 1, “<b>Lab</b>”, was skipped as a title.");
  await expect(app.alert).toHaveCount(0);
  await app.press("Undo opening");
  await app.expectValue("target", 22);
  await expect(status).toHaveCount(0);

  await app.pick(text("items.json", '{"items": [1, 2, 3, 4], "sum": 49}'));
  await expect(page.getByTestId("opened")).toContainText("4 numbers");
  await app.press("Undo opening");
  await app.expectValue("target", 22);
});

const column = (page, number) => page.getByRole("combobox", { name: `Column ${number}` });

test("a guess opens at once, shows its first rows, and can be corrected", async ({ app, page }) => {
  await app.open(FIGURE_1);
  await app.pick(text("pairs.csv", "t=4\n<i>A</i>,2,1\nB,5,2\nC,0,9\nD,0,8"));
  const note = page.getByTestId("opened");
  await expect(note).toContainText("“<i>A</i>”, with position 2 and range 1");
  await expect(note.locator("tbody tr")).toHaveText(["<i>A</i>21", "B52", "C09"]);
  await expect(app.verdict).toHaveAttribute("data-verdict", "feasible");

  await column(page, 2).focus();
  await column(page, 2).selectOption("range");
  await app.expectValue("B range", 5);
  await expect(column(page, 3)).toHaveValue("position");
  await expect(column(page, 2)).toBeFocused();
  await expect(note).not.toContainText("guess");

  await column(page, 2).selectOption("skip");
  await expect(app.alert).toContainText("lacks “range”");
  await app.expectValue("B range", 5);
  await column(page, 2).selectOption("range");
  await expect(app.alert).toHaveCount(0);

  await app.press("Undo opening");
  await app.expectValue("target", 22);
  expect(await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes(".work.")))).toHaveLength(1);
});

test("edits survive another choice of columns, behind Undo", async ({ app, page }) => {
  await app.open();
  await app.pick(text("pairs.csv", "t=4\n2,1\n5,2"));
  await app.type("Range of a1", "9");
  await column(page, 1).selectOption("range");
  await app.expectValue("a1 range", 2);
  await app.press("Undo opening");
  await app.expectValue("a1 range", 9);
});

test("a table that is refused for its header gets the same choice", async ({ app, page }) => {
  await app.open(FIGURE_1);
  await app.pick(text("wege.csv", "wer;weit;wo\nAda;2;1\nBo;5;2"));
  await expect(app.alert).toContainText("does not say which column is the position");
  await app.press("Open");
  await expect(app.alert).toContainText("lacks “position”");
  for (const [index, held] of ["name", "range", "position"].entries()) await column(page, index + 1).selectOption(held);
  await app.press("Open");
  await app.type("Target t", "4");
  await app.expectValue("Bo range", 5);
  await expect(column(page, 2)).toHaveValue("range");
});

test("a file of which no agent was read gets no verdict", async ({ app }) => {
  await app.open(FIGURE_1);
  await app.pick(text("agents.yaml", "target: 4\nagents:\n  - [1, 2]\n  - [2, 5]"));
  await expect(app.alert).toContainText("save the data as CSV");
  await app.expectValue("target", 22);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("thousands of skipped lines take little room, and cover nothing", async ({ app, page }) => {
    await app.open();
    await app.pick(text("long.csv", `t=4\nposition,range\n1,2\n${"# 2,5\n".repeat(5000)}`));
    const note = page.getByTestId("opened");
    await expect(note.getByText("4,998 more lines")).toBeVisible();
    await expect(note).toContainText("The same goes for 4995 more.");
    const [box, verdict] = [await note.boundingBox(), await app.verdict.boundingBox()];
    expect(box.height).toBeLessThan(200);
    expect(box.y + box.height).toBeLessThanOrEqual(verdict.y);
    await app.press("Close this note");
    await expect(note).toHaveCount(0);
  });
});

test("a file that holds a link opens as that link", async ({ app, page }) => {
  await app.open(FIGURE_1);
  await app.pick(text("relay.url", `[InternetShortcut]\r\nURL=https://example.org/#view=scan&${TWO_AGENTS}\r\n`));
  await expect(page.getByRole("tab", { name: "Scan" })).toHaveAttribute("aria-selected", "true");
  await expect(page.getByTestId("opened")).toContainText("2 agents, s = 0, t = 4");
  await app.pick(text("task.txt", `https://example.org/#exercise=1&${FIGURE_1}`));
  await expect(page.getByTestId("opened")).toContainText("7 agents");
  await expect(app.verdict).not.toHaveAttribute("data-verdict", "feasible");
});

test("a field takes the numbers that a file takes, in any script", async ({ app }) => {
  await app.open(TWO_AGENTS);
  for (const [typed, value] of [
    ["３", 3],
    ["٧", 7],
    ["2,5", 2.5],
  ]) {
    await app.type("Range of a1", typed);
    await app.expectValue("a1 range", value);
  }
  await app.type("Range of a1", "1,250");
  await expect(app.alert).toContainText("could be a decimal mark or separate thousands");
});

test("a file without a target asks for one", async ({ app }) => {
  await app.open();
  await app.pick(sample("tenths-no-header.csv"));
  await app.type("Target t", "far");
  await expect(app.alert).toContainText("“far”, which is not a number");
  await app.type("Target t", "2.61");
  await expect(app.verdict).toContainText("gets to 2.6, which is 0.01 short");
});

test("a dropped file opens, even in the middle of a drag", async ({ app, page }) => {
  await app.open(FIGURE_1);
  await app.hold("a2 position", 2);
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "tenths.csv"));
      return transfer;
    },
    readFileSync(sample("tenths-semicolon.csv"), "utf8"),
  );
  await app.canvas.dispatchEvent("drop", { dataTransfer });
  await app.expectValue("target", 2.2);
  await page.mouse.move(800, 200);
  await page.mouse.up();
  await app.expectValue("a2 position", 0.7);
});

test("cells pasted from a spreadsheet open, and one value pastes into a field", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open(TWO_AGENTS);
  const paste = async (text) => {
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await page.keyboard.press("Control+v");
  };
  await paste("Robot\tBattery\tPosition\r\nAda\t7\t1,5\r\ntarget\t\t5\r\n");
  await app.expectValue("Ada position", 1.5);
  await app.field("Range of Ada").selectText();
  await paste("9");
  await page.keyboard.press("Enter");
  await app.expectValue("Ada range", 9);
});

test("saved files open again exactly, and no name runs as a formula", async ({ app }) => {
  await app.open();
  await app.pick(sample("names-stay-text.csv"));
  await app.expectValue("<b>Zoë</b> range", 2);
  await app.type("Position of s", "-9007199254740993");
  const [json, csv] = [await app.download("Save JSON"), await app.download("Save CSV")];
  expect(JSON.parse(json)).toMatchObject({ version: 1, source: "-9007199254740993" });
  expect(`${csv}`).toContain(`source,-9007199254740993,\ntarget,4,\n<b>Zoë</b>,1,2\n"'=1+1`);
  for (const buffer of [json, csv]) {
    await app.choose("An empty line");
    await app.pick({ name: "saved", mimeType: "text/plain", buffer });
    await app.expectValue("=1+1, 50% & $x_1$ range", 5);
    await app.expectValue("source", "-9007199254740993");
  }
});

test("the schedule is exported as CSV", async ({ app }) => {
  await app.open(TWO_AGENTS);
  expect(`${await app.download("Schedule as CSV")}`).toBe(
    "agent,position,range,pickup,dropoff,walked\na1,1,2,0,1,2\na2,2,5,1,4,4\n",
  );
});

test("the delivery is exported as a GIF that moves", async ({ app, page }) => {
  await app.open(TWO_AGENTS);
  const gif = await app.download("Animation as GIF");
  const track = await page.evaluate(
    async (bytes) => {
      const decoder = new ImageDecoder({ data: new Uint8Array(bytes), type: "image/gif" });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const { frameCount } = decoder.tracks.selectedTrack;
      const ink = async (frameIndex) => {
        const context = new OffscreenCanvas(960, 540).getContext("2d");
        context.drawImage((await decoder.decode({ frameIndex })).image, 0, 0);
        return context.getImageData(0, 270, 960, 270).data.filter((value) => value < 160).length;
      };
      return { frameCount, first: await ink(0), last: await ink(frameCount - 1) };
    },
    [...gif],
  );
  expect(track.frameCount).toBeGreaterThan(50);
  expect(track.last).toBeGreaterThan(2 * track.first);
});
