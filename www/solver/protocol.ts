// The messages between the page and the worker.

import type { Attempt, Family, Instance, Patch, Progress, TableResult, Trace, Verdict } from "../wasm/relayline";

export interface Results {
  verdict?: Verdict;
  /** Only for an infeasible instance. */
  attempt?: Attempt;
  table?: TableResult;
  /** Also comes unasked, in place of a table that is too large. */
  trace?: Trace;
}

export type Task = keyof Results;

/** Making an instance can take seconds, so it gets a worker of its own. */
export type Errand =
  | { kind: "read"; bytes: Uint8Array; target: string | undefined }
  | { kind: "generate"; family: Family; agents: number; seed: number };

export type Request =
  | { kind: "start"; bytes: Uint8Array<ArrayBuffer> }
  | { kind: "solve"; patch: Patch | undefined; tasks: Task[]; seconds: number }
  | Errand;

type Failure = { kind: "failed"; message: string };

export type Reply = { kind: "progress"; progress: Progress } | { kind: "done"; results: Results } | Failure;

/** Without an instance, the file still needs a target. */
export type ErrandReply = { kind: "made"; instance: Instance | undefined } | Failure;
