import { join } from "node:path";
import { root, run, unlessDone } from "./shell.mjs";

/** Installs the npm packages of the lock file, unless they are there. */
export function ensurePackages() {
  unlessDone(join(root, "node_modules", ".installed"), [join(root, "package-lock.json")], () => {
    console.log("Installing npm packages…");
    const args = ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"];
    // npm tells its scripts where it lives. On Windows, `npm` alone is not a program.
    const npm = process.env.npm_execpath;
    if (npm?.endsWith("npm-cli.js")) run(process.execPath, [npm, ...args]);
    else run("npm", args);
  });
}
