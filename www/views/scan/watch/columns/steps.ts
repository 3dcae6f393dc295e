// The steps in which each engine fills its columns.

import { at } from "../../../../model/numbers";
import type { Entry, Listing, RefinementStep, ScanEvent } from "../../../../wasm/relayline";

/** A longer run of columns that are empty for one reason is told in two steps. */
const LONGEST_TOLD_RUN = 4;

/** `column` is where the cursor stands. */
export type ColumnStep = { column: number } & (
  | /** The entry at the target. */ { kind: "base"; entry: 0 }
  | { kind: "arrive" | "summary" }
  | /** The columns `first..=column` stay empty. */ { kind: "empty"; first: number }
  | { kind: "entry"; entry: number }
  | ScanEvent
);

export type TableStep =
  | ColumnStep
  | { kind: "refine"; change: RefinementStep }
  | /** Follows the pointer of `route[hop]`. */ { kind: "follow"; hop: number }
  | { kind: "intro" | "done" | "stuck" | "cut" };

const BASE: ColumnStep = { kind: "base", column: 0, entry: 0 };

export function tableSteps({ columns }: Listing, byColumn: boolean): ColumnStep[] {
  // With a single column the message is at the target already, and there is nothing to scan.
  const steps = columns.length > 1 ? [BASE] : [];
  for (let column = 1; column < columns.length; column++) {
    const { first, count, gap } = at(columns, column);
    if (gap) {
      steps.push({ kind: "empty", column, first: column });
      let last = column;
      while (columns[last + 1]?.gap?.kind === gap.kind) last++;
      if (last - column >= LONGEST_TOLD_RUN) {
        steps.push({ kind: "empty", column: last, first: column + 1 });
        column = last;
      }
      continue;
    }
    if (!byColumn) steps.push({ kind: "arrive", column });
    const told = byColumn && count > 1 ? 0 : count;
    for (let entry = first; entry < first + told; entry++) steps.push({ kind: "entry", column, entry });
    if (count > 1) steps.push({ kind: "summary", column });
  }
  return steps;
}

export function sparseSteps(events: ScanEvent[], entries: readonly Entry[]): ColumnStep[] {
  const steps = events.length > 0 ? [BASE] : [];
  let column = 0;
  for (const event of events) {
    // An entry is made, and perhaps dropped at once, while the cursor is on the one it extends.
    const isNew = event.kind === "make" || (event.kind === "drop" && event.atOnce);
    if (!isNew) column = at(entries, event.entry).column;
    steps.push(Object.assign(event, { column }));
  }
  return steps;
}
