// The scan as a script, laid out from a finished table or from a recording of the sparse scan.

import type { Instance } from "../../../../model/instance";
import { abs, at, firstIndex } from "../../../../model/numbers";
import type { Column, Crossing, Entry, Listing, TableResult, Trace } from "../../../../wasm/relayline";
import { type Derivation, derive, ScanScript, type ScanStep, type TrueEntry } from "../script";
import { type ColumnStep, sparseSteps, type TableStep, tableSteps } from "./steps";

/** The room that a column needs for two discs side by side. */
const COLUMN_PIXELS = 38;
/** Entries come by the hundred and much alike, so Play does not wait for each to be read. */
const ENTRY_SECONDS = 2;

export class ColumnScript extends ScanScript {
  readonly length: number;
  readonly chain: readonly TrueEntry[];
  readonly cap: number | undefined;
  readonly listing: Listing;
  readonly entries: readonly Entry[];
  /** Present for the sparse scan. */
  readonly trace: Trace | undefined;
  protected readonly legibleScale: number;
  private readonly crossings: readonly Crossing[];
  private readonly steps: readonly TableStep[];
  private readonly columnSteps: readonly ColumnStep[];
  /** The step at which each entry appears, and at which it is dropped, if ever. */
  private readonly madeAt: Int32Array;
  private readonly droppedAt = new Map<number, number>();

  /** With `byColumn`, a step of the table is a whole column. */
  constructor(instance: Instance, source: Trace | (TableResult & { kind: "filled" }), byColumn = false) {
    const { listing } = source;
    super(instance, listing.refinement);
    this.listing = listing;
    this.entries = JSON.parse(listing.entries);
    this.trace = "events" in source ? source : undefined;
    ({ crossings: this.crossings, cap: this.cap } = "events" in source ? { crossings: [], cap: undefined } : source);
    this.chain = listing.start === undefined ? [] : this.chainFrom(listing.start);
    this.columnSteps = this.trace
      ? sparseSteps(JSON.parse(this.trace.events), this.entries)
      : tableSteps(listing, byColumn);
    this.steps = [
      { kind: "intro" },
      ...listing.refinement.map((change): TableStep => ({ kind: "refine", change })),
      ...this.columnSteps,
      ...this.chain.slice(1).map((_, hop): TableStep => ({ kind: "follow", hop })),
      { kind: listing.start !== undefined ? "done" : this.trace?.isCut ? "cut" : "stuck" },
    ];
    this.length = this.steps.length;
    this.madeAt = new Int32Array(this.entries.length).fill(this.length - 1);
    for (const [index, step] of this.steps.entries()) {
      if (step.kind === "base" || step.kind === "entry" || step.kind === "make") this.madeAt[step.entry] = index;
      else if (step.kind === "drop") this.droppedAt.set(step.entry, index);
      else if (step.kind === "summary" && byColumn) {
        const { first, count } = this.column(step.column);
        this.madeAt.fill(index, first, first + count);
      }
    }
    const { length } = listing.columns;
    const span = Number(abs(instance.target - this.column(length - 1).p));
    this.legibleScale = (COLUMN_PIXELS * (length - 1)) / Math.max(1, span);
  }

  stepAt(index: number): ScanStep {
    const step = this.at(index);
    if (step.kind === "follow") return this.follow(step.hop);
    if (step.kind === "refine") return step;
    if (!("column" in step)) {
      const { first } = this.column(this.entry(this.entries.length - 1).column);
      return step.kind === "stuck" ? { kind: "stuck", nearest: this.trueEntry(first) } : { kind: step.kind };
    }
    const { p, first, count, gap } = this.column(step.column);
    switch (step.kind) {
      case "empty":
        return {
          kind: "empty",
          p,
          first: this.column(step.first).p,
          last: p,
          gap: step.first === step.column ? gap : undefined,
        };
      case "entry":
        return { kind: "entry", p, ...this.derivation(step.entry) };
      case "summary":
        return { kind: "summary", p, count, ...this.derivation(first) };
      case "base":
      case "arrive":
        return { kind: step.kind, p };
      default:
        return { ...step, p };
    }
  }

  trueEntry(index: number): TrueEntry {
    const { set, pointer } = this.entry(index);
    return { p: this.positionOf(index), set, index, agent: pointer?.agent };
  }

  derivation(entry: number): Derivation {
    return derive(this.trueEntry(entry), this.trueEntry(this.entry(entry).pointer?.entry ?? 0));
  }

  chainFrom(entry: number): TrueEntry[] {
    const chain = [this.trueEntry(entry)];
    for (let next = this.entry(entry).pointer; next; next = this.entry(next.entry).pointer)
      chain.push(this.trueEntry(next.entry));
    return chain;
  }

  stepOf(entry: number): number {
    return at(this.madeAt, entry);
  }

  crossingAt(p: bigint): number[] {
    return this.crossing(Number(abs(this.instance.target - p)));
  }

  at(step: number): TableStep {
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

  /** The agents of X_p. */
  crossing(column: number): number[] {
    return this.crossings.filter(({ first, last }) => first <= column && column <= last).map(({ agent }) => agent);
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
    const within = index - this.firstCursorStep;
    return this.columnSteps[Math.min(within, this.columnSteps.length - 1)]?.column;
  }

  override timing(step: number): { move: number; rest: number } {
    const timing = super.timing(step);
    return this.at(step).kind === "entry" && !this.idea(step) ? { ...timing, rest: ENTRY_SECONDS } : timing;
  }

  endsColumn(index: number): boolean {
    const step = this.at(index);
    const next = this.steps[index + 1];
    return !("column" in step && next && "column" in next && next.column === step.column);
  }

  override focus(index: number): bigint | undefined {
    const step = this.at(index);
    return step.kind === "make" ? this.positionOf(step.entry) : super.focus(index);
  }
}
