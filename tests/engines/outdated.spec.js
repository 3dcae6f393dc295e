import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import config from "../../vite.config.ts";
import { expect, ONE_FILE, test } from "./fixtures.js";
import { ALERT, VERDICT } from "./tab.js";

const NAMES = { safari: "Safari", ios: "iOS", firefox: "Firefox", chrome: "Chrome or Edge", edge: "Edge" };
const OLDEST = config.build.target.map((target) => target.replace(/^\D+/, (name) => `${NAMES[name]} `));

async function expectMessage(tab, url) {
  await tab.visit(url);
  for (const browser of OLDEST) await tab.expect(ALERT).toContain(browser);
  await tab.expectGone(VERDICT);
}

test("an old browser is told the versions of the build, which the docs name too", async ({ tab }) => {
  await expectMessage(tab, tab.address);
  // The page's own script has run by now, and has not asked for the solver.
  expect(await tab.run(() => performance.getEntriesByType("resource").map(({ name }) => name))).not.toContainEqual(
    expect.stringMatching(/\.wasm$/),
  );
  for (const browser of OLDEST) expect(readFileSync("docs/sharing.md", "utf8")).toContain(browser);
});

test("the one file says so too, even if its main script cannot be parsed", async ({ tab }, info) => {
  await expectMessage(tab, ONE_FILE);
  const [page, path] = [readFileSync("dist/relayline.html", "utf8"), info.outputPath("unparsable.html")];
  const unparsable = page.replace(/<meta http-equiv.*>/, "").replace("<script>globalThis.", "<script>@@ globalThis.");
  expect(unparsable).toContain("<script>@@");
  writeFileSync(path, unparsable);
  await expectMessage(tab, pathToFileURL(path).href);
});
