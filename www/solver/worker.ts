// The script of a worker. It runs the Rust solver off the page's thread, one job for each message.

import { type Choices, generate, initSync, readPartition, readWithAccount, reduce, Solver } from "../wasm/relayline";
import type { FileContents, Job, PageMessage, Pass, SentResults, WorkerMessage } from "./protocol";
import { withTrials } from "./trials";

let solver: Solver;
let memory: WebAssembly.Memory;

const reply = (message: WorkerMessage): void => postMessage(message);

/** Reads a file as an instance. If it holds none, it may hold the input of a reduction instead. */
function read(bytes: Uint8Array, choices: Choices): FileContents {
  const partition = (): FileContents | undefined => {
    const found = readPartition(bytes);
    // `reduce` throws for a bad input. So the file is refused here, before the page leaves its screen to open it.
    if (found) reduce(found);
    return found && { kind: "partition", partition: found };
  };
  try {
    const reading = readWithAccount(bytes, choices);
    return ("sample" in reading && partition()) || reading;
  } catch (error) {
    const found = error instanceof RangeError && partition();
    if (!found) throw error;
    return found;
  }
}

function solve({ wanted, seconds, isQuick, schedule }: Pass): SentResults {
  const results: SentResults = {};
  if (schedule) solver.adopt(schedule);
  if (wanted.includes("verdict")) results.change = solver.verdictChange(seconds);
  const mayBeInfeasible = !results.change || results.change.verdict.kind === "infeasible";
  if (wanted.includes("attempt") && mayBeInfeasible) results.attempt = solver.attempt(seconds);
  if (wanted.includes("table")) results.table = solver.table(seconds);
  if (wanted.includes("bars")) results.bars = solver.bars(seconds);
  // If a table is too large, the sparse scan takes its place. One that only ran out of time in a quick pass will be
  // tried again.
  const drawn = results.table ?? results.bars;
  const isGivenUp = drawn?.kind === "overBudget" && (drawn.limit !== "time" || !isQuick);
  if (wanted.includes("trace") || isGivenUp) results.trace = solver.trace();
  return results;
}

function work(job: Job): unknown {
  switch (job.kind) {
    case "solve":
      return solve(job);
    case "ask":
      return Reflect.apply(solver[job.question[0]], solver, job.question.slice(1));
    case "hold":
      return undefined;
    case "read":
      return read(job.bytes, job.choices);
    case "generate":
      return generate(job.family, job.agents, job.seed);
    case "draw":
      return withTrials(job.plan, (trials) => trials.instance(job.cell, job.trial));
    case "trials":
      return withTrials(job.plan, (trials) => trials.extend(job.cell, job.tally, job.goal));
  }
}

function handle(request: PageMessage): void {
  if (request.kind === "start") {
    ({ memory } = initSync({ module: request.bytes }));
    solver = new Solver((progress) => reply({ kind: "progress", progress }));
    solver.searchBytes = request.searchBytes;
  } else {
    if (request.patch) solver.patch(request.patch);
    reply({ kind: "done", result: work(request), bytes: memory.buffer.byteLength });
  }
}

addEventListener("message", ({ data }: MessageEvent<PageMessage>) => {
  try {
    handle(data);
  } catch (error) {
    // A `RangeError` is Rust's sentence about bad input, and is shown as it is. Any other error is a bug, and keeps its
    // type's name.
    reply({ kind: "failed", message: error instanceof RangeError ? error.message : String(error) });
  }
});
