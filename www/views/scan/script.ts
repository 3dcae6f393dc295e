// The scan as a script, laid out from a finished table or from a recording of the sparse scan.

import type { Instance } from "../../model/instance";
import { at, firstIndex } from "../../model/numbers";
import { type Bookmark, locatePlain, plainBookmark, type Script } from "../../model/script";
import type { Column, Crossing, Entry, Leg, Listing, RefinementStep, Trace } from "../../wasm/relayline";
import { type ColumnStep, type ScanStep, sparseSteps, tableSteps } from "./steps";

const TIMING: Record<ScanStep["kind"], { move: number; rest: number }> = {
  intro: { move: 0, rest: 2 },
  refine: { move: 0.9, rest: 2.4 },
  base: { move: 0, rest: 2.2 },
  arrive: { move: 0.25, rest: 1.1 },
  empty: { move: 0.25, rest: 1.3 },
  entry: { move: 0.7, rest: 0.6 },
  summary: { move: 0, rest: 1.2 },
  take: { move: 0.25, rest: 1.8 },
  make: { move: 0.8, rest: 1 },
  drop: { move: 0.25, rest: 2 },
  follow: { move: 0.9, rest: 0.9 },
  done: { move: 0, rest: 0 },
  stuck: { move: 0, rest: 0 },
  cut: { move: 0, rest: 0 },
};

export class ScanScript implements Script {
  readonly continuous = false;
  readonly length: number;
  readonly listing: Listing;
  readonly entries: readonly Entry[];
  /** Present for the sparse scan. */
  readonly trace: Trace | undefined;
  /** The entries from the source to the target, if there is a way. */
  readonly route: readonly number[];
  private readonly crossings: readonly Crossing[];
  private readonly steps: readonly ScanStep[];
  private readonly columnSteps: readonly ColumnStep[];
  /** The step at which each entry appears, and at which it is dropped, if ever. */
  private readonly madeAt: Int32Array;
  private readonly droppedAt = new Map<number, number>();

  constructor(
    readonly instance: Instance,
    source: Trace | { listing: Listing; crossings: Crossing[] },
  ) {
    const { listing } = source;
    this.listing = listing;
    this.entries = JSON.parse(listing.entries);
    this.trace = "events" in source ? source : undefined;
    this.crossings = "crossings" in source ? source.crossings : [];
    this.route = listing.start === undefined ? [] : this.routeFrom(listing.start);
    this.columnSteps = this.trace ? sparseSteps(JSON.parse(this.trace.events), this.entries) : tableSteps(listing);
    this.steps = [
      { kind: "intro" },
      ...listing.refinement.map((change): ScanStep => ({ kind: "refine", change })),
      ...this.columnSteps,
      ...this.route.slice(1).map((_, hop): ScanStep => ({ kind: "follow", hop })),
      { kind: listing.start !== undefined ? "done" : this.trace?.isCut ? "cut" : "stuck" },
    ];
    this.length = this.steps.length;
    this.madeAt = new Int32Array(this.entries.length).fill(this.length - 1);
    for (const [index, step] of this.steps.entries()) {
      if (step.kind === "base" || step.kind === "entry" || step.kind === "make") this.madeAt[step.entry] = index;
      else if (step.kind === "drop") this.droppedAt.set(step.entry, index);
    }
  }

  at(step: number): ScanStep {
    return at(this.steps, step);
  }

  entry(index: number): Entry {
    return at(this.entries, index);
  }

  column(index: number): Column {
    return at(this.listing.columns, index);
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
    return this.crossings.filter(({ first, last }) => first <= column && column <= last).map(({ agent }) => agent);
  }

  /** The refinement up to and including a step. */
  refinementAt(step: number): RefinementStep[] {
    return this.listing.refinement.slice(0, step);
  }

  /** Where the refinement has moved the source by a step. */
  sourceAt(step: number): bigint {
    return this.refinementAt(step).findLast((change) => change.kind === "moveSource")?.to ?? this.instance.source;
  }

  /** How many of a column's entries exist at a step. */
  madeIn(column: number, step: number): number {
    const { first, count } = this.column(column);
    return firstIndex(count, (index) => at(this.madeAt, first + index) > step);
  }

  isDropped(entry: number, step: number): boolean {
    return (this.droppedAt.get(entry) ?? Number.POSITIVE_INFINITY) <= step;
  }

  /** The column that the cursor is on at a step, or was on last. */
  cursorAt(index: number): number | undefined {
    const within = index - this.firstColumnStep;
    return this.columnSteps[Math.min(within, this.columnSteps.length - 1)]?.column;
  }

  timing(step: number): { move: number; rest: number } {
    return TIMING[this.at(step).kind];
  }

  endsColumn(index: number): boolean {
    const [step, next] = [this.at(index), this.steps[index + 1]];
    return !("column" in step && next && "column" in next && next.column === step.column);
  }

  focus(index: number): bigint | undefined {
    const step = this.at(index);
    if (step.kind === "make") return this.positionOf(step.entry);
    if ("column" in step) return this.column(step.column).p;
    if (step.kind === "refine") return step.change.to;
    return step.kind === "follow" ? this.positionOf(at(this.route, step.hop + 1)) : undefined;
  }

  bookmark(index: number): Bookmark {
    const step = this.at(index);
    if (!("column" in step)) return plainBookmark(index, this.length);
    const offset = this.endsColumn(index) ? Number.POSITIVE_INFINITY : index - this.firstStepFrom(step.column);
    return { step: index, column: { p: this.column(step.column).p, offset } };
  }

  /** After an edit, the cursor stays on its position, or goes on to the next one that it visits. */
  locate(bookmark: Bookmark): number {
    if (!bookmark.column || this.columnSteps.length === 0) return locatePlain(bookmark, this.length);
    const { p, offset } = bookmark.column;
    const rightward = this.instance.source < this.instance.target;
    const isReached = ({ column }: ColumnStep): boolean =>
      rightward ? this.column(column).p <= p : this.column(column).p >= p;
    const first = firstIndex(this.columnSteps.length - 1, (index) => isReached(at(this.columnSteps, index)));
    const { column } = at(this.columnSteps, first);
    return Math.min(this.firstStepFrom(column) + offset, this.firstStepFrom(column + 1) - 1);
  }

  private get firstColumnStep(): number {
    return 1 + this.listing.refinement.length;
  }

  private firstStepFrom(column: number): number {
    return (
      this.firstColumnStep +
      firstIndex(this.columnSteps.length, (index) => at(this.columnSteps, index).column >= column)
    );
  }
}
