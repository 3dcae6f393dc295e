// The steps of the scan, laid out from a finished table.

import type { Instance } from "../model/instance";
import { at, firstIndex } from "../model/numbers";
import { type Bookmark, locatePlain, plainBookmark, type Script } from "../model/script";
import type { Column, Entry, Leg, RefinementStep, Table } from "../wasm/relayline";

export type ScanStep =
  | { kind: "intro" }
  | { kind: "refine"; change: RefinementStep }
  /** The entry at the target. */
  | { kind: "base"; column: 0 }
  /** The cursor reaches a column that will have entries, or one that stays empty. */
  | { kind: "arrive" | "empty"; column: number }
  | { kind: "entry"; column: number; entry: number }
  | { kind: "summary"; column: number }
  /** Follows the pointer of `route[hop]`. */
  | { kind: "follow"; hop: number }
  | { kind: "done" | "stuck" };

const TIMING: Record<ScanStep["kind"], { move: number; rest: number }> = {
  intro: { move: 0, rest: 2 },
  refine: { move: 0.9, rest: 2.4 },
  base: { move: 0, rest: 2.2 },
  arrive: { move: 0.25, rest: 1.1 },
  empty: { move: 0.25, rest: 1.3 },
  entry: { move: 0.7, rest: 0.6 },
  summary: { move: 0, rest: 1.2 },
  follow: { move: 0.9, rest: 0.9 },
  done: { move: 0, rest: 0 },
  stuck: { move: 0, rest: 0 },
};

export class ScanScript implements Script {
  readonly continuous = false;
  readonly length: number;
  /** The entries from the source to the target, if there is a way. */
  readonly route: readonly number[];
  private readonly steps: ScanStep[];
  /** The first step of each column, and then the first step after the last column. */
  private readonly columnStarts: number[] = [];

  constructor(
    readonly instance: Instance,
    readonly table: Table,
  ) {
    this.route = table.start === undefined ? [] : this.routeFrom(table.start);
    const steps: ScanStep[] = [{ kind: "intro" }];
    for (const change of table.refinement) steps.push({ kind: "refine", change });
    // With a single column the message is at the target already, and there is nothing to scan.
    for (const [column, { first, count }] of table.columns.length > 1 ? table.columns.entries() : []) {
      this.columnStarts.push(steps.length);
      if (column === 0) {
        steps.push({ kind: "base", column });
        continue;
      }
      steps.push({ kind: count > 0 ? "arrive" : "empty", column });
      for (let entry = first; entry < first + count; entry++) steps.push({ kind: "entry", column, entry });
      if (count > 1) steps.push({ kind: "summary", column });
    }
    this.columnStarts.push(steps.length);
    for (let hop = 0; hop < this.route.length - 1; hop++) steps.push({ kind: "follow", hop });
    steps.push({ kind: table.start === undefined ? "stuck" : "done" });
    this.steps = steps;
    this.length = steps.length;
  }

  at(step: number): ScanStep {
    return at(this.steps, step);
  }

  entry(index: number): Entry {
    return at(this.table.entries, index);
  }

  column(index: number): Column {
    return at(this.table.columns, index);
  }

  positionOf(entry: number): bigint {
    return this.column(this.entry(entry).column).p;
  }

  /** The entries from this one to the target, by their pointers. */
  routeFrom(entry: number): number[] {
    const route = [entry];
    for (let next = this.entry(entry).pointer; next; next = this.entry(next.entry).pointer) route.push(next.entry);
    return route;
  }

  /** What the pointers of these entries stand for. */
  legsOf(entries: readonly number[]): Leg[] {
    return entries.flatMap((entry) => {
      const { pointer } = this.entry(entry);
      if (!pointer) return [];
      return { agent: pointer.agent, pickup: this.positionOf(entry), dropoff: this.positionOf(pointer.entry) };
    });
  }

  /** The agents of X_p. */
  crossing(column: number): number[] {
    return this.table.crossings
      .filter(({ first, last }) => first <= column && column <= last)
      .map(({ agent }) => agent);
  }

  /** How much of the table exists at a step, and the refinement that lies behind it. */
  filledAt(index: number): { columns: number; entries: number; refinement: RefinementStep[] } {
    const step = this.at(index);
    const refinement = this.table.refinement.slice(0, index);
    if (step.kind === "intro" || step.kind === "refine") return { columns: 0, entries: 0, refinement };
    if (!("column" in step))
      return { columns: this.table.columns.length, entries: this.table.entries.length, refinement };
    const { first, count } = this.column(step.column);
    const entries = step.kind === "entry" ? step.entry + 1 : step.kind === "arrive" ? first : first + count;
    return { columns: step.column + 1, entries, refinement };
  }

  timing(step: number): { move: number; rest: number } {
    return TIMING[this.at(step).kind];
  }

  endsColumn(index: number): boolean {
    const step = this.at(index);
    return !("column" in step) || this.columnStarts[step.column + 1] === index + 1;
  }

  focus(index: number): bigint | undefined {
    const step = this.at(index);
    if ("column" in step) return this.column(step.column).p;
    if (step.kind === "refine") return step.change.to;
    return step.kind === "follow" ? this.positionOf(at(this.route, step.hop + 1)) : undefined;
  }

  bookmark(index: number): Bookmark {
    const step = this.at(index);
    if (!("column" in step)) return plainBookmark(index, this.length);
    const offset = this.endsColumn(index) ? Number.POSITIVE_INFINITY : index - at(this.columnStarts, step.column);
    return { step: index, column: { p: this.column(step.column).p, offset } };
  }

  /** After an edit, the cursor stays on its position, or on the nearest one that has a column. */
  locate(bookmark: Bookmark): number {
    const columns = this.columnStarts.length - 1;
    if (!bookmark.column || columns === 0) return locatePlain(bookmark, this.length);
    const { p, offset } = bookmark.column;
    const rightward = this.instance.source < this.instance.target;
    const column = firstIndex(columns - 1, (index) =>
      rightward ? this.column(index).p <= p : this.column(index).p >= p,
    );
    return Math.min(at(this.columnStarts, column) + offset, at(this.columnStarts, column + 1) - 1);
  }
}
