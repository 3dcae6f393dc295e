// Installs the npm packages, also from inside another npm command: `npm pack` and `npm install` run `prepare`.

import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { readJson, root, runAside, say, unlessDone } from "./shell.mjs";
import { checkNode } from "./versions.mjs";

/** The settings that say how to reach a registry. Scopes and credentials start with `@`, `/` or `_`. */
const KEPT_SETTINGS = [
  /^[@/_]/,
  /^(registry|replace-registry-host|userconfig|globalconfig)$/,
  /^(proxy|https-proxy|noproxy|local-address|maxsockets|fetch-.*)$/,
  /^(ca|cafile|cert|key|strict-ssl)$/,
  /^(cache|offline|prefer-offline|prefer-online)$/,
];

/** These outrank an .npmrc. Without the last, npm would empty the node_modules of a workspace around the checkout. */
const FLAGS = ["--include=dev", "--include=optional", "--no-global", "--no-dry-run", "--no-workspaces"];

/** Installs the npm packages of the lock file, unless they are there. */
export function ensurePackages() {
  checkNode();
  const stamp = join(root, "node_modules", ".installed");
  if (!areAllThere()) rmSync(stamp, { force: true });
  unlessDone(stamp, [join(root, "package-lock.json")], () => {
    say("Installing npm packages…");
    const args = ["ci", ...FLAGS, "--ignore-scripts", "--no-audit", "--no-fund"];
    // npm tells its scripts where it lives. On Windows, `npm` alone is not a program.
    const npm = process.env.npm_execpath;
    if (npm?.endsWith("npm-cli.js")) runAside(process.execPath, [npm, ...args], withoutOuterFlags());
    else runAside("npm", args, withoutOuterFlags());
  });
}

/** npm hands all its flags to a script as variables, so an inner npm would obey `--global` or `--dry-run` too. */
function withoutOuterFlags() {
  const leaks = Object.keys(process.env).filter((name) => {
    const setting = /^npm_config_(.+)/.exec(name.toLowerCase())?.[1]?.replace(/(?!^)_/g, "-");
    return setting && !KEPT_SETTINGS.some((pattern) => pattern.test(setting));
  });
  return Object.fromEntries(leaks.map((name) => [name, undefined]));
}

/** `npm install --omit=dev` takes packages away, but leaves the stamp. */
function areAllThere() {
  /** @type {Record<string, { optional?: true, os?: string[], cpu?: string[], libc?: string[] }>} */
  const packages = readJson("package-lock.json").packages;
  return Object.entries(packages).every(([folder, { optional, os, cpu, libc }]) => {
    const isForThisMachine = os?.includes(process.platform) && cpu?.includes(process.arch) && !libc;
    return (optional && !isForThisMachine) || existsSync(join(root, folder));
  });
}
