// Writes a picture of every view, mode and click of the course, at full size, for a desk, a projector and a phone.
// Words name the pictures to take: `npm run gallery -- scan course --dark`.

import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { openSite } from "../site.mjs";
import { FOCUSED, PICTURES } from "./pictures.mjs";

const DEVICES = {
  desk: { viewport: { width: 1366, height: 768 } },
  projector: { viewport: { width: 1024, height: 768 } },
  phone: { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
};

const { values: options, positionals: wanted } = parseArgs({
  allowPositionals: true,
  options: {
    dark: { type: "boolean", default: false },
    site: { type: "string", default: "dist" },
    out: { type: "string", default: "gallery" },
  },
});

/** Answers come one after another, so a page is done once it has held still. @param {import("@playwright/test").Page} page */
async function stillPicture(page) {
  await page.locator("canvas").first().waitFor();
  for (let before = /** @type {Buffer} */ (Buffer.alloc(0)); ; ) {
    await page.waitForTimeout(300);
    const isBusy = (await page.locator(".verdict.pending, progress").count()) > 0;
    const now = await page.screenshot();
    if (now.equals(before) && !isBusy) return now;
    before = now;
  }
}

const { browser, address, close } = await openSite(options.site);
const colorScheme = options.dark ? "dark" : "light";
const chosen = Object.entries(PICTURES).filter(
  ([name]) => wanted.length === 0 || wanted.some((word) => name.includes(word)),
);
const hasCourse = wanted.length === 0 || wanted.includes("course");
mkdirSync(options.out, { recursive: true });

await Promise.all(
  Object.entries(DEVICES).map(async ([device, settings]) => {
    /** @type {(name: string, picture: Buffer) => void} */
    const save = (name, picture) => writeFileSync(join(options.out, `${name}-${device}-${colorScheme}.png`), picture);
    /** @param {string} link */
    async function open(link) {
      const page = await browser.newPage({ ...settings, colorScheme, reducedMotion: "reduce" });
      await page.goto(`${address}#${device === "projector" ? "present=1&" : ""}${link}`);
      return page;
    }

    for (const [name, link] of chosen) {
      const page = await open(link);
      if (name in FOCUSED) await page.getByRole("slider", { name: FOCUSED[name], exact: true }).focus();
      save(name, await stillPicture(page));
      await page.close();
    }
    if (!hasCourse) return;
    const page = await open("deck=lecture");
    for (let click = 0, before = ""; ; click++) {
      await page.locator("canvas").waitFor();
      await page.waitForTimeout(click === 0 ? 500 : 50);
      const said = await page.getByTestId("narration").innerText();
      if (said === before) break;
      const topic = await page.locator("[data-step]").getAttribute("data-step");
      save(`course-${`${click}`.padStart(3, "0")}-${topic}`, await page.screenshot());
      await page.keyboard.press("PageDown");
      before = said;
    }
  }),
);
await close();

const files = readdirSync(options.out).filter((file) => file.endsWith(".png"));
const figures = files.map((file) => `<h2>${file}</h2><img src="${file}" alt="" loading="lazy">`);
writeFileSync(join(options.out, "index.html"), `<!doctype html><title>Gallery</title>\n${figures.join("\n")}\n`);
console.log(`${files.length} pictures are in ${join(options.out, "index.html")}`);
