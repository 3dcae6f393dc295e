// "Experiment": how often random instances are feasible, by their number of agents and their ranges.

import { forSpreadsheets } from "../../model/spreadsheets";
import { withTrials } from "../../solver/trials";
import { partOf } from "../../stage/scene";
import type { Export, View } from "../../state/interfaces";
import { CellTable } from "./CellTable";
import { Cursor } from "./Cursor";
import { ExperimentPanel } from "./ExperimentPanel";
import { PLAN_FIELDS } from "./link";
import { plotsOf } from "./plots";
import { Status } from "./Status";
import { drawExperiment } from "./scene";
import { grid, NAME, openCell, plan, plans, plot, pointAt, pointed, results, startExperiment, status } from "./state";
import { EXPERIMENT, narrateCell, narratePlot } from "./wording";

const CSV: Export = {
  label: EXPERIMENT.csv,
  file: "experiment.csv",
  type: "text/csv",
  make: () => forSpreadsheets(withTrials(plan.value, (trials) => trials.csv(results.value.tallies))),
};

let underMouse: number | undefined;

export const EXPERIMENT_VIEW: View = {
  name: NAME,
  title: EXPERIMENT.title,
  layout: ["tall", "panel-first"],
  kind: "chart",
  about: EXPERIMENT.about,
  Status,
  files: { exports: { heading: EXPERIMENT.data, items: [CSV] } },
  needs: { results: () => [], isWorking: () => status.value === "running" },
  secrets: [],
  start: startExperiment,
  history: () => plans.value,

  Panel: ExperimentPanel,
  stage: { Overlay: Cursor },
  asText: { label: () => EXPERIMENT.picture, Tables: CellTable },
  draw: (frame) => drawExperiment(frame, results.value, pointed.value),
  narrate: () => (pointed.value === undefined ? narratePlot(plot.value) : narrateCell(results.value, pointed.value)),
  pointer: {
    hover(hit) {
      underMouse = partOf(hit, "cell");
      pointAt(underMouse);
    },
    click(hit) {
      // A finger cannot hover, so its first press only points.
      const cell = partOf(hit, "cell");
      if (cell !== undefined && (cell === underMouse || cell === pointed.value)) openCell(cell);
      else pointAt(cell);
      return true;
    },
  },
  advance(direction) {
    const plots = plotsOf(grid.value);
    const next = plots[plots.indexOf(plot.value) + direction];
    if (next) plot.value = next;
    return next !== undefined;
  },

  link: [PLAN_FIELDS],
};
