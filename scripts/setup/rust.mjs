// Finds a Rust toolchain that can compile to WebAssembly, and sets one up if there is none.

import { existsSync } from "node:fs";
import { buildDebianToolchain, cachedDebianToolchain, hasApt } from "./debian.mjs";
import { Failure, output, run } from "./shell.mjs";

export const TARGET = "wasm32-unknown-unknown";

/** @typedef {{ cargo: string, env: import("./shell.mjs").Environment }} Toolchain */

/** @returns {Toolchain} */
export function wasmToolchain() {
  if (!output("cargo", ["--version"])) throw new Failure("Rust is not installed. Get it from https://rustup.rs.");
  const usual = { cargo: "cargo", env: {} };
  if (hasTarget()) return usual;
  const cached = cachedDebianToolchain(TARGET);
  if (cached) return cached;
  console.log(`Adding Rust's ${TARGET} target…`);
  if (output("rustup", ["target", "add", TARGET]) !== undefined && hasTarget()) return usual;
  if (hasApt()) return buildDebianToolchain(TARGET);
  throw new Failure(
    `Rust cannot compile to WebAssembly here. Install Rust with rustup and run \`rustup target add ${TARGET}\`.`,
  );
}

function hasTarget() {
  const folder = output("rustc", ["--print", "target-libdir", "--target", TARGET]);
  return folder !== undefined && existsSync(folder);
}

/** @param {("rustfmt" | "clippy")[]} components */
export function ensureComponents(components) {
  for (const component of components) {
    const subcommand = component === "rustfmt" ? "fmt" : component;
    if (!output("cargo", [subcommand, "--version"])) run("rustup", ["component", "add", component]);
  }
}
