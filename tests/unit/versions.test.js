import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import semver from "semver";
import { expect, test } from "vitest";
import { readJson, root } from "../../scripts/setup/shell.mjs";
import { leastRust, satisfies } from "../../scripts/setup/versions.mjs";
import { sandbox } from "./sandbox.js";

const NODE = readJson("package.json").engines.node;
const { packages } = readJson("package-lock.json");
const README = readFileSync(join(root, "README.md"), "utf8").replace(/\s+/g, " ");

/** What each package demands of Node. Those for the processor "wasm32" are for Node in a browser. */
const DEMANDS = Object.entries(packages)
  .filter(([name, { engines, cpu }]) => name && engines?.node && !cpu?.includes("wasm32"))
  .map(([name, { engines }]) => [name, engines.node]);
const VERSIONS = Array.from({ length: 16 * 30 }, (_, index) => `${16 + Math.floor(index / 30)}.${index % 30}.0`);

test("engines names exactly the Nodes that every tool of the lock file accepts", () => {
  expect(DEMANDS.filter(([, range]) => !semver.subset(NODE, range))).toEqual([]);
  const accepted = VERSIONS.filter((version) => DEMANDS.every(([, range]) => semver.satisfies(version, range)));
  expect(VERSIONS.filter((version) => semver.satisfies(version, NODE))).toEqual(accepted);
});

test("the scripts read a range as npm does", () => {
  for (const range of [NODE, packages["node_modules/vite"].engines.node]) {
    const differing = VERSIONS.filter((version) => satisfies(version, range) !== semver.satisfies(version, range));
    expect(differing).toEqual([]);
  }
});

test("the README states the versions of package.json and Cargo.toml", () => {
  expect(README).toContain(`Node \`${NODE}\``);
  expect(README).toContain(`(https://rustup.rs) ${leastRust()}+`);
});

test.each([
  ["18.20.8", false],
  ["20.18.3", false],
  ["21.7.3", false],
  ["22.11.0", false],
  ["23.11.0", true],
])("on Node %s the scripts name the versions needed (and go on: %s)", async (version, goesOn) => {
  const { ok, stderr } = await sandbox().call("versions", `checkNode("${version}")`);
  expect(stderr).toContain(`This is Node ${version}, but Relayline's tools need ${NODE}.`);
  expect(ok).toBe(goesOn);
});

test("no crate in use demands a newer Rust than Cargo.toml states", () => {
  const cargo = (...args) => execFileSync("cargo", args, { cwd: root, encoding: "utf8", maxBuffer: 2 ** 26 });
  const platforms = [/^host: (\S+)/m.exec(cargo("-vV"))[1], "wasm32-unknown-unknown"];
  const filters = platforms.map((name) => `--filter-platform=${name}`);
  const crates = JSON.parse(cargo("metadata", "--format-version=1", "--locked", "--all-features", ...filters)).packages;
  const stating = crates.filter(({ rust_version }) => rust_version);
  expect(stating.length).toBeGreaterThan(20);
  const newer = stating.filter(({ rust_version }) =>
    semver.gt(semver.coerce(rust_version), semver.coerce(leastRust())),
  );
  expect(newer.map(({ name, rust_version }) => `${name} needs ${rust_version}`)).toEqual([]);
});
