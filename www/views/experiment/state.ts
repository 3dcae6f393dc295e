// The experiment that is asked for, and the counts so far.

import { computed, effect, signal } from "@preact/signals";
import { at } from "../../model/numbers";
import { runAlone } from "../../solver/driver";
import { withTrials } from "../../solver/trials";
import { whileBusy } from "../../state/busy";
import { History } from "../../state/history";
import { onLeaving } from "../../state/leaving";
import { notice } from "../../state/notice";
import { isOpen } from "../../state/screen";
import { lasting, readAfterReload, writeSession } from "../../state/session";
import { borrowable } from "../../state/situation";
import { borrow } from "../../state/where";
import { BUSY } from "../../state/wording";
import type { Grid, Plan, Tally } from "../../wasm/relayline";
import { exampleOf, type Plot, type PlotData } from "./plots";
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

/** The counts of so many plans are kept, so that a look at another plan does not throw away a long run. */
const MOST_RUNS = 5;

const ownPlans = new History(readAfterReload<Plan>("experiment.plan") ?? FIRST_PLAN);
export const plans = borrowable(ownPlans);
export const plan = computed(() => plans.value.present.value);
export const plot = signal<Plot>("feasible");

/** Throws a `RangeError` if Rust refuses the plan. */
export const gridOf = (plan: Plan): Grid => withTrials(plan, (trials) => trials.grid());
export const grid = computed(() => gridOf(plan.value));

/** How far a plan has got. `key` is the plan as JSON. */
interface PlanRun {
  key: string;
  tallies?: readonly Tally[];
  isStopped?: boolean;
}

/** With the most recent last. A reload goes on from them. */
const runs = lasting<readonly PlanRun[]>("experiment.runs", []);
const key = computed(() => JSON.stringify(plan.value));
const run = computed(() => runs.value.find((each) => each.key === key.value));

function updateRun(news: PlanRun): void {
  const all = runs.peek();
  const updated = { ...all.find(({ key }) => key === news.key), ...news };
  runs.value = [...all.filter(({ key }) => key !== news.key), updated].slice(-MOST_RUNS);
}

const tallies = computed(() => run.value?.tallies ?? grid.value.cells.map(() => grid.value.blank));
export const results = computed(
  (): PlotData => ({ grid: grid.value, tallies: tallies.value, plot: plot.value, seed: plan.value.seed }),
);
const isStopped = computed(() => run.value?.isStopped ?? false);
export const setStopped = (isStopped: boolean): void => updateRun({ key: key.value, isStopped });

export const status = computed(() => {
  const isDone = tallies.value.every(({ trials }) => trials === grid.value.trials);
  return isDone ? "done" : isStopped.value ? "stopped" : "running";
});

const pointing = signal<{ plan?: Plan; cell?: number }>({});
/** The cell under the pointer or the keyboard's focus. */
export const pointed = computed(() => (pointing.value.plan === plan.value ? pointing.value.cell : undefined));

export function pointAt(cell: number | undefined): void {
  pointing.value = { plan: plan.value, cell };
}

/** Throws a `RangeError` if Rust refuses the plan. The same plan again keeps its counts, and stays stopped if it was. */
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
  if (JSON.stringify(next) !== key.value) plans.value[how](next);
}

export function openCell(cell: number): void {
  const { trial, isMiss } = exampleOf(results.value, cell);
  const title = titleOfTrial(at(grid.value.cells, cell), trial, isMiss ? plot.value : undefined);
  whileBusy({ text: BUSY.generating, opens: true }, async (signal) => {
    const instance = await runAlone({ kind: "draw", plan: plan.value, cell, trial }, signal);
    // "How close?" shows where each rule goes wrong.
    borrow("example", { line: { title, instance }, place: { mode: isMiss ? "explain" : undefined } });
  });
}

export function startExperiment(): void {
  onLeaving("note", () => writeSession("experiment.plan", ownPlans.present.value));
  const isShown = computed(() => isOpen(NAME));
  effect(() => {
    if (!isShown.value || isStopped.value) return;
    const running = key.value;
    return runTrials(plan.value, grid.value, tallies.peek(), {
      counted: (tallies) => updateRun({ key: running, tallies }),
      failed(message) {
        setStopped(true);
        notice.value = message;
      },
    });
  });
}
