// Proves that the packages work outside the checkout, from the last commit. It takes some minutes.
// It tries the npm that is first on PATH. A shared CARGO_TARGET_DIR saves most of the compiling.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { findOnPath, root, run, runPackage } from "./setup/shell.mjs";

const scratch = mkdtempSync(join(tmpdir(), "relayline-"));
const gitUrl = pathToFileURL(root).href.replace(/\/$/, "");

const PROGRAM = `import { type Result, solve } from "relayline";
const result: Result = solve({ target: 4n, agents: [{ position: 1, range: "2" }, { position: 2, range: 5 }] });
// @ts-expect-error: the types must reject this
export const wrong: number = result.verdict;
console.log(result.verdict, result.schedule.length);
`;

/** @param {string} name */
function emptyProject(name) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  return folder;
}

/** A PATH with Node and a shell, but no Rust. */
function withoutRust() {
  const folder = join(scratch, "path");
  mkdirSync(folder);
  for (const program of ["node", "npm", "npx", "sh"])
    symlinkSync(findOnPath(program) ?? program, join(folder, program));
  return { PATH: folder };
}

/** @type {(folder: string, env: Record<string, string>) => Promise<void>} */
async function checkInstalled(folder, env) {
  /** @type {(args: string[]) => string} */
  const node = (args) => execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  writeFileSync(join(folder, "use.ts"), PROGRAM);
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: [] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["use.ts"] }));
  runPackage("typescript", ["--project", folder]);
  assert.equal(node(["use.js"]), "feasible 2\n");

  const { build } = await import("vite");
  const output = { entryFileNames: "bundled.js" };
  await build({
    root: folder,
    configFile: false,
    logLevel: "error",
    build: { rolldownOptions: { input: join(folder, "use.ts"), output } },
  });
  assert.equal(node(["dist/bundled.js"]), "feasible 2\n");

  await checkServer("npx", ["--offline", "relayline"], folder, env);
}

/** @type {(program: string, args: string[], folder: string, env: Record<string, string>) => Promise<void>} */
async function checkServer(program, args, folder, env) {
  // In a group of its own, so that npx and the server end together.
  const server = spawn(program, args, {
    cwd: folder,
    env: { ...process.env, ...env, PORT: "0" },
    detached: true,
  });
  try {
    const [line] = await once(server.stdout, "data", { signal: AbortSignal.timeout(60_000) });
    const address = /http:\S+/.exec(`${line}`)?.[0] ?? "";
    const page = await (await fetch(address)).text();
    for (const path of ["relayline.html", /src="(.*?)"/.exec(page)?.[1]])
      assert.ok((await fetch(`${address}${path}`)).ok, path);
  } finally {
    if (server.pid) process.kill(-server.pid);
  }
}

/** @type {(name: string, options?: string[]) => string} */
function freshClone(name, options = []) {
  const folder = join(scratch, name);
  run("git", ["clone", "--quiet", ...options, root, folder]);
  return folder;
}

try {
  const clone = freshClone("clone");

  console.log("== cargo package");
  run("cargo", ["package", "--locked", "--package", "relayline"], {}, clone);

  console.log("== npm pack --dry-run");
  const report = execFileSync("npm", ["pack", "--dry-run", "--json"], { cwd: clone, encoding: "utf8" });
  assert.match(JSON.stringify(JSON.parse(report)), /dist\/relayline\.html/);

  console.log("== npm pack, installed without Rust");
  run("npm", ["pack", "--loglevel=warn", "--pack-destination", scratch], {}, clone);
  const tarball = join(scratch, readdirSync(scratch).find((name) => name.endsWith(".tgz")) ?? "");
  const [fromTarball, env] = [emptyProject("from-tarball"), withoutRust()];
  run("npm", ["install", "--offline", "--no-audit", tarball], env, fromTarball);
  await checkInstalled(fromTarball, env);

  console.log("== npm install from git");
  const fromGit = emptyProject("from-git");
  run("npm", ["install", "--no-audit", "--allow-git=root", `git+${gitUrl}`], {}, fromGit);
  await checkInstalled(fromGit, env);

  console.log("== npm install -g, from a checkout as Windows makes it");
  const [windows, prefix] = [freshClone("windows", ["--config", "core.autocrlf=true"]), join(scratch, "global")];
  // npm 12 builds the page only if it is allowed to.
  run("npm", ["install", "--global", ".", "--prefix", prefix, `--allow-scripts=${windows}`], {}, windows);
  await checkServer(join(prefix, "bin", "relayline-web"), [], scratch, env);

  console.log("== npm run check, in that checkout");
  run("npm", ["run", "check"], {}, windows);

  console.log("== cargo install from git");
  run("cargo", ["install", "--quiet", "--locked", "--git", gitUrl, "--root", join(scratch, "cargo")], {}, scratch);
  const answer = execFileSync(join(scratch, "cargo/bin/relayline"), ["solve", "-", "--target", "4"], {
    input: "1,2\n2,5\n",
    encoding: "utf8",
  });
  assert.match(answer, /^feasible/);
  console.log("All packages work.");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
