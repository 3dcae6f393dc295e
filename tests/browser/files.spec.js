import { readFileSync } from "node:fs";
import { LIGHT } from "../../www/stage/theme";
import { chain, expect, FIGURE_1, PHONE, TWO_AGENTS, test } from "./app.js";
import { changed, colour, count, distance, framesOf } from "./pixels.js";

const sample = (name) => `tests/data/files/${name}`;

const text = (name, content) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) });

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

  for (const [where, content] of [
    ["note", "t=15\nname,distance,battery,x,weight\nAda,10,12,1,7\nBo,20,15,2,8"],
    ["dialog", "wer,wo,weit,wann,Gewicht\nAda,10,12,1,7\nBo,20,15,2,8"],
  ]) {
    test(`the choice in the ${where} shows all its columns`, async ({ app, page }) => {
      await app.open();
      await app.pick(text("wide.csv", content));
      for (const column of [1, 2, 3, 4, 5])
        await expect(page.getByRole("combobox", { name: `Column ${column}` })).toBeInViewport({ ratio: 1 });
    });
  }
});

test("a double click on a note's button adds no agent where the note was", async ({ app, page }) => {
  const note = page.getByTestId("opened");
  await app.open();
  await app.pick(text("groups.csv", "t=20\nposition,range\n2,4\n6,5\n8,9\n9,4\n10,13\n19,17\n27,26"));
  await page.getByRole("button", { name: "Leave those 3 rows out" }).hover();
  for (const clickCount of [1, 2]) {
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
    await expect(note).toContainText("4 agents");
  }
  await expect(note).not.toContainText("edited");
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

/** The rightmost column with the message's yellow, which a GIF's palette may have shifted a little. */
function placeOfMessage({ width, pixels }) {
  const yellow = colour(LIGHT.message);
  return pixels.reduce((x, pixel, index) => (distance(pixel, yellow) < 16 ? Math.max(x, index % width) : x), -1);
}

test("the delivery is exported as a GIF that moves, and follows a given order", async ({ app, page }) => {
  await app.open(`${TWO_AGENTS}&view=deliver&order=2`);
  await page.evaluate(() => {
    const { getImageData } = CanvasRenderingContext2D.prototype;
    window.filmed = [];
    CanvasRenderingContext2D.prototype.getImageData = function (...box) {
      window.filmed.push(window.drawn.map(({ text }) => text));
      return getImageData.apply(this, box);
    };
  });
  const gif = await app.download("Animation as GIF");
  const frames = await framesOf(page, gif, "image/gif");
  expect(frames.length).toBeGreaterThan(20);
  const drawn = frames.map(({ pixels }) => count(pixels, (pixel) => pixel !== pixels[0]));
  expect(Math.min(...drawn), "pixels drawn in the emptiest frame").toBeGreaterThan(10_000);
  const moving = frames.slice(1).filter(({ pixels }, index) => changed(frames[index].pixels, pixels) > 100);
  expect(moving.length, "frames that differ from the one before").toBeGreaterThan(10);
  const places = frames.map(placeOfMessage);
  expect(new Set(places).size, "places of the message").toBeGreaterThan(20);
  expect(places.at(-1) - places[0], "pixels that the message gains").toBeGreaterThan(200);

  const filmed = await page.evaluate(() => window.filmed);
  expect(filmed.at(-1)).toContain("stranded at 3");
  expect(filmed.filter((texts) => !texts.includes("stranded at 3")).length).toBeGreaterThan(10);
});

test("a PNG stays within what browsers can make", async ({ app }) => {
  await app.open(chain(150));
  const png = await app.download("PNG");
  const sides = [png.readUInt32BE(16), png.readUInt32BE(20)];
  expect(Math.max(...sides)).toBeLessThanOrEqual(8192);
  expect(sides[0] * sides[1]).toBeLessThanOrEqual(16_700_000);
  expect(sides[0] * sides[1]).toBeGreaterThan(16_000_000);
});

test("the one-file page is saved under its name", async ({ app, page }) => {
  await app.open();
  await app.press("File");
  const saving = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download Relayline as one file" }).click();
  expect((await saving).suggestedFilename()).toBe("relayline.html");
});
