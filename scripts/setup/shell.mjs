// Running programs, and remembering which work is already done.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** @typedef {Record<string, string>} Environment */

/** An error whose message says all that the user needs. */
export class Failure extends Error {}

/**
 * @param {string} program
 * @param {string[]} args
 * @param {Environment} [env]
 * @param {string} [cwd]
 */
export function run(program, args, env = {}, cwd = root) {
  const { status, error } = spawnSync(program, args, { cwd, stdio: "inherit", env: { ...process.env, ...env } });
  if (status !== 0) throw new Failure(`Failed: ${program} ${args.join(" ")}${error ? ` (${error.message})` : ""}`);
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
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const script = program ? bin[program] : Object.values(bin)[0];
  run(process.execPath, [join(folder, script ?? ""), ...args], env);
}

/** @param {string} program */
export function findOnPath(program) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, program))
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
