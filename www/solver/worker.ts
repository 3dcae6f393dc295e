// Runs the Rust solver off the page's thread.

import { initSync, Solver } from "../wasm/relayline";
import type { Reply, Request, Results } from "./protocol";

let solver: Solver;

const reply = (message: Reply): void => postMessage(message);

function handle(request: Request): void {
  if (request.kind === "start") {
    initSync({ module: request.module });
    solver = new Solver((progress) => reply({ kind: "progress", progress }));
    return;
  }
  const { patch, tasks, seconds } = request;
  const results: Results = {};
  if (patch) solver.patch(patch);
  if (tasks.includes("verdict")) results.verdict = solver.verdict(seconds);
  const mayStrand = !results.verdict || results.verdict.kind === "infeasible";
  if (tasks.includes("attempt") && mayStrand) results.attempt = solver.attempt(seconds);
  if (tasks.includes("table")) results.table = solver.table(seconds);
  reply({ kind: "done", results });
}

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  try {
    handle(data);
  } catch (error) {
    reply({ kind: "failed", message: String(error) });
  }
});
