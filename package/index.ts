// What `import { solve } from "relayline"` gives.

import { fromBase64 } from "../www/solver/base64";
import { initSync, readFile, Solver, writeScheduleJson } from "../www/wasm/relayline";

/** The build puts the wasm here, in base64, so that no bundler has to find a second file. */
declare const WASM: string;

/** An exact decimal. Give a long one as a string or a bigint, since a number keeps about 15 digits. */
export type Exact = number | string | bigint;

export interface Instance {
  /** 0 if left out. */
  source?: Exact;
  target: Exact;
  /** Names default to a1, a2 and so on. */
  agents: readonly { name?: string; position: Exact; range: Exact }[];
}

/** Numbers of more than 15 digits come as strings. */
export interface Leg {
  agent: string;
  pickup: number | string;
  dropoff: number | string;
}

export interface Result {
  /** "unknown" means that the time or 1 GiB of memory ran out. */
  verdict: "feasible" | "infeasible" | "unknown";
  /** Empty unless the verdict is "feasible". */
  schedule: Leg[];
}

let isLoaded = false;

/**
 * Decides exactly whether the agents can relay a message from the source to the target.
 * It blocks until it is done, for at most about `timeout` seconds.
 *
 * @throws RangeError on bad input, with a message that names the cause.
 */
export function solve(instance: Instance, { timeout = 10 }: { timeout?: number } = {}): Result {
  if (!(timeout >= 0)) throw new RangeError(`The timeout is ${timeout}, but must be a number of seconds from 0 up.`);
  if (!isLoaded) initSync({ module: fromBase64(WASM) });
  isLoaded = true;
  const read = readFile(new TextEncoder().encode(JSON.stringify(instance, exactly)));
  if (!read) throw new RangeError("The instance has no target.");
  const solver = new Solver(() => {});
  try {
    solver.patch({ source: read.source, target: read.target, start: 0, removed: 0, added: [...read.agents] });
    const verdict = solver.verdict(timeout);
    return {
      verdict: verdict.kind,
      schedule: verdict.kind === "feasible" ? JSON.parse(writeScheduleJson(read, verdict.schedule)) : [],
    };
  } finally {
    solver.free();
  }
}

function exactly(key: string, value: unknown): unknown {
  if (typeof value === "number" && Number.isInteger(value) && !Number.isSafeInteger(value)) {
    throw new RangeError(`The ${key} ${value} may have been rounded already. Give it as a string or a bigint.`);
  }
  // As text, NaN is refused by name. JSON would turn it into null.
  return typeof value === "bigint" || typeof value === "number" ? String(value) : value;
}
