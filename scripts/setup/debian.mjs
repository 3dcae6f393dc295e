// For machines where rustup cannot add the wasm target: Debian's own Rust ships the source of the
// standard library, so the target can be compiled once and cached.

import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { Failure, findOnPath, output, run } from "./shell.mjs";

const RUSTC = "/usr/bin/rustc";
const CARGO = "/usr/bin/cargo";
const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "relayline");

export function hasApt() {
  return findOnPath("apt-get") !== undefined;
}

/** @param {string[]} packages */
export function aptInstall(packages) {
  const isRoot = process.getuid?.() === 0;
  const install = ["install", "-y", "--no-install-recommends", ...packages];
  if (!isRoot && !(process.stdin.isTTY && findOnPath("sudo"))) {
    throw new Failure(
      `Some system packages are missing. Run this, then try again:\n  sudo apt-get ${install.join(" ")}`,
    );
  }
  console.log(`Installing ${packages.join(", ")} with apt-get.${isRoot ? "" : " sudo may ask for your password."}`);
  for (const args of [["update"], install]) {
    if (isRoot) run("apt-get", args, { DEBIAN_FRONTEND: "noninteractive" });
    else run("sudo", ["apt-get", ...args]);
  }
}

/** Where the sysroot of Debian's compiler belongs, and the LLVM version that its linker must have. */
function describeCompiler() {
  const about = output(RUSTC, ["-vV"]) ?? "";
  const release = /^release: (\S+)/m.exec(about)?.[1];
  const llvm = /^LLVM version: (\d+)/m.exec(about)?.[1];
  return release && llvm ? { sysroot: join(CACHE, `sysroot-${release}`), llvm } : undefined;
}

/**
 * @param {string} target
 * @returns {import("./rust.mjs").Toolchain | undefined}
 */
export function cachedDebianToolchain(target) {
  const compiler = describeCompiler();
  const linker = compiler && findOnPath(`wasm-ld-${compiler.llvm}`);
  if (!compiler || !linker || !existsSync(compiler.sysroot)) return undefined;
  const prefix = `CARGO_TARGET_${target.toUpperCase().replaceAll("-", "_")}`;
  return {
    cargo: CARGO,
    env: {
      ...debianFirst(),
      [`${prefix}_LINKER`]: linker,
      CARGO_ENCODED_RUSTFLAGS: ["--sysroot", compiler.sysroot].join("\x1f"),
    },
  };
}

/**
 * @param {string} target
 * @returns {import("./rust.mjs").Toolchain}
 */
export function buildDebianToolchain(target) {
  console.log("rustup could not add it, so it will be built from Debian's Rust packages.");
  aptInstall(["rustc-web", "cargo-web", "rust-web-src"]);
  const compiler = describeCompiler();
  if (compiler) {
    aptInstall([`lld-${compiler.llvm}`]);
    if (!existsSync(compiler.sysroot)) buildSysroot(target, compiler.sysroot);
  }
  const toolchain = cachedDebianToolchain(target);
  if (!toolchain) throw new Failure(`Debian's packages did not provide a working ${RUSTC} and wasm linker.`);
  return toolchain;
}

/**
 * @param {string} target
 * @param {string} sysroot
 */
function buildSysroot(target, sysroot) {
  console.log("Compiling Rust's standard library for WebAssembly. This happens once…");
  mkdirSync(CACHE, { recursive: true });
  const scratch = mkdtempSync(join(CACHE, "build-"));
  try {
    const manifest = '[package]\nname = "empty"\nedition = "2021"\n[lib]\npath = "lib.rs"\n[workspace]\n';
    writeFileSync(join(scratch, "Cargo.toml"), manifest);
    writeFileSync(join(scratch, "lib.rs"), "");
    const env = {
      ...debianFirst(),
      RUSTC_BOOTSTRAP: "1",
      RUSTFLAGS: "-Cembed-bitcode=yes -Zforce-unstable-if-unmarked",
    };
    const args = ["build", "--release", "--target", target, "--target-dir", "out", "-Zbuild-std=std,panic_abort"];
    run(CARGO, args, env, scratch);
    const built = join(scratch, "out", target, "release", "deps");
    const libraries = join(scratch, "sysroot", "lib", "rustlib", target, "lib");
    mkdirSync(libraries, { recursive: true });
    for (const file of readdirSync(built).filter((name) => /^lib(?!empty-).*\.(rlib|rmeta)$/.test(name))) {
      copyFileSync(join(built, file), join(libraries, file));
    }
    // Moved last, so that an interrupted build is never taken for a whole one.
    renameSync(join(scratch, "sysroot"), sysroot);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function debianFirst() {
  return { PATH: `/usr/bin${delimiter}${process.env.PATH}`, RUSTC };
}
