// Renews the docs' pictures: an animation of a drag, the scan and the delivery, and two screens.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openSite } from "../site.mjs";

const { browser, address, close } = await openSite();
const page = await browser.newPage({ viewport: { width: 1200, height: 660 } });
const folder = mkdtempSync(join(tmpdir(), "relayline-"));
/** ImageMagick's arguments for each frame. @type {string[][]} */
const frames = [];

/** @param {number} seconds for which the frame stays */
async function shoot(seconds) {
  const path = join(folder, `${frames.length}.png`);
  await page.waitForTimeout(seconds < 0.3 ? 60 : 900);
  await page.screenshot({ path });
  frames.push(["-delay", `${Math.round(100 * seconds)}`, path]);
}

/** @param {string} name */
async function centreOf(name) {
  const { x = 0, y = 0, width = 0, height = 0 } = (await page.getByRole("slider", { name }).boundingBox()) ?? {};
  return { x: x + width / 2, y: y + height / 2 };
}

/** A screenshot has no pointer, so a dot stands in for it. @type {(x: number, y: number) => Promise<void>} */
async function point(x, y) {
  await page.mouse.move(x, y);
  await page.evaluate(
    ([x, y]) => {
      const dot = document.getElementById("dot") ?? document.body.appendChild(document.createElement("div"));
      dot.id = "dot";
      dot.style.cssText = `position: fixed; left: ${x}px; top: ${y}px; translate: -50% -50%; padding: 20px;
        border-radius: 50%; background: #0003; pointer-events: none`;
    },
    [x, y],
  );
}

await page.clock.install();
await page.goto(`${address}#t=11&agents=1:3,8:1,5:6,11:11`);
await shoot(2.5);
const [from, to] = [await centreOf("a2 position"), await centreOf("a3 position")];
await point(from.x, from.y);
await page.mouse.down();
for (let step = 1; step <= 12; step++) {
  await point(from.x + ((to.x - from.x) * step) / 12, from.y);
  await shoot(step === 1 || step === 12 ? 1.6 : 0.1);
}
await page.mouse.up();
await page.keyboard.press("Escape");

await point(-99, -99);

const isAtEnd = async () => (await page.getByRole("button", { name: "Next step" }).ariaSnapshot()).includes("disabled");
await page.getByRole("tab", { name: "Scan" }).click();
await shoot(0.8);
while (!(await isAtEnd())) {
  await page.keyboard.press("ArrowRight");
  await shoot(0.6);
}
await shoot(1.2);

await page.getByRole("tab", { name: "Deliver" }).click();
await shoot(0.6);
// The clock moves only between frames, so that a slow machine takes the same ones.
await page.clock.pauseAt(Date.now() + 1000);
await page.keyboard.press("Space");
while (!(await isAtEnd())) {
  await page.clock.runFor(300);
  await shoot(0.08);
}
await page.clock.resume();
await shoot(2);
execFileSync("convert", [...frames.flat(), "-loop", "0", "+dither", "-layers", "Optimize", "docs/tour.gif"]);

await page.setViewportSize({ width: 1200, height: 760 });
for (const [name, link] of Object.entries({
  lecture: "lesson=table&step=2&present=1",
  scan: "t=22&agents=2:3,7:2,11:3,12:5,15:16,16:10,18:20&view=scan&pace=sets&step=16",
})) {
  await page.goto("about:blank");
  await page.goto(`${address}#${link}`);
  await page.waitForTimeout(1500);
  await page.screenshot({ path: `docs/${name}.png` });
}

rmSync(folder, { recursive: true });
await close();
