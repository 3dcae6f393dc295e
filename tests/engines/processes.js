// The programs behind one browser, and the folder that they may write to.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/**
 * Runs a program, and kills its whole process group once the program ends or standard input closes.
 * The system closes that pipe however the tests end, so even a killed run leaves no browser behind.
 */
const TETHER = 'exec 4<&0; (read _ <&4; kill -KILL 0) & "$@"; kill -KILL 0';

export class Processes {
  home = mkdtempSync(join(tmpdir(), "relayline-browser-"));
  /** All that the programs have printed, to explain a failed start. */
  log = "";
  #children = [];

  /** Returns the program's standard output. */
  start(program, args, settings = {}) {
    const env = { PATH: process.env.PATH, LANG: "C.UTF-8", HOME: this.home, TMPDIR: this.home, ...settings };
    const child = spawn("sh", ["-c", TETHER, "sh", program, ...args], { env, detached: true });
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (this.log += text));
    this.#children.push({ child, ended: once(child, "exit") });
    return child.stdout;
  }

  /** Repeats `attempt` until it succeeds, for as long as all programs run. */
  async whenReady(attempt) {
    for (;;) {
      if (this.#children.some(({ child }) => child.signalCode)) throw new Error(`A program ended:\n${this.log}`);
      try {
        return await attempt();
      } catch {
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
    }
  }

  async stop() {
    for (const { child, ended } of this.#children.toReversed()) {
      child.stdin.destroy();
      await ended;
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}
