// Finds a Rust toolchain that can compile to WebAssembly, and sets one up if there is none.

import { existsSync } from "node:fs";
import { hasApt } from "./debian.mjs";
import { buildDebianToolchain, cachedDebianToolchain } from "./debian-rust.mjs";
import { ask, Failure, output, runAside, say } from "./shell.mjs";
import { checkRust } from "./versions.mjs";

export const TARGET = "wasm32-unknown-unknown";

/** @typedef {{ cargo: string, env: import("./shell.mjs").Environment }} Toolchain */

/** @returns {Toolchain} */
export function wasmToolchain() {
  const about = advising("Relayline needs Rust. Get it from https://rustup.rs.", () => ask("cargo", ["--version"]));
  checkRust(about, "Run `rustup update`, or get Rust from https://rustup.rs.");
  const usual = { cargo: "cargo", env: {} };
  if (hasTarget()) return usual;
  const cached = cachedDebianToolchain(TARGET);
  if (cached) return cached;
  const advice = `Rust cannot compile to WebAssembly here. With Rust from https://rustup.rs, run \`rustup target add ${TARGET}\`.`;
  return advising(advice, () => {
    try {
      addTarget();
      return usual;
    } catch (error) {
      if (!(error instanceof Failure && hasApt())) throw error;
      say(error.message);
      return buildDebianToolchain(TARGET);
    }
  });
}

function hasTarget() {
  const folder = output("rustc", ["--print", "target-libdir", "--target", TARGET]);
  return folder !== undefined && existsSync(folder);
}

function addTarget() {
  say(`Adding Rust's ${TARGET} target…`);
  runAside("rustup", ["target", "add", TARGET]);
  if (!hasTarget()) throw new Failure("rustup added the target, but the first rustc on PATH is not rustup's.");
}

/** @param {("rustfmt" | "clippy")[]} components */
export function ensureComponents(components) {
  for (const component of components) {
    const subcommand = component === "rustfmt" ? "fmt" : component;
    if (output("cargo", [subcommand, "--version"])) continue;
    advising(`Install ${component} for your Rust, then try again.`, () =>
      runAside("rustup", ["component", "add", component]),
    );
  }
}

/**
 * Does `work`, and adds `advice` to its failure.
 * @type {<T>(advice: string, work: () => T) => T}
 */
function advising(advice, work) {
  try {
    return work();
  } catch (error) {
    throw error instanceof Failure ? new Failure(`${error.message}\n${advice}`) : error;
  }
}
