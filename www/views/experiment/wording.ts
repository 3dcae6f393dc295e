// Random instances: what is drawn, what is counted, and what the curves mean.

import { at, counted, formatCount } from "../../model/numbers";
import type { Narration } from "../../model/sentence";
import type { Cell, Grid, Plan } from "../../wasm/relayline";
import { GREEDY } from "../common/greedy-wording";
import { cellValue, exampleOf, isRule, misses, type Plot, type PlotData, sumOver } from "./plots";

export const EXPERIMENT = {
  title: "Experiment",
  about: "How much range do random agents need? Watch thousands of instances being solved.",
  picture: "A plot over the number of agents and the longest range. The button “As text” lists its numbers.",
  plot: "Colour shows",
  curves:
    "Why these curves? Among $n$ random agents, the widest gap between neighbours is about $ln\u00a0n\u00a0/\u00a0n$, where $ln$ is the natural logarithm. The agents must bridge that gap. This model comes from Caleb Andrade's thesis, which expects the turn from infeasible to feasible between the two curves.",
  change: "Change the experiment",
  fields: {
    agents: "Numbers of agents n, with commas between",
    ranges: "Longest ranges r, with commas between",
    trials: "Trials in each cell",
    seed: "Seed",
  } satisfies Record<keyof Plan, string>,
  readAs({ cells }: Grid): string {
    const agents = new Set(cells.map((cell) => cell.agents)).size;
    return `That is ${counted(agents, "value")} of n and ${counted(cells.length / agents, "value")} of r, so ${counted(cells.length, "cell")}.`;
  },
  aboutSeed: "The same seed gives the same random instances.",
  run: "Run",
  data: "The experiment's counts",
  csv: "CSV",
  cells: "Cells of the plot. Arrow keys move, and Enter opens an instance.",
  noSuchPlot: (name: string, plots: readonly string[]) =>
    `The plot is “${name}”, but must be one of ${plots.join(", ")}.`,
};

export const STATUS = {
  running: "Solving…",
  stopped: "Stopped",
  done: "Done",
  stop: "Stop",
  resume: "Go on",
  progress: "Trials done",
  count: (done: number, total: number) => `${formatCount(done)} of ${counted(total, "trial")}`,
  unknown: (count: number) => `, ${formatCount(count)} unknown`,
};

export const PICTURE = {
  agents: "number of agents n",
  ranges: "longest range r",
  curve: (factor: number) => `r = ${factor > 1 ? `${factor} ` : ""}ln n / n`,
  shareScale: ["0%", "100%"] as const,
  effortScale: (most: number) => ["1", `${formatCount(most)} (log scale)`] as const,
  empty: "none feasible",
  unknown: "some trials unknown",
};

export const TABLE = {
  caption:
    "Each row has $n$ agents with ranges up to $r$. Unknown trials were given up undecided. Press a range to open one of its instances.",
  headings: ["$n$", "$r$", "Trials", "Feasible", "Unknown"],
  effort: "Entries per trial",
  open: "Open",
};

export const nameOfPlot = (plot: Plot): string =>
  isRule(plot) ? `Misses: ${GREEDY[plot].name}` : { feasible: "Feasible share", effort: "Search effort" }[plot];

export const titleOfPlot = (plot: Plot): string =>
  isRule(plot)
    ? `Missed by “${GREEDY[plot].name}”`
    : { feasible: "Share of instances that are feasible", effort: "Entries that the search visits per trial" }[plot];

/** An empty plot of misses would otherwise look like a fault. */
export function totalMisses({ grid, tallies, plot }: PlotData): string | undefined {
  if (!isRule(plot)) return undefined;
  const missed = sumOver(tallies, (it) => misses(grid, it, plot));
  const feasible = sumOver(tallies, (it) => it.feasible);
  return `${formatCount(missed)} of ${counted(feasible, "feasible trial")}`;
}

/** What a figure rests on, which may be a run that was stopped. */
export function basisOf({ tallies, seed }: PlotData): string {
  const counts = tallies.map(({ trials }) => trials);
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  return `${least < most ? `${formatCount(least)} to ` : ""}${counted(most, "trial")} in each cell, seed ${seed}`;
}

export const nameOfCell = ({ agents, range }: Cell): string => `${counted(agents, "agent")}, ranges up to ${range}`;

export const titleOfTrial = ({ agents, range }: Cell, trial: number, missedBy: Plot | undefined): string =>
  `${missedBy ? `${titleOfPlot(missedBy)}: ` : ""}n = ${formatCount(agents)}, r = ${range}, trial ${formatCount(trial + 1)}`;

export function narratePlot(plot: Plot): Narration {
  if (isRule(plot)) {
    const sentence = `${GREEDY[plot].about} This rule is greedy: it never takes a choice back. The colour shows the share of feasible instances on which it fails. Choose a cell to see one.`;
    return { title: "Where does the rule fail?", sentence: [sentence] };
  }
  if (plot === "effort") {
    const sentence =
      "The exact search works from $t$ back to $s$. Each partial schedule that it looks at is an entry. The colour shows how many entries a trial takes on average. Choose a cell to see its hardest instance.";
    return { title: "How hard is it to decide?", sentence: [sentence] };
  }
  const sentence =
    "A trial puts $n$ agents at random between $s\u00a0=\u00a00$ and $t\u00a0=\u00a01$, each with a random range up to $r$. It is feasible if they can deliver the message. Each cell of the plot is many trials. Choose a cell to see one.";
  return { title: "When can random agents deliver?", sentence: [sentence] };
}

export function narrateCell(results: PlotData, cell: number): Narration {
  const { trials, unknown } = at(results.tallies, cell);
  const title = nameOfCell(at(results.grid.cells, cell));
  if (trials === 0) return { title, sentence: ["No trial here is done yet. Press the cell to open the first."] };
  const undecided = unknown > 0 ? ` The search gave up on ${formatCount(unknown)}, which count neither way.` : "";
  const [finding, example] = findingIn(results, cell);
  return { title, sentence: [`${finding}${undecided} Press the cell to open ${example}.`] };
}

function findingIn(results: PlotData, cell: number): [finding: string, example: string] {
  const { grid, tallies, plot } = results;
  const tally = at(tallies, cell);
  const value = cellValue(results, cell) ?? 0;
  if (plot === "effort") {
    const hardest = counted(tally.hardest?.entries ?? 0, "entry", "entries");
    return [
      `On average the search visits ${counted(Math.round(value), "entry", "entries")}.`,
      `the hardest trial, which takes ${hardest}`,
    ];
  }
  const first = "the first trial";
  if (plot === "feasible" || tally.feasible === 0)
    return [
      `The message can be delivered in ${formatCount(tally.feasible)} of ${counted(tally.trials, "trial")}.`,
      first,
    ];
  const missed = `${formatCount(misses(grid, tally, plot))} of ${counted(tally.feasible, "feasible trial")}`;
  return [`The rule fails on ${missed}.`, exampleOf(results, cell).isMiss ? "one that it misses" : first];
}
