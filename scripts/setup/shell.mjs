// Running programs, and remembering which work is already done.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** @typedef {Record<string, string | undefined>} Environment Changes to the variables. `undefined` unsets one. */

/** An error whose message says all that the user needs. */
export class Failure extends Error {}

/**
 * Reports on set-up. Standard output is left to the command that the user ran, such as `npm pack --json`.
 * @param {string} message
 */
export function say(message) {
  console.error(message);
}

/** @type {(program: string, args: string[], env: Environment, cwd: string, stdout: "inherit" | "pipe" | 2) => string} */
function start(program, args, env, cwd, stdout) {
  const { status, error, output } = spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ["inherit", stdout, "inherit"],
    encoding: "utf8",
  });
  if (status === 0) return output[1] ?? "";
  if (error && "code" in error && error.code === "ENOENT") throw new Failure(`${program} was not found.`);
  throw new Failure(`Failed: ${program} ${args.join(" ")}${error ? ` (${error.message})` : ""}`);
}

/** @type {(program: string, args: string[], env?: Environment, cwd?: string) => void} */
export function run(program, args, env = {}, cwd = root) {
  start(program, args, env, cwd, "inherit");
}

/**
 * Runs a step of set-up. Like `say`, it prints only on standard error.
 * @type {typeof run}
 */
export function runAside(program, args, env = {}, cwd = root) {
  start(program, args, env, cwd, 2);
}

/**
 * What a program prints. If it fails, the user sees why.
 * @type {(program: string, args: string[], env?: Environment) => string}
 */
export function ask(program, args, env = {}) {
  return start(program, args, env, root, "pipe");
}

/**
 * What a program prints, or undefined if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 */
export function output(program, args) {
  const { status, stdout } = spawnSync(program, args, { cwd: root, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * Runs an npm package's program through Node, which needs no shell on any platform.
 * @param {string} name
 * @param {string[]} args
 * @param {Environment} [env]
 * @param {string} [program] which one, if the package has several
 */
export function runPackage(name, args, env, program) {
  const folder = join(root, "node_modules", name);
  /** @type {{ bin: Record<string, string> }} */
  const { bin } = readJson(join("node_modules", name, "package.json"));
  const script = program ? bin[program] : Object.values(bin)[0];
  run(process.execPath, [join(folder, script ?? ""), ...args], env);
}

/** @param {string} file relative to the checkout */
export function readJson(file) {
  return JSON.parse(readFileSync(join(root, file), "utf8"));
}

/** @param {string} program without the ending, such as `.exe`, that Windows lists in `PATHEXT` */
export function findOnPath(program) {
  const endings = [...(process.env.PATHEXT?.toLowerCase().split(";") ?? []), ""];
  return (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => endings.map((ending) => join(folder, program + ending)))
    .find(existsSync);
}

/**
 * Does `work` unless `stamp` shows that it was done for this very content of `inputs`.
 * @param {string} stamp
 * @param {string[]} inputs
 * @param {() => void} work
 */
export function unlessDone(stamp, inputs, work) {
  const hash = createHash("sha256");
  for (const input of inputs) hash.update(readFileSync(input));
  const digest = hash.digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  work();
  writeFileSync(stamp, digest);
}
