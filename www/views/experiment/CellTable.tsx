// The plot as text.

import type { JSX } from "preact";
import { at, formatCount } from "../../model/numbers";
import { dialog } from "../../state/view";
import { Table } from "../../ui/Table";
import { cellValue, isRule, misses } from "./plots";
import { openCell, results } from "./state";
import { nameOfCell, nameOfPlot, TABLE } from "./wording";

export function CellTable(): JSX.Element {
  const { grid, tallies, plot } = results.value;

  function open(cell: number): void {
    dialog.value = undefined;
    openCell(cell);
  }

  return (
    <div class="cell-table">
      <Table
        caption={TABLE.caption}
        headings={[...TABLE.headings, isRule(plot) ? nameOfPlot(plot) : TABLE.effort]}
        items={grid.cells}
        row={(cell, index) => {
          const tally = at(tallies, index);
          const last = isRule(plot)
            ? misses(grid, tally, plot)
            : cellValue({ ...results.value, plot: "effort" }, index);
          return [
            formatCount(cell.agents),
            <button
              key="open"
              type="button"
              class="link"
              aria-label={`${TABLE.open} ${nameOfCell(cell)}`}
              onClick={() => open(index)}
            >
              {cell.range}
            </button>,
            ...[tally.trials, tally.feasible, tally.unknown, Math.round(last ?? 0)].map(formatCount),
          ];
        }}
      />
    </div>
  );
}
