// What the scan is in each of its forms: as bars, as the whole table, or sparse.

import type { Instance } from "../../../model/instance";
import { at, firstIndex } from "../../../model/numbers";
import { type Bookmark, type CloseUp, locatePlain, type Script } from "../../../model/script";
import type { Standing } from "../../../stage/bands";
import type { Gap, Leg, RefinementStep, ScanEvent } from "../../../wasm/relayline";

/** A true entry T[p, set]. */
export interface TrueEntry {
  p: bigint;
  set: readonly number[];
  /** Which box or bar of the picture it lies on. */
  index: number;
  /** The agent that carries the message on from here. The entry at the target has none. */
  agent?: number;
}

/** Equations (1)–(3): `entry.agent` brings the message from `entry` to `onward`. */
export interface Derivation {
  entry: TrueEntry & { agent: number };
  onward: TrueEntry;
}

/** What happens in one step. `p` is where the cursor stands. */
export type ScanStep =
  | { kind: "intro" | "done" | "cut" }
  | { kind: "stuck"; nearest: TrueEntry }
  | { kind: "refine"; change: RefinementStep }
  | { kind: "base" | "arrive"; p: bigint }
  | /** `gap` is the reason at `first`, unless an earlier step gave it. */ {
      kind: "empty";
      p: bigint;
      first: bigint;
      last: bigint;
      gap?: Gap;
    }
  | ({ kind: "entry"; p: bigint } & Derivation)
  | /** With the smallest set of the column. */ ({ kind: "summary"; p: bigint; count: number } & Derivation)
  | ({ kind: "follow"; hop: number } & Derivation)
  | ({ p: bigint } & ScanEvent);

/** What the scan stops to explain when it first comes up. */
export type Idea = "empty" | "entry" | "minimal" | "onward" | "forgetting";

/** The rest is the time to read the sentence. */
const TIMING: Record<ScanStep["kind"], { move: number; rest: number }> = {
  intro: { move: 0, rest: 12 },
  refine: { move: 0.9, rest: 7 },
  base: { move: 0.5, rest: 6 },
  arrive: { move: 0.4, rest: 4 },
  empty: { move: 0.5, rest: 6 },
  entry: { move: 0.9, rest: 5 },
  summary: { move: 0.4, rest: 4 },
  take: { move: 0.4, rest: 5 },
  make: { move: 0.8, rest: 4 },
  drop: { move: 0.4, rest: 5 },
  follow: { move: 0.9, rest: 3.5 },
  done: { move: 0.5, rest: 0 },
  stuck: { move: 0.5, rest: 0 },
  cut: { move: 0, rest: 0 },
};
const IDEA_SECONDS = 13;
/** Every idea has come up long before this step, or is too late to be called new. */
const LAST_IDEA = 2000;

export const legOf = ({ entry, onward }: Derivation): Leg => ({
  agent: entry.agent,
  pickup: entry.p,
  dropoff: onward.p,
});

/** The agents of the onward set that equation (2) leaves out. */
export const forgotten = ({ entry, onward }: Derivation): number[] =>
  onward.set.filter((agent) => !entry.set.includes(agent));

/** The steps are the idea, the refinement, those with a cursor, the pointers from s to t, and the result. */
export abstract class ScanScript implements Script {
  readonly continuous = false;
  abstract readonly length: number;
  /** The entries from the source to the target, if there is a way. */
  abstract readonly chain: readonly TrueEntry[];
  /** Lemma 1's bound on the size of a set. The sparse scan needs none. */
  abstract readonly cap: number | undefined;
  /** Pixels per unit at which its sets can be read. */
  protected abstract readonly legibleScale: number;
  private ideas: Map<number, Idea> | undefined;

  constructor(
    readonly instance: Instance,
    readonly refinement: readonly RefinementStep[],
  ) {}

  abstract stepAt(step: number): ScanStep;
  /** The agents of X_p. */
  abstract crossingAt(p: bigint): number[];
  /** The entries from a box or bar to the target, by their pointers. */
  abstract chainFrom(index: number): TrueEntry[];
  /** The step at which a box or bar appears. */
  abstract stepOf(index: number): number;

  cursor(step: number): bigint | undefined {
    const scanStep = step >= 0 && step < this.length ? this.stepAt(step) : undefined;
    return scanStep && "p" in scanStep ? scanStep.p : undefined;
  }

  /** The refinement up to and including a step. */
  refinementAt(step: number): RefinementStep[] {
    return this.refinement.slice(0, step);
  }

