// Runs the Rust solver off the page's thread.

import { generate, initSync, readFile, Solver } from "../wasm/relayline";
import type { ErrandReply, Reply, Request, Results } from "./protocol";

let solver: Solver;

const reply = (message: Reply | ErrandReply): void => postMessage(message);

function handle(request: Request): void {
  if (request.kind === "start") {
    initSync({ module: request.bytes });
    solver = new Solver((progress) => reply({ kind: "progress", progress }));
    return;
  }
  if (request.kind === "read") {
    reply({ kind: "made", instance: readFile(request.bytes, request.target) });
    return;
  }
  if (request.kind === "generate") {
    reply({ kind: "made", instance: generate(request.family, request.agents, request.seed) });
    return;
  }
  const { patch, tasks, seconds } = request;
  const results: Results = {};
  if (patch) solver.patch(patch);
  if (tasks.includes("verdict")) results.verdict = solver.verdict(seconds);
  const mayStrand = !results.verdict || results.verdict.kind === "infeasible";
  if (tasks.includes("attempt") && mayStrand) results.attempt = solver.attempt(seconds);
  if (tasks.includes("table")) results.table = solver.table(seconds);
  if (tasks.includes("trace") || results.table?.kind === "overBudget") results.trace = solver.trace();
  reply({ kind: "done", results });
}

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  try {
    handle(data);
  } catch (error) {
    // Rust's sentence about bad input stands alone. A fault of ours keeps its kind.
    reply({ kind: "failed", message: error instanceof RangeError ? error.message : String(error) });
  }
});
