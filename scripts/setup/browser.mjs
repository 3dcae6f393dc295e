import { existsSync } from "node:fs";
import { aptInstall, hasApt } from "./debian.mjs";
import { Failure, findOnPath, output, runPackage } from "./shell.mjs";

const PROGRAMS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/**
 * Finds or installs a Chromium for the tests, and returns the setting that names it.
 * @param {string} preferred The name of its program, and of its Debian package.
 * @returns {Promise<import("./shell.mjs").Environment>}
 */
export async function ensureBrowser(preferred = "chromium") {
  const { chromium } = await import("@playwright/test");
  const find = () =>
    process.env.CHROMIUM ||
    [...[preferred, ...PROGRAMS].map(findOnPath), chromium.executablePath()].find((path) => path && existsSync(path));
  if (!find()) {
    console.log("The browser tests need Chromium.");
    // Ubuntu's package is only a pointer to a snap, and Playwright's own build serves better there.
    const isDebian = hasApt() && output("dpkg-query", ["--show", "debian-archive-keyring"]) !== undefined;
    if (isDebian && process.getuid?.() === 0) aptInstall([preferred, "fonts-dejavu-core"]);
    else runPackage("@playwright/test", ["install", "chromium", "--no-shell"]);
  }
  const path = find();
  if (!path) throw new Failure("No Chromium was found. Install one, or set CHROMIUM to the path of one.");
  return { CHROMIUM: path };
}
