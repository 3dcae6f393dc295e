// The experiment that is asked for, and the counts so far.

import { batch, computed, effect, signal } from "@preact/signals";
import { at } from "../../model/numbers";
import { runAlone } from "../../solver/driver";
import { withTrials } from "../../solver/trials";
import { whileBusy } from "../../state/busy";
import { History } from "../../state/history";
import { notice } from "../../state/notice";
import { openNow } from "../../state/opening";
import { goTo } from "../../state/place";
import { isOpen } from "../../state/screen";
import { lasting } from "../../state/session";
import { BUSY } from "../../state/wording";
import type { Grid, Plan, Tally } from "../../wasm/relayline";
import { exampleOf, type Plot, type Results } from "./plots";
import { runTrials } from "./pool";
import { titleOfTrial } from "./wording";

export const NAME = "experiment";

/** Each value is about a quarter more than the one before, so that both axes are logarithmic. */
export const FIRST_PLAN: Plan = {
  agents: "10,13,16,20,25,32,40,50,63,80,100,125,160,200,250,320,400,500",
  ranges: "0.01,0.0125,0.016,0.02,0.025,0.032,0.04,0.05,0.063,0.08,0.1,0.125,0.16,0.2,0.25,0.32,0.4,0.5,0.63",
  trials: "100",
  seed: "1",
};

export const plans = new History(FIRST_PLAN);
export const plan = plans.present;
export const plot = signal<Plot>("feasible");

/** Throws a `RangeError` if Rust refuses the plan. */
export const gridOf = (plan: Plan): Grid => withTrials(plan, (trials) => trials.grid());
export const grid = computed(() => gridOf(plan.value));

/** The latest counts of any plan. A reload goes on from them. */
const counts = lasting<{ plan: string; tallies: readonly Tally[] } | undefined>("counts", undefined);

function countedBefore(): readonly Tally[] {
  const kept = counts.peek();
  return kept?.plan === JSON.stringify(plan.value) ? kept.tallies : grid.value.cells.map(() => grid.value.blank);
}

/** What belongs to one grid, and starts afresh with the next. */
const run = computed(() => ({
  tallies: signal(countedBefore()),
  stopped: signal(false),
  pointed: signal<number | undefined>(undefined),
}));

export const results = computed(
  (): Results => ({ grid: grid.value, tallies: run.value.tallies.value, plot: plot.value, seed: plan.value.seed }),
);
export const isStopped = computed(() => run.value.stopped.value);
/** The cell under the pointer or the keyboard's focus. */
export const pointed = computed(() => run.value.pointed.value);

export function pointAt(cell: number | undefined): void {
  run.value.pointed.value = cell;
}

export function setStopped(stopped: boolean): void {
  run.value.stopped.value = stopped;
}

/** Throws a `RangeError` if Rust refuses the plan. The same plan again keeps its counts. */
export function ask(typed: Plan, how: "push" | "reset" = "push"): void {
  // Spaces go only once Rust has agreed, or "1 0" would pass as 10.
  gridOf(typed);
  const bare = (text: string): string => text.replace(/\s/g, "");
  const next = {
    agents: bare(typed.agents),
    ranges: bare(typed.ranges),
    trials: bare(typed.trials),
    seed: bare(typed.seed),
  };
  if (JSON.stringify(next) !== JSON.stringify(plan.value)) plans[how](next);
  setStopped(false);
}

export function openCell(cell: number): void {
  const { trial, isMiss } = exampleOf(results.value, cell);
  const title = titleOfTrial(at(grid.value.cells, cell), trial, isMiss ? plot.value : undefined);
  whileBusy({ text: BUSY.generating, opens: true }, async (signal) => {
    const instance = await runAlone({ kind: "draw", plan: plan.value, cell, trial }, signal);
    batch(() => {
      openNow(title, instance, { chart: NAME });
      // "How close?" shows where each rule goes wrong.
      goTo({ mode: isMiss ? "explain" : undefined });
    });
  });
}

export function startExperiment(): void {
  const isShown = computed(() => isOpen(NAME));
  effect(() => {
    if (!isShown.value || isStopped.value) return;
    const [{ tallies }, running] = [run.value, JSON.stringify(plan.value)];
    return runTrials(plan.value, grid.value, tallies.peek(), {
      counted(counted) {
        tallies.value = counted;
        counts.value = { plan: running, tallies: counted };
      },
      failed(message) {
        setStopped(true);
        notice.value = message;
      },
    });
  });
}
