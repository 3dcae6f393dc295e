// The messages between the page and the worker.

import type {
  Attempt,
  BarsResult,
  Choices,
  Family,
  Instance,
  Leg,
  Partition,
  Patch,
  Plan,
  Progress,
  Reading,
  Solver,
  TableResult,
  Tally,
  Trace,
  Verdict,
  VerdictChange,
} from "../wasm/relayline";

export interface Results {
  verdict?: Verdict;
  /** The order that gets the message furthest. Only an infeasible instance has one. */
  attempt?: Attempt;
  /** The paper's table, entry by entry. */
  table?: TableResult;
  /** The same table with one bar for each set of agents. */
  bars?: BarsResult;
  /** The sparse scan. It also comes unasked, in place of a table or bars that are too large. */
  trace?: Trace;
}

export type ResultName = keyof Results;

/** The results as a worker sends them, with the verdict as a change to its last one. See `patch.ts`. */
export type SentResults = Omit<Results, "verdict"> & { change?: VerdictChange };

type Method =
  | "attempt"
  | "gamma"
  | "repair"
  | "greedy"
  | "twiceTheRange"
  | "review"
  | "link"
  | "leeway"
  | "endLeeway"
  | "bottleneck";

/** A method of the solver, and its arguments. */
export type Question = { [M in Method]: [M, ...Parameters<Solver[M]>] }[Method];
export type AnswerTo<Q extends Question> = ReturnType<Solver[Q[0]]>;

/** A job that computes some of the `Results`, each within `seconds`. */
export interface Pass {
  kind: "solve";
  wanted: ResultName[];
  seconds: number;
  isQuick: boolean;
  /** The schedule that a scan is to read off its table, if an earlier pass has found it. */
  schedule: Leg[] | undefined;
}

/** One request for a worker. */
export type Job =
  | Pass
  | { kind: "ask"; question: Question }
  | /** Only takes in the instance. */ { kind: "hold" }
  | { kind: "read"; bytes: Uint8Array; choices: Choices }
  | { kind: "generate"; family: Family; agents: number; seed: number }
  | { kind: "draw"; plan: Plan; cell: number; trial: number }
  | /** The next trials of an experiment's cell, up to `goal` in all. */ {
      kind: "trials";
      plan: Plan;
      cell: number;
      tally: Tally;
      goal: number;
    };

/** A file may hold the input of a reduction in place of an instance. */
export type FileContents = Reading | { kind: "partition"; partition: Partition };

/** What a worker gives back for a job of this kind. */
export type ResultOf<J extends Job> = J extends { question: infer Q extends Question }
  ? AnswerTo<Q>
  : {
      solve: Results;
      ask: unknown;
      hold: undefined;
      read: FileContents;
      generate: Instance;
      draw: Instance;
      trials: Tally;
    }[J["kind"]];

export type PageMessage =
  { kind: "start"; bytes: Uint8Array<ArrayBuffer>; searchBytes: number } | (Job & { patch: Patch | undefined });

export type WorkerMessage =
  | { kind: "progress"; progress: Progress }
  | /** `bytes` is the memory that the worker holds. */ { kind: "done"; result: unknown; bytes: number }
  | { kind: "failed"; message: string };
