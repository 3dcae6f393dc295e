import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../../scripts/setup/shell.mjs";
import { sandbox } from "./sandbox.js";

const REASON = "error: the proxy refused the connection";

/** Like apt, it removes a conflicting package unless it is told not to. */
const APT_WITH_CONFLICT = `case "$*" in
  *--no-remove*) echo "E: Packages need to be removed but remove is disabled." >&2; exit 100;;
  install*) touch "$HOME/removed";;
esac`;

/** A machine with Rust but no wasm target, whose rustup fails. */
function offlineRust() {
  const box = sandbox();
  box.mock("cargo", "echo cargo 1.95.0");
  box.mock("rustc", 'echo "$HOME/target"');
  box.mock("rustup", `echo "${REASON}" >&2; exit 1`);
  return box;
}

/** Adds an apt that offers Rust `version`. The user has Debian's rustup, which conflicts with it. */
function withDebian(box, version) {
  const plan = ["libc6", "libgit2", "libllvm22", "rustc-web", "cargo-web"].join(" ");
  box.mock(
    "apt-get",
    `case "$*" in
      *--simulate*lld-22) echo "Inst lld-22 (1)";;
      *--simulate*) printf "Inst %s (1)\\n" ${plan};;
      download*) touch rust.deb;;
    esac`,
  );
  box.mock("dpkg-query", 'printf "installed %s\\n" libc6 libllvm22 rustup; echo "config-files libgit2"');
  box.mock("dpkg-deb", 'cp -R "$HOME/deb/usr" "$3"');
  const built = "out/wasm32-unknown-unknown/release/deps";
  box.write("deb/usr/bin/cargo", `#!/bin/sh\n/bin/mkdir -p ${built}; : > ${built}/libstd-1.rlib`, 0o755);
  box.write("deb/usr/bin/rustc", `#!/bin/sh\necho rustc ${version}`, 0o755);
  box.write("deb/usr/lib/x86_64-linux-gnu/libLLVM.so", "");
  return box;
}

describe.skipIf(process.platform === "win32")("set-up", () => {
  test("asks no more than rustup when rustup works", async () => {
    const box = withDebian(offlineRust(), "1.96.0");
    box.mock("rustup", 'mkdir "$HOME/target"');
    expect(JSON.parse((await box.call("rust", "wasmToolchain()")).stdout).cargo).toBe("cargo");
    expect(box.calls().filter((call) => /^(apt|dpkg)/.test(call))).toEqual([]);
  });

  test("shows why rustup failed, and what to do", async () => {
    const { ok, stderr } = await offlineRust().call("rust", "wasmToolchain()");
    expect(ok).toBe(false);
    expect(stderr).toContain(REASON);
    expect(stderr).toContain("run `rustup target add wasm32-unknown-unknown`");
  });

  test.each([0, 1000])("unpacks Debian's Rust once and installs nothing, as user %i", async (uid) => {
    const box = withDebian(offlineRust(), "1.96.0");
    const { stdout, stderr } = await box.call("rust", "wasmToolchain()", uid);
    expect(stderr).toContain(REASON);
    const { cargo, env } = JSON.parse(stdout);
    expect(cargo).toContain(box.path("cache/relayline"));
    expect(readdirSync(join(env.RUSTC, "../../lib/rustlib/wasm32-unknown-unknown/lib"))).toEqual(["libstd-1.rlib"]);

    const aptCalls = () => box.calls().filter((call) => call.startsWith("apt-get"));
    const first = aptCalls();
    expect(first.filter((call) => !/^apt-get (update|download|install .*--simulate) /.test(call))).toEqual([]);
    expect(first.at(-1)).toMatch(/apt\.conf libgit2 libllvm22 rustc-web cargo-web lld-22$/);
    expect((await box.call("rust", "wasmToolchain()", uid)).stdout).toBe(stdout);
    expect(aptCalls()).toEqual(first);
  });

  test("keeps nothing of a Debian Rust that is too old", async () => {
    const box = withDebian(offlineRust(), "1.85.0");
    expect((await box.call("rust", "wasmToolchain()")).stderr).toMatch(/1\.85\.0 is too old.*\n.*rustup target add/);
    expect(readdirSync(box.path("cache/relayline"))).toEqual([]);
  });

  test.each([
    ["echo cargo 1.65.0", "Rust 1.65.0 is too old"],
    ['echo "no default toolchain is configured" >&2; exit 1', "no default toolchain"],
    [undefined, "cargo was not found"],
  ])("names what is wrong with the user's Rust, and leaves it alone: %s", async (cargo, message) => {
    const box = withDebian(sandbox(), "1.96.0");
    if (cargo) box.mock("cargo", cargo);
    const { ok, stderr } = await box.call("rust", "wasmToolchain()");
    expect(ok).toBe(false);
    expect(stderr).toContain(message);
    expect(box.calls().filter((call) => !call.startsWith("cargo"))).toEqual([]);
  });

  test("shows why rustup could not add a component", async () => {
    const box = offlineRust();
    box.mock("cargo", "exit 1");
    expect((await box.call("rust", 'ensureComponents(["clippy"])')).stderr).toMatch(/proxy refused.*Install clippy/s);
  });

  test("stops at a conflict between system packages, and removes none", async () => {
    const box = sandbox();
    box.mock("apt-get", APT_WITH_CONFLICT);
    const { ok, stderr } = await box.call("debian", 'aptInstall(["chromium"])');
    expect([ok, box.has("removed")]).toEqual([false, false]);
    expect(stderr).toMatch(/remove is disabled.*could not install chromium/s);
  });

  test("without root, advises a command that removes nothing either", async () => {
    const box = sandbox();
    box.mock("apt-get");
    const { stderr } = await box.call("debian", 'aptInstall(["chromium"])', 1000);
    expect(stderr).toMatch(/sudo apt-get install .*--no-remove .*chromium/);
    expect(box.calls()).toEqual([]);
  });

  test("has one file that starts apt", () => {
    // Playwright's two options run apt-get without --no-remove.
    const startsApt = /["'`](apt|apt-get|install-deps|--with-deps)["'`]/;
    const scripts = readdirSync(join(root, "scripts"), { recursive: true }).filter((name) => name.endsWith(".mjs"));
    const starting = scripts.filter((name) => startsApt.test(readFileSync(join(root, "scripts", name), "utf8")));
    expect(starting).toEqual(["setup/debian.mjs"]);
  });
});
