// The messages between the page and the worker.

import type { Attempt, Patch, Progress, TableResult, Verdict } from "../wasm/relayline";

export interface Results {
  verdict?: Verdict;
  /** Only for an infeasible instance. */
  attempt?: Attempt;
  table?: TableResult;
}

export type Task = keyof Results;

export type Request =
  | { kind: "start"; module: WebAssembly.Module }
  | { kind: "solve"; patch: Patch | undefined; tasks: Task[]; seconds: number };

export type Reply =
  { kind: "progress"; progress: Progress } | { kind: "done"; results: Results } | { kind: "failed"; message: string };
