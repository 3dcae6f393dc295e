// Which Node and Rust the project needs. The figures live in package.json and Cargo.toml.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Failure, readJson, root, say } from "./shell.mjs";

/**
 * Whether `version` is in a range such as `^20.19.0 || >=24`. This runs before any package is installed.
 * @param {string} version
 * @param {string} range
 */
export function satisfies(version, range) {
  /** @type {(text: string) => number[]} */
  const numbers = (text) => (text.match(/\d+/g) ?? []).map(Number);
  const have = numbers(version);
  return range.split("||").some((choice) => {
    const least = numbers(choice);
    const lead = least.map((number, place) => (have[place] ?? 0) - number).find(Boolean) ?? 0;
    return lead >= 0 && (choice.includes(">=") || have[0] === least[0]);
  });
}

/** Stops on a Node that cannot build the page, and warns on one that only some other tool does not support. */
export function checkNode(version = process.versions.node) {
  const needed = readJson("package.json").engines.node;
  if (satisfies(version, needed)) return;
  const problem = `This is Node ${version}, but Relayline's tools need ${needed}. Get one from https://nodejs.org.`;
  const toBuild = readJson("package-lock.json").packages["node_modules/vite"].engines.node;
  if (!satisfies(version, toBuild)) throw new Failure(problem);
  say(`${problem} The page can be built with this one, but the tests may fail.`);
}

export function leastRust() {
  return /^rust-version = "(.*)"/m.exec(readFileSync(join(root, "Cargo.toml"), "utf8"))?.[1] ?? "";
}

/**
 * @param {string} about what `rustc --version` prints
 * @param {string} [advice]
 */
export function checkRust(about, advice = "") {
  const [version, least] = [/\d+\.\d+\.\d+/.exec(about)?.[0], leastRust()];
  if (version && !satisfies(version, `>=${least}`)) {
    throw new Failure(`Rust ${version} is too old: Relayline needs ${least} or newer. ${advice}`.trim());
  }
}
