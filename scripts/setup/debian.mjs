// Debian's packages: installing them without removing any, or unpacking them without installing.

import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ask, Failure, findOnPath, runAside, say } from "./shell.mjs";

/** With `--no-remove`, apt stops at a conflict. Otherwise `-y` would let it remove the package that is in the way. */
const INSTALL = ["install", "-y", "--no-remove", "--no-upgrade", "--no-install-recommends"];

export function hasApt() {
  return findOnPath("apt-get") !== undefined;
}

/** @param {string[]} packages */
export function aptInstall(packages) {
  const isRoot = process.getuid?.() === 0;
  const install = [...INSTALL, ...packages];
  if (!isRoot && !(process.stdin.isTTY && findOnPath("sudo"))) {
    throw new Failure(
      `Some system packages are missing. Run this, then try again:\n  sudo apt-get ${install.join(" ")}`,
    );
  }
  say(`Installing ${packages.join(", ")} with apt-get.${isRoot ? "" : " sudo may ask for your password."}`);
  try {
    for (const args of [["update"], [...install, "-o", "DPkg::Lock::Timeout=600"]]) {
      if (isRoot) runAside("apt-get", args, { DEBIAN_FRONTEND: "noninteractive" });
      else runAside("sudo", ["apt-get", ...args]);
    }
  } catch {
    throw new Failure(
      `apt-get could not install ${packages.join(", ")}, and says why above. Set-up never removes a package, ` +
        "so if one of yours is in the way, the choice is yours. Install these yourself, then try again.",
    );
  }
}

/**
 * An apt that keeps its lists in `folder`, and believes that nothing is installed. So it needs no root, and
 * nothing on the machine can conflict with what it fetches.
 * @param {string} folder
 */
export function privateApt(folder) {
  const [lists, downloads, settings] = [join(folder, "lists"), join(folder, "downloads"), join(folder, "apt.conf")];
  mkdirSync(join(lists, "partial"), { recursive: true });
  const lines = [
    `Dir::State::lists "${lists}";`,
    `Dir::Cache "${folder}";`,
    'Dir::State::status "/dev/null";',
    // The machine's hooks look after the machine's lists, and some clear its cache.
    ...["Pre-Invoke", "Post-Invoke", "Post-Invoke-Success"].map((hook) => `#clear APT::Update::${hook};`),
  ];
  writeFileSync(settings, `${lines.join("\n")}\n`);
  runAside("apt-get", ["update", "-c", settings]);

  return {
    /**
     * The names of `packages` and of all that they depend on.
     * @param {string[]} packages
     */
    withDependencies(packages) {
      const plan = ask("apt-get", [...INSTALL, "--simulate", "-c", settings, ...packages]);
      return plan.match(/(?<=^Inst )\S+/gm) ?? [];
    },

    /**
     * @param {string[]} packages
     * @param {string} destination
     */
    unpack(packages, destination) {
      mkdirSync(downloads);
      runAside("apt-get", ["download", "-c", settings, ...packages], {}, downloads);
      for (const file of readdirSync(downloads))
        runAside("dpkg-deb", ["--extract", join(downloads, file), destination]);
      rmSync(downloads, { recursive: true });
    },
  };
}

export function installedPackages() {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: this is dpkg's syntax
  const list = ask("dpkg-query", ["--show", "--showformat=${db:Status-Status} ${Package}\n"]);
  return new Set(list.match(/(?<=^installed )\S+/gm));
}
