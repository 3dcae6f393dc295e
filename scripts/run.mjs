// The commands behind `npm start`, `npm test` and the rest. Each sets up what it needs, so this
// file and those it imports use only what Node ships with.

import { ensureBrowser } from "./setup/browser.mjs";
import { ensureEngines } from "./setup/engines.mjs";
import { buildFont } from "./setup/font.mjs";
import { ensureLatex } from "./setup/latex.mjs";
import { ensurePackages } from "./setup/packages.mjs";
import { ensureComponents } from "./setup/rust.mjs";
import { Failure, run, runPackage } from "./setup/shell.mjs";
import { buildWasm } from "./setup/wasm.mjs";

const [command = "", ...extra] = process.argv.slice(2);
const address = { host: "127.0.0.1", port: Number(process.env.PORT || 5173), strictPort: !!process.env.PORT };

async function prepare() {
  ensurePackages();
  buildWasm();
  await buildFont();
}

async function build() {
  await prepare();
  const { bundle } = await import("./bundle.mjs");
  await bundle();
}

/** @param {{ resolvedUrls: { local: string[] } | null }} server */
function announce(server) {
  console.log(`\nRelayline is running at ${server.resolvedUrls?.local[0]}  (Ctrl+C stops it)`);
}

/** @param {string[]} args */
const testRust = (args = []) => run("cargo", ["test", "--locked", ...args]);

/** @param {string[]} args */
const testUnits = (args = []) => runPackage("vitest", ["run", ...args]);

/** @param {string[]} args */
const testInEngines = (args = []) =>
  runPackage("@playwright/test", ["test", "--config", "tests/engines", ...args], ensureEngines());

/** @type {(project: string, args?: string[]) => Promise<void>} */
async function testInChromium(project, args = []) {
  // The shell opens a page in half the time of a whole Chromium.
  const browser = await ensureBrowser("chromium-headless-shell");
  runPackage("@playwright/test", ["test", `--project=${project}`, ...args], browser);
}

/** @type {Record<string, () => void | Promise<void>>} */
const SLOW_TESTS = {
  async sweeps() {
    runPackage("vitest", ["run", "tests/unit/scenes", "tests/unit/page/journeys"], { RELAYLINE_SWEEPS: "1" });
    await testInChromium("sweeps");
  },
  async latex() {
    ensureLatex();
    await testInChromium("latex");
  },
  engines: testInEngines,
};

/** @type {Record<string, () => void | Promise<void>>} */
const commands = {
  build,

  async start() {
    await build();
    const { preview } = await import("vite");
    announce(await preview({ preview: address }));
  },

  async dev() {
    await prepare();
    const { createServer } = await import("vite");
    announce(await (await createServer({ server: address })).listen());
  },

  async test() {
    await build();
    testRust();
    testUnits();
    await testInChromium("quick", extra);
  },

  "test:rust": () => testRust(extra),

  async "test:unit"() {
    await build();
    testUnits(extra);
  },

  async "test:browser"() {
    await build();
    await testInChromium("quick", extra);
  },

  async "test:slow"() {
    const parts = Object.keys(SLOW_TESTS);
    if (extra.some((name) => !parts.includes(name))) throw new Failure(`The parts are: ${parts.join(", ")}.`);
    await build();
    for (const name of extra.length > 0 ? extra : parts) await SLOW_TESTS[name]?.();
  },

  async "test:browsers"() {
    await build();
    testInEngines(extra);
  },

  async gallery() {
    await build();
    run(process.execPath, ["scripts/gallery/shoot.mjs", ...extra], await ensureBrowser());
  },

  async "gallery:docs"() {
    await build();
    run(process.execPath, ["scripts/gallery/docs.mjs"], await ensureBrowser());
  },

  async bench() {
    await build();
    run("cargo", ["build", "--locked", "--release"]);
    run(process.execPath, ["benches/run.mjs", ...extra], await ensureBrowser());
  },

  async check() {
    await prepare();
    ensureComponents(["rustfmt", "clippy"]);
    run("cargo", ["fmt", "--all", "--check"]);
    for (const features of [[], ["--workspace", "--all-features"]]) {
      run("cargo", ["clippy", "--locked", "--all-targets", ...features, "--", "-D", "warnings"]);
    }
    runPackage("@biomejs/biome", ["ci", "--error-on-warnings"]);
    runPackage("typescript", ["--project", "."]);
    runPackage("typescript", ["--project", "scripts"]);
  },

  format() {
    ensurePackages();
    run("cargo", ["fmt", "--all"]);
    runPackage("@biomejs/biome", ["check", "--write"]);
  },
};

try {
  const action = commands[command];
  if (!action) throw new Failure(`Unknown command. Use one of: ${Object.keys(commands).join(", ")}.`);
  await action();
} catch (error) {
  const expected = error instanceof Failure || /already in use/.test(String(error));
  if (!expected) throw error;
  console.error(`\n${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
