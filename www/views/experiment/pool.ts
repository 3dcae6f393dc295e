// Runs an experiment's trials in workers, in rounds over all cells, so that the whole plot sharpens at once.

import { at, clamp } from "../../model/numbers";
import { startWorker } from "../../solver/load";
import type { Batch, Reply } from "../../solver/protocol";
import { SOLVER_FAULTS } from "../../solver/wording";
import { onLeaving } from "../../state/leaving";
import type { Grid, Plan, Tally } from "../../wasm/relayline";

/** A batch draws about this many agents at most, which takes a few hundredths of a second. */
const BATCH_AGENTS = 30_000;
const MOST_WORKERS = 8;
const REPORT_MS = 100;

interface Listener {
  counted(tallies: readonly Tally[]): void;
  failed(message: string): void;
}

/** Goes on from the tallies `before`, until all are complete or the returned function is called. */
export function runTrials(plan: Plan, grid: Grid, before: readonly Tally[], listener: Listener): () => void {
  const tallies = [...before];
  const done = (cell: number): number => at(tallies, cell).trials;
  const queue = [...tallies.keys()].filter((cell) => done(cell) < grid.trials).sort((a, b) => done(a) - done(b));
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** Tells what has been counted since the last report. */
  function report(): void {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    listener.counted([...tallies]);
  }

  function employ(worker: Worker): void {
    const cell = queue.shift();
    if (cell !== undefined) {
      // Each round triples a cell's trials.
      const count = clamp(2 * done(cell), 1, Math.ceil(BATCH_AGENTS / at(grid.cells, cell).agents));
      const goal = Math.min(grid.trials, done(cell) + count);
      worker.onmessage = ({ data }: MessageEvent<Reply<Tally>>) => receive(worker, cell, data);
      worker.postMessage({ kind: "trials", plan, cell, tally: at(tallies, cell), goal } satisfies Batch);
    } else worker.terminate();
  }

  function receive(worker: Worker, cell: number, reply: Reply<Tally>): void {
    if (reply.kind === "failed") listener.failed(reply.message);
    if (reply.kind !== "done") return;
    tallies[cell] = reply.result;
    if (done(cell) < grid.trials) queue.push(cell);
    timer ??= setTimeout(report, REPORT_MS);
    employ(worker);
  }

  // One core is left to the page, if there are more than two.
  const length = Math.min(queue.length, clamp((navigator.hardwareConcurrency || 2) - 1, 2, MOST_WORKERS));
  const workers = Array.from({ length }, startWorker);
  for (const worker of workers) {
    worker.onerror = (event) => listener.failed(event.message || SOLVER_FAULTS.noWorker);
    employ(worker);
  }

  const stopListening = onLeaving("settle", report);
  return () => {
    stopListening();
    report();
    for (const worker of workers) {
      worker.onmessage = worker.onerror = null;
      worker.terminate();
    }
  };
}
