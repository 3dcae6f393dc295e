// The browsers of `npm run test:browsers`. Playwright's own builds of them are not what users run.

import { aptInstall, hasApt } from "./debian.mjs";
import { Failure, findOnPath } from "./shell.mjs";

/** Each setting, with the names that its program may have and the Debian package that holds it. */
const NEEDS = [
  { setting: "WEBKIT_DRIVER", programs: ["WebKitWebDriver"], debian: "webkit2gtk-driver" },
  { setting: "XVFB", programs: ["Xvfb"], debian: "xvfb" },
  { setting: "FIREFOX", programs: ["firefox-esr", "firefox"], debian: "firefox-esr" },
];

/** @param {(typeof NEEDS)[number]} need */
const find = ({ setting, programs }) => process.env[setting] || programs.map(findOnPath).find(Boolean);

/**
 * Finds or installs WebKitGTK, a display for it, and Firefox, and returns the settings that name them.
 * @returns {import("./shell.mjs").Environment}
 */
export function ensureEngines() {
  const missing = NEEDS.filter((need) => !find(need));
  if (missing.length > 0 && hasApt()) aptInstall([...missing.map(({ debian }) => debian), "fonts-dejavu-core"]);
  return Object.fromEntries(
    NEEDS.map((need) => {
      const path = find(need);
      if (path) return [need.setting, path];
      throw new Failure(
        `These tests need Linux with WebKitGTK's WebDriver, Xvfb and Firefox, but ${need.programs[0]} was not found.\n` +
          `Install it (Debian calls the package ${need.debian}), or set ${need.setting} to its path.`,
      );
    }),
  );
}
