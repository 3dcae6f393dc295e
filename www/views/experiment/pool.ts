// Runs an experiment's trials in workers, in rounds over all cells, so that the whole plot sharpens at once.

import { at, clamp } from "../../model/numbers";
import { WorkerDriver } from "../../solver/driver";
import { onLeaving } from "../../state/leaving";
import type { Grid, Plan, Tally } from "../../wasm/relayline";

/** A batch draws about this many agents at most, which takes a few hundredths of a second. */
const BATCH_AGENTS = 30_000;
const MOST_WORKERS = 8;
const REPORT_MS = 100;

interface TrialListener {
  counted(tallies: readonly Tally[]): void;
  failed(message: string): void;
}

/** Goes on from the tallies `before`, until all are complete or the returned function is called. */
export function runTrials(plan: Plan, grid: Grid, before: readonly Tally[], listener: TrialListener): () => void {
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

  function employ(driver: WorkerDriver): void {
    const cell = queue.shift();
    if (cell === undefined) {
      driver.close();
      return;
    }
    const count = (tally: Tally): void => {
      tallies[cell] = tally;
      if (done(cell) < grid.trials) queue.push(cell);
      timer ??= setTimeout(report, REPORT_MS);
      employ(driver);
    };
    // Each round triples a cell's trials.
    const more = clamp(2 * done(cell), 1, Math.ceil(BATCH_AGENTS / at(grid.cells, cell).agents));
    const goal = Math.min(grid.trials, done(cell) + more);
    driver.send(
      { kind: "trials", plan, cell, tally: at(tallies, cell), goal },
      { done: count, failed: listener.failed },
    );
  }

  // One core is left to the page, if there are more than two.
  const length = Math.min(queue.length, clamp((navigator.hardwareConcurrency || 2) - 1, 2, MOST_WORKERS));
  const drivers = Array.from({ length }, () => new WorkerDriver());
  for (const driver of drivers) employ(driver);
  const stopListening = onLeaving("settle", report);
  return () => {
    stopListening();
    report();
    for (const driver of drivers) driver.close();
  };
}
