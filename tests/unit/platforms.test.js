// Other systems and older browsers, as far as they can be imitated here.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect, onTestFinished, test, vi } from "vitest";
import { findOnPath, readJson } from "../../scripts/setup/shell.mjs";

test("a program is found by the endings that Windows lists", () => {
  const folder = mkdtempSync(join(tmpdir(), "relayline-"));
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true });
  });
  writeFileSync(join(folder, "pdflatex.exe"), "");
  vi.stubEnv("PATH", folder);
  vi.stubEnv("PATHEXT", ".COM;.EXE");
  expect(findOnPath("pdflatex")).toBe(join(folder, "pdflatex.exe"));
});

test("Preact is pinned, because the page reads its private fields", () => {
  expect(readJson("package.json").devDependencies.preact).toBe(readJson("node_modules/preact/package.json").version);
});

test("a Chrome without subgrid is told the version that the build and the docs name", () => {
  const replaceChild = vi.fn();
  runInNewContext(readFileSync("www/public/outdated.js", "utf8"), {
    CSS: { supports: (_, value) => value !== "subgrid" },
    document: {
      documentElement: { popover: null, style: { zoom: "" } },
      createElement: () => ({ setAttribute() {} }),
      getElementById() {},
      body: { replaceChild },
    },
  });
  expect(replaceChild.mock.calls[0][0].textContent).toContain("Chrome or Edge 117");
  expect(readFileSync("docs/sharing.md", "utf8")).toContain("Chrome or Edge 117");
  expect(readFileSync("vite.config.ts", "utf8")).toContain('"chrome117", "edge117"');
});
