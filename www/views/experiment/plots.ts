// What the colour of a cell can stand for.

import { at } from "../../model/numbers";
import type { Greedy, Grid, Tally } from "../../wasm/relayline";

/** A rule stands for its misses. */
export type Plot = "feasible" | "effort" | Greedy;

/** All that the picture and its sentences show. */
export interface PlotData {
  grid: Grid;
  /** One for each cell. */
  tallies: readonly Tally[];
  plot: Plot;
  seed: string;
}

export const plotsOf = ({ rules }: Grid): Plot[] => ["feasible", "effort", ...rules];

export const isRule = (plot: Plot): plot is Greedy => plot !== "feasible" && plot !== "effort";

/** The feasible trials on which a rule fails. */
export const misses = (grid: Grid, tally: Tally, rule: Greedy): number =>
  tally.feasible - at(tally.rules, grid.rules.indexOf(rule));

/** A share, or entries per trial. Unknown trials are in no share, so that they never count as a no. */
export function cellValue({ grid, tallies, plot }: PlotData, cell: number): number | undefined {
  const tally = at(tallies, cell);
  const [part, whole] = isRule(plot)
    ? [misses(grid, tally, plot), tally.feasible]
    : plot === "effort"
      ? [tally.entries, tally.trials]
      : [tally.feasible, tally.trials - tally.unknown];
  return whole > 0 ? part / whole : undefined;
}

/** The trial that says most about a cell in this plot. */
export function exampleOf({ grid, tallies, plot }: PlotData, cell: number): { trial: number; isMiss: boolean } {
  const { firstMisses, hardest } = at(tallies, cell);
  const miss = isRule(plot) ? firstMisses[grid.rules.indexOf(plot)] : undefined;
  const trial = plot === "effort" ? hardest?.trial : miss;
  return { trial: trial ?? 0, isMiss: typeof miss === "number" };
}

export const sumOver = (tallies: readonly Tally[], count: (tally: Tally) => number): number =>
  tallies.reduce((sum, tally) => sum + count(tally), 0);
