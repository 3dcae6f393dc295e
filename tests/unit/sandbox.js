// A scratch checkout that holds the set-up scripts, and a PATH that holds only the mocks that a test writes.

import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { root } from "../../scripts/setup/shell.mjs";

export function sandbox() {
  const folder = mkdtempSync(join(tmpdir(), "relayline test "));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = (name) => join(folder, name);
  for (const name of ["scripts/setup", "Cargo.toml", "package.json", "package-lock.json"]) {
    cpSync(join(root, name), path(`checkout/${name}`), { recursive: true });
  }

  function write(name, text, mode) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text, { mode });
  }

  function start(program, args, env, cwd = path("checkout")) {
    return new Promise((resolve) => {
      execFile(program, args, { cwd, env }, (error, stdout, stderr) => resolve({ ok: !error, stdout, stderr }));
    });
  }

  return {
    path,
    write,
    start,
    has: (name) => existsSync(path(name)),

    /** Puts a shell script on the PATH, and logs its calls. */
    mock(name, script = "") {
      write(`bin/${name}`, `#!/bin/sh\nPATH=/usr/bin:/bin\necho "${name} $*" >> "$HOME/calls"\n${script}\n`, 0o755);
    },

    calls: () => (existsSync(path("calls")) ? readFileSync(path("calls"), "utf8").trim().split("\n") : []),

    /** Evaluates `call` on a set-up module, as the user `uid`. */
    call(module, call, uid = 0) {
      const code = `process.getuid = () => ${uid};
        const module = await import("./scripts/setup/${module}.mjs");
        try { console.log(JSON.stringify(module.${call})); }
        catch (error) { console.error(error.message); process.exitCode = 1; }`;
      const env = { PATH: path("bin"), HOME: folder, XDG_CACHE_HOME: path("cache") };
      return start(process.execPath, ["--input-type=module", "--eval", code], env);
    },
  };
}
