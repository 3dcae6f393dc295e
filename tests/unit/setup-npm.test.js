// The real npm, on a small project with Relayline's set-up and a registry of its own.

import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { cpSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { readJson, root } from "../../scripts/setup/shell.mjs";
import { sandbox } from "./sandbox.js";

const PREPARE = `import { ensurePackages } from "./scripts/setup/packages.mjs";
ensurePackages();
await import("tool");`;

async function project() {
  const box = sandbox();
  const tool = { name: "tool", version: "1.0.0" };
  box.write("package/package.json", JSON.stringify(tool));
  box.write("package/index.js", "");
  const tarball = execFileSync("tar", ["-czf", "-", "package"], { cwd: box.path(".") });
  const server = createServer(({ url }, response) => {
    const versions = { "1.0.0": { ...tool, dist: { tarball: `${registry}tool.tgz` } } };
    response.end(url.endsWith(".tgz") ? tarball : JSON.stringify({ name: "tool", versions }));
  }).listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  const registry = `http://127.0.0.1:${server.address().port}/`;

  const { engines } = readJson("package.json");
  const manifest = { name: "small", version: "1.0.0", engines, devDependencies: { tool: "1.0.0" } };
  const packages = { "": manifest, "node_modules/tool": { version: "1.0.0", dev: true } };
  box.write("checkout/package.json", JSON.stringify({ ...manifest, scripts: { prepare: "node prepare.mjs" } }));
  box.write("checkout/package-lock.json", JSON.stringify({ lockfileVersion: 3, packages }));
  box.write("checkout/prepare.mjs", PREPARE);

  // Only the flag names the registry, so each test also shows that it reaches the inner npm.
  const env = { PATH: process.env.PATH, HOME: box.path("."), npm_config_update_notifier: "false" };
  const npm = (...args) => box.start("npm", [...args, "--no-audit", `--registry=${registry}`], env);
  return { ...box, npm };
}

describe.skipIf(process.platform === "win32")("the packages are installed", () => {
  test.each([
    "install --global . --prefix=../global --dangerously-allow-all-scripts",
    "install --location=global . --prefix=../global --dangerously-allow-all-scripts",
    "pack --dry-run",
    "run prepare --omit=dev --package-lock-only --install-strategy=linked",
  ])("under npm %s", async (command) => {
    const box = await project();
    expect(await box.npm(...command.split(" "))).toMatchObject({ ok: true });
    expect(box.has("checkout/node_modules/tool/index.js")).toBe(true);
  });

  test("without a word in the output of npm pack --json", async () => {
    const { stdout } = await (await project()).npm("pack", "--dry-run", "--json");
    expect(Object.values(JSON.parse(stdout))[0].name).toBe("small");
  });

  test("whatever the user's .npmrc says", async () => {
    const box = await project();
    box.write(".npmrc", "dry-run=true\nomit=dev\n");
    expect(await box.npm("run", "prepare")).toMatchObject({ ok: true });
  });

  test("again, after npm install --omit=dev took them away", async () => {
    const box = await project();
    expect(await box.npm("run", "prepare")).toMatchObject({ ok: true });
    expect(await box.npm("install", "--omit=dev")).toMatchObject({ ok: true });
    expect((await box.npm("run", "prepare")).stderr).not.toContain("Installing");
  });

  test("into the checkout, and a workspace around it keeps its own", async () => {
    const box = await project();
    box.write("package.json", '{ "workspaces": ["checkout"] }');
    box.write("node_modules/theirs/index.js", "");
    expect(await box.npm("run", "prepare", "--workspace=small")).toMatchObject({ ok: true });
    expect([box.has("node_modules/theirs"), box.has("checkout/node_modules/tool")]).toEqual([true, true]);
  });

  test("with the user's proxy, certificates and credentials, however they are spelled", async () => {
    const box = sandbox();
    const kept = ["NPM_CONFIG_HTTPS_PROXY", "npm_config_strict-ssl", "npm_config_@a:registry", "npm_config__auth"];
    const env = Object.fromEntries([...kept, "NPM_CONFIG_GLOBAL", "npm_config_json"].map((name) => [name, "x"]));
    box.write("checkout/node_modules/.keep", "");
    box.write("npm-cli.js", "console.log(Object.keys(process.env).filter((name) => /^npm_config/i.test(name)).join())");
    const code = 'import("./scripts/setup/packages.mjs").then((module) => module.ensurePackages())';
    const { stderr } = await box.start(process.execPath, ["-e", code], {
      ...env,
      npm_execpath: box.path("npm-cli.js"),
    });
    expect(stderr.trim().split("\n").at(-1).split(",")).toEqual(kept);
  });
});

test("a server that was installed without its page says so", async () => {
  const box = sandbox();
  cpSync(join(root, "package/serve.mjs"), box.path("checkout/package/serve.mjs"));
  const { ok, stderr } = await box.start(process.execPath, ["package/serve.mjs"], {});
  expect(ok).toBe(false);
  expect(stderr).toContain("npm run build");
});