  /** Where the refinement has moved the source by a step. */
  sourceAt(step: number): bigint {
    return this.refinementAt(step).findLast((change) => change.kind === "moveSource")?.to ?? this.instance.source;
  }

  /** The agents that the refinement has moved by a step. */
  movedAt(step: number): Map<number, Standing> {
    const moved = new Map<number, Standing>();
    for (const change of this.refinementAt(step)) {
      if (change.kind !== "moveAgents") continue;
      for (const { agent, rangeLeft } of change.walks)
        if (rangeLeft !== undefined) moved.set(agent, { position: change.to, range: rangeLeft });
    }
    return moved;
  }

  /** An agent of the refined instance. */
  standing(agent: number): Standing {
    return this.movedAt(this.length).get(agent) ?? at(this.instance.agents, agent);
  }

  idea(step: number): Idea | undefined {
    if (!this.ideas) {
      const firsts = new Map<Idea, number>();
      for (let index = 0; index < Math.min(this.length, LAST_IDEA); index++) {
        const idea = this.ideasIn(this.stepAt(index)).find((idea) => !firsts.has(idea));
        if (idea) firsts.set(idea, index);
      }
      this.ideas = new Map([...firsts].map(([idea, index]) => [index, idea]));
    }
    return this.ideas.get(step);
  }

  /** Those that a step could explain, the most pressing first. */
  protected ideasIn(scanStep: ScanStep): Idea[] {
    if (scanStep.kind === "empty") return scanStep.gap?.kind === "noAgent" ? ["empty"] : [];
    if (scanStep.kind !== "entry") return [];
    if (scanStep.onward.set.length === 0) return ["entry"];
    return forgotten(scanStep).length > 0 ? ["forgetting"] : ["onward"];
  }

  timing(step: number): { move: number; rest: number } {
    const { move, rest } = TIMING[this.stepAt(step).kind];
    return { move, rest: this.idea(step) ? IDEA_SECONDS : rest };
  }

  focus(step: number): bigint | undefined {
    const scanStep = this.stepAt(step);
    return scanStep.kind === "refine"
      ? scanStep.change.to
      : scanStep.kind === "follow"
        ? scanStep.entry.p
        : this.cursor(step);
  }

  closeUp(step: number): CloseUp | undefined {
    const scanStep = this.stepAt(step);
    const point = this.focus(step);
    if (point === undefined || scanStep.kind === "refine") return undefined;
    return { scale: this.legibleScale, at: point, also: "onward" in scanStep ? scanStep.onward.p : undefined };
  }

  /** By the cursor's position, so that it also holds in another form of the scan. */
  bookmark(step: number): Bookmark {
    const p = this.cursor(step);
    if (p === undefined) return step < this.firstCursorStep ? { step } : { step, fromEnd: this.length - 1 - step };
    const isLast = this.cursor(step + 1) !== p;
    return { step, column: { p, offset: isLast ? Number.POSITIVE_INFINITY : step - this.firstStepAt(p) } };
  }

  /** After an edit, the cursor stays on its position, or goes on to the next one that it visits. */
  locate(bookmark: Bookmark): number {
    if (!bookmark.column || this.cursorSteps === 0) return locatePlain(bookmark, this.length);
    const first = Math.min(this.firstStepAt(bookmark.column.p), this.firstCursorStep + this.cursorSteps - 1);
    const p = this.cursor(first) ?? 0n;
    const onward = this.instance.source < this.instance.target ? p - 1n : p + 1n;
    return Math.min(this.firstStepAt(p) + bookmark.column.offset, this.firstStepAt(onward) - 1);
  }

  protected get firstCursorStep(): number {
    return 1 + this.refinement.length;
  }

  private get cursorSteps(): number {
    return this.length - this.firstCursorStep - Math.max(1, this.chain.length);
  }

  /** The first step whose cursor is at `p`, or past it. */
  private firstStepAt(p: bigint): number {
    const { source, target } = this.instance;
    const isReached = (cursor = 0n): boolean => (source < target ? cursor <= p : cursor >= p);
    return (
      this.firstCursorStep +
      firstIndex(this.cursorSteps, (index) => isReached(this.cursor(this.firstCursorStep + index)))
    );
  }

  protected follow(hop: number): ScanStep {
    return { kind: "follow", hop, ...derive(at(this.chain, hop), at(this.chain, hop + 1)) };
  }
}

export function derive(entry: TrueEntry, onward: TrueEntry): Derivation {
  return { entry: { ...entry, agent: entry.agent ?? -1 }, onward };
}
