// Runs the Rust solver off the page's thread.

import { generate, initSync, readPartition, readWithAccount, Solver } from "../wasm/relayline";
import type { Contents, Errand, Reply, Request, ResultOf, SentResults, Solving } from "./protocol";
import { withTrials } from "./trials";

let solver: Solver;
let memory: WebAssembly.Memory;

const reply = (message: Reply<unknown>): void => postMessage(message);
const finish = (result: unknown): void => reply({ kind: "done", result, bytes: memory.buffer.byteLength });

function read(bytes: Uint8Array, target?: string, columns?: string): Contents {
  const partition = (): Contents | undefined => {
    const found = readPartition(bytes);
    return found && { kind: "partition", partition: found };
  };
  try {
    const reading = readWithAccount(bytes, target, columns);
    return (reading.kind === "needsColumns" && partition()) || reading;
  } catch (error) {
    const found = error instanceof RangeError && partition();
    if (!found) throw error;
    return found;
  }
}

function make(errand: Errand): ResultOf<Errand> {
  if (errand.kind === "read") return read(errand.bytes, errand.target, errand.columns);
  if (errand.kind === "generate") return generate(errand.family, errand.agents, errand.seed);
  return withTrials(errand.plan, (trials) => trials.instance(errand.cell, errand.trial));
}

function solve({ tasks, seconds, isQuick, schedule }: Solving): SentResults {
  const results: SentResults = {};
  if (schedule) solver.adopt(schedule);
  if (tasks.includes("verdict")) results.change = solver.verdictChange(seconds);
  const mayStrand = !results.change || results.change.verdict.kind === "infeasible";
  if (tasks.includes("attempt") && mayStrand) results.attempt = solver.attempt(seconds);
  if (tasks.includes("table")) results.table = solver.table(seconds);
  if (tasks.includes("bars")) results.bars = solver.bars(seconds);
  // A table that only ran out of a quick pass will be tried again.
  const drawn = results.table ?? results.bars;
  const isGivenUp = drawn?.kind === "overBudget" && (drawn.limit !== "time" || !isQuick);
  if (tasks.includes("trace") || isGivenUp) results.trace = solver.trace();
  return results;
}

function handle(request: Request): void {
  if (request.kind === "start") {
    ({ memory } = initSync({ module: request.bytes }));
    solver = new Solver((progress) => reply({ kind: "progress", progress }));
    solver.searchBytes = request.searchBytes;
  } else if (request.kind === "read" || request.kind === "generate" || request.kind === "draw") finish(make(request));
  else if (request.kind === "trials")
    finish(withTrials(request.plan, (trials) => trials.extend(request.cell, request.tally, request.goal)));
  else {
    if (request.patch) solver.patch(request.patch);
    if (request.kind === "hold") finish(undefined);
    else if (request.kind === "solve") finish(solve(request));
    else finish(Reflect.apply(solver[request.question[0]], solver, request.question.slice(1)));
  }
}

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  try {
    handle(data);
  } catch (error) {
    // Rust's sentence about bad input stands alone. A fault of ours keeps its kind.
    reply({ kind: "failed", message: error instanceof RangeError ? error.message : String(error) });
  }
});
