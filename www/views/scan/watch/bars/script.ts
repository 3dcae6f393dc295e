// The table as bars, with one step for each new set.

import type { Instance } from "../../../../model/instance";
import { abs, at, firstIndex } from "../../../../model/numbers";
import type { Bars, EmptyStretch, Leg, Route, Stretch } from "../../../../wasm/relayline";
import { type Idea, ScanScript, type ScanStep, type TrueEntry } from "../script";

/** The room that the stage should have for each point at which the cursor stops. Two-digit discs need more. */
const STOP_PIXELS = 58;

export class BarScript extends ScanScript {
  readonly length: number;
  readonly chain: readonly TrueEntry[];
  readonly cap: number;
  readonly bars: readonly Stretch[];
  readonly gaps: readonly EmptyStretch[];
  /** The normalized schedule that the pointers give. */
  readonly schedule: readonly Leg[] | undefined;
  protected readonly legibleScale: number;
  private readonly scanSteps: readonly ScanStep[];
  private readonly steps: number[] = [];

  constructor(
    instance: Instance,
    private readonly table: Bars,
    route: Route | undefined,
  ) {
    super(instance, table.refinement);
    ({ bars: this.bars, gaps: this.gaps, cap: this.cap } = table);
    this.schedule = route?.schedule;
    const hops = route?.hops.map(({ leg, bar }) => ({ ...this.lastEntry(bar), p: leg.pickup, agent: leg.agent }));
    this.chain = hops ? [...hops, this.lastEntry(0)] : [];

    const hopOn = new Map(hops?.map(({ index }, hop) => [index, hop]));
    const found = this.bars.slice(1).map(({ first: p, set, causes }, before): ScanStep & { p: bigint } => {
      // An entry can be true for several reasons. One on the schedule gets the pointer that is followed later.
      const hop = hopOn.get(before + 1) ?? -1;
      const entry = hops?.[hop];
      if (entry?.p === p) return { kind: "entry", p, entry, onward: at(this.chain, hop + 1) };
      const { agent, bar } = at(causes, 0);
      return { kind: "entry", p, entry: { p, set, index: before + 1, agent }, onward: this.lastEntry(bar) };
    });
    const empty = this.gaps.map((gap): ScanStep & { p: bigint } => ({ kind: "empty", p: gap.first, ...gap }));
    const stops = [...found, ...empty].sort((a, b) => Number(this.fromTarget(a.p) - this.fromTarget(b.p)));
    const nearest = this.bars.reduce(
      (best, { last }, bar) => (this.isPast(last, at(this.bars, best).last) ? bar : best),
      0,
    );
    this.scanSteps = [
      { kind: "intro" },
      ...table.refinement.map((change): ScanStep => ({ kind: "refine", change })),
      // Where the message is at the target already, there is nothing to scan.
      ...(stops.length > 0 ? [{ kind: "base", p: instance.target } as const, ...stops] : []),
      ...this.chain.slice(1).map((_, hop) => this.follow(hop)),
      route ? { kind: "done" } : { kind: "stuck", nearest: this.lastEntry(nearest) },
    ];
    this.length = this.scanSteps.length;
    this.steps[0] = this.firstCursorStep;
    for (const [step, scanStep] of this.scanSteps.entries())
      if (scanStep.kind === "entry") this.steps[scanStep.entry.index] = step;
    const span = Math.max(1, Number(this.fromTarget(table.source)));
    // Stops that nearly coincide share their room, so that finer units do not call for more.
    const points = new Set(stops.map(({ p }) => Math.round((stops.length * Number(this.fromTarget(p))) / span))).size;
    this.legibleScale = (STOP_PIXELS * (instance.agents.length < 10 ? 1 : 1.3) * points) / span;
  }

  stepAt(step: number): ScanStep {
    return at(this.scanSteps, step);
  }

  stepOf(bar: number): number {
    return at(this.steps, bar);
  }

  crossingAt(p: bigint): number[] {
    return this.table.crossed.filter((crossed) => this.spans(crossed, p)).map(({ agent }) => agent);
  }

  chainFrom(bar: number): TrueEntry[] {
    const chain = [this.lastEntry(bar)];
    for (let cause = at(this.bars, bar).causes.at(-1); cause; cause = at(this.bars, cause.bar).causes.at(-1))
      chain.push(this.lastEntry(cause.bar));
    return chain;
  }

  /** The bars that a step shows, each cut off at the cursor. */
  barsAt(step: number): Stretch[] {
    const p = this.cursor(step);
    const shown = this.bars.slice(
      0,
      firstIndex(this.bars.length, (bar) => this.stepOf(bar) > step),
    );
    return shown.map((bar) => (p !== undefined && this.isPast(bar.last, p) ? { ...bar, last: p } : bar));
  }

  gapsAt(step: number): readonly EmptyStretch[] {
    const p = this.cursor(step);
    if (p === undefined) return step < this.firstCursorStep ? [] : this.gaps;
    return this.gaps.filter(({ first }) => !this.isPast(first, p));
  }

  /** An earlier bar that is still true where this entry begins. */
  beside({ p, index }: TrueEntry): Stretch | undefined {
    return this.bars.find((bar, other) => other < index && this.spans(bar, p));
  }

  protected override ideasIn(scanStep: ScanStep): Idea[] {
    const ideas = super.ideasIn(scanStep);
    // It is told with two single agents, where it is plainest.
    const isSecond = scanStep.kind === "entry" && scanStep.onward.set.length === 0 && this.beside(scanStep.entry);
    return isSecond ? [...ideas, "minimal"] : ideas;
  }

  /** Every pointer leads to the end of a bar that is nearest to the source. */
  private lastEntry(index: number): TrueEntry {
    const { last: p, set, causes } = at(this.bars, index);
    return { p, set, index, agent: causes.at(-1)?.agent };
  }

  private fromTarget(p: bigint): bigint {
    return abs(this.instance.target - p);
  }

  private isPast(p: bigint, other: bigint): boolean {
    return this.fromTarget(p) > this.fromTarget(other);
  }

  private spans({ first, last }: { first: bigint; last: bigint }, p: bigint): boolean {
    return !this.isPast(first, p) && !this.isPast(p, last);
  }
}
