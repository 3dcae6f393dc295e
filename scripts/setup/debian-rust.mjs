// For machines where rustup cannot add the wasm target. Debian's Rust ships the source of the standard library,
// so the target can be compiled. Its packages conflict with `rustc` and `rustup`, so they are only unpacked,
// into the user's cache.

import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { installedPackages, privateApt } from "./debian.mjs";
import { ask, runAside, say } from "./shell.mjs";
import { checkRust, leastRust } from "./versions.mjs";

/** @typedef {import("./rust.mjs").Toolchain} Toolchain */

const CACHE = resolve(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "relayline");
/** Named by the version needed, so that a compiler which has become too old is not found. */
const HOME = join(CACHE, `rust-for-${leastRust()}`);
/** These must match each other, so they are unpacked even if the machine has some version of them. */
const TOOLCHAIN_PACKAGE = /rust|cargo|lld|llvm/;

/**
 * @param {string} target
 * @returns {Toolchain | undefined}
 */
export function cachedDebianToolchain(target) {
  return existsSync(HOME) ? toolchainIn(HOME, target) : undefined;
}

/**
 * @param {string} target
 * @returns {Toolchain}
 */
export function buildDebianToolchain(target) {
  say(`Unpacking Debian's Rust into ${CACHE} instead. Nothing is installed on the system.`);
  mkdirSync(CACHE, { recursive: true });
  const scratch = mkdtempSync(join(CACHE, "build-"));
  try {
    const usr = unpackToolchain(target, scratch);
    buildStandardLibrary(usr, target, scratch);
    for (const bulk of ["src", "share"]) rmSync(join(usr, bulk), { recursive: true, force: true });
    // Moved last, so that an interrupted build is never taken for a whole one. Another build may have been faster.
    if (!existsSync(HOME)) renameSync(usr, HOME);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return toolchainIn(HOME, target);
}

/**
 * @param {string} usr a folder laid out like /usr
 * @param {string} target
 * @returns {Toolchain}
 */
function toolchainIn(usr, target) {
  const libraries = readdirSync(join(usr, "lib"))
    .filter((name) => name.includes("-linux-"))
    .map((name) => join(usr, "lib", name));
  return {
    cargo: join(usr, "bin", "cargo"),
    env: {
      RUSTC: join(usr, "bin", "rustc"),
      LD_LIBRARY_PATH: [...libraries, process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter),
      [`CARGO_TARGET_${target.toUpperCase().replaceAll("-", "_")}_LINKER`]: join(usr, "bin", "wasm-ld"),
    },
  };
}

/** @type {(target: string, scratch: string) => string} */
function unpackToolchain(target, scratch) {
  const [apt, installed, usr] = [privateApt(join(scratch, "packages")), installedPackages(), join(scratch, "usr")];
  const rust = apt.withDependencies(["rustc-web", "cargo-web", "rust-web-src"]);
  // The linker must be of the compiler's LLVM.
  const llvm = /\blibllvm(\d+)/.exec(rust.join(" "))?.[1];
  const all = new Set([...rust, ...apt.withDependencies([`lld-${llvm}`])]);
  const lacking = [...all].filter((name) => TOOLCHAIN_PACKAGE.test(name) || !installed.has(name));
  apt.unpack(lacking, scratch);
  symlinkSync(`wasm-ld-${llvm}`, join(usr, "bin", "wasm-ld"));
  checkRust(ask(join(usr, "bin", "rustc"), ["--version"], toolchainIn(usr, target).env));
  return usr;
}

/** @type {(usr: string, target: string, scratch: string) => void} */
function buildStandardLibrary(usr, target, scratch) {
  say("Compiling Rust's standard library for WebAssembly. This happens once…");
  const manifest = '[package]\nname = "empty"\nedition = "2021"\n[lib]\npath = "lib.rs"\n';
  const crate = join(scratch, "empty");
  mkdirSync(crate);
  writeFileSync(join(crate, "Cargo.toml"), `${manifest}[workspace]\n`);
  writeFileSync(join(crate, "lib.rs"), "");
  const { cargo, env } = toolchainIn(usr, target);
  const unstable = { RUSTC_BOOTSTRAP: "1", RUSTFLAGS: "-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" };
  const args = ["build", "--release", "--target", target, "--target-dir", "out", "-Zbuild-std=std,panic_abort"];
  runAside(cargo, args, { ...env, ...unstable }, crate);
  const built = join(crate, "out", target, "release", "deps");
  const libraries = join(usr, "lib", "rustlib", target, "lib");
  mkdirSync(libraries, { recursive: true });
  for (const file of readdirSync(built).filter((name) => /^lib(?!empty-).*\.(rlib|rmeta)$/.test(name))) {
    copyFileSync(join(built, file), join(libraries, file));
  }
}
