// What a sheet asks about one instance, with the answers. Both sheets are made from this, so they always agree.

import { format, type Instance } from "../../model/instance";
import { abs, at } from "../../model/numbers";
import { type Relay, relayOf } from "../../model/relay";
import { local } from "../../solver/local";
import { type Entry, readNumber, type TableResult } from "../../wasm/relayline";
import { UNFIT } from "./wording";

/** More agents do not fit on a page with their legs. */
const MOST_AGENTS = 16;
/** The most true sets in a column that is chosen for the teacher, and in one that the teacher names. */
const EASY_SETS = 8;
const MOST_SETS = 60;
const MOST_COLUMNS = 12;
/** Far more than so few agents need. It keeps the page from freezing. */
const SECONDS = 0.5;

export type Ask = "order" | "columns" | "both";

export interface Questions {
  ask: Ask;
  /** The points p, as typed. Without any, three are chosen. */
  points: string;
}

export interface AskedColumn {
  p: bigint;
  crossing: number[];
  /** The minimal ones. */
  sets: number[][];
}

/** Equal columns from `p` to `last`, which the sheet gives because an asked one builds on them. */
export interface GivenColumns {
  p: bigint;
  last: bigint;
  sets: number[][];
}

export interface Problem {
  instance: Instance;
  /** Where an order is asked for. */
  relay?: Relay;
  columns: AskedColumn[];
  given: GivenColumns[];
}

export function checkSize(agents: number): void {
  if (agents > MOST_AGENTS) throw new RangeError(UNFIT.agents(agents, MOST_AGENTS));
}

/** Throws a `RangeError` that says why the instance does not suit a sheet. */
export function pose(instance: Instance, { ask, points }: Questions): Problem {
  checkSize(instance.agents.length);
  const relay = ask === "columns" ? undefined : solve(instance);
  if (ask === "order") return { instance, relay, columns: [], given: [] };
  const table = local(instance).table(SECONDS);
  if (table.kind !== "filled") throw new RangeError(UNFIT.table);
  const all = columnsOf(table);
  if (all.length === 0) throw new RangeError(UNFIT.noColumns);
  const columns = points.trim() ? named(instance, all, points) : chosen(all);
  const crowded = columns.find(({ sets }) => sets.length > MOST_SETS);
  if (crowded) throw new RangeError(UNFIT.sets(format(instance, crowded.p), crowded.sets.length, MOST_SETS));
  return { instance, relay, columns, given: givenFor(instance, all, columns) };
}

function givenFor({ agents }: Instance, all: readonly AskedColumn[], asked: readonly AskedColumn[]): GivenColumns[] {
  const carries = ({ p, crossing }: AskedColumn, to: bigint): boolean =>
    crossing.some((agent) => abs(at(agents, agent).position - p) + abs(to - p) <= at(agents, agent).range);
  const given: GivenColumns[] = [];
  for (const [index, column] of all.entries()) {
    const isNeeded = asked.some((other) => all.indexOf(other) > index && carries(other, column.p));
    if (!isNeeded || asked.includes(column)) continue;
    const run = given.at(-1);
    if (run && run.last === all[index - 1]?.p && JSON.stringify(run.sets) === JSON.stringify(column.sets))
      run.last = column.p;
    else given.push({ p: column.p, last: column.p, sets: column.sets });
  }
  return given;
}

const minimal = (sets: readonly number[][]): number[][] =>
  sets.filter((set) => !sets.some((other) => other.length < set.length && other.every((agent) => set.includes(agent))));

function solve(instance: Instance): Relay {
  const solver = local(instance);
  const verdict = solver.verdict(SECONDS);
  const relay = relayOf(instance, verdict, verdict.kind === "infeasible" ? solver.attempt(SECONDS) : undefined);
  if (!relay?.proven) throw new RangeError(UNFIT.search);
  return relay;
}

/**
 * From t towards s, without the column of t, which is given. The last column is left out too if the refinement has
 * changed the agents there, because the sheet shows them unchanged.
 */
function columnsOf({ listing, crossings }: TableResult & { kind: "filled" }): AskedColumn[] {
  const entries: Entry[] = JSON.parse(listing.entries);
  const isRefined = listing.refinement.some((step) => step.kind === "moveSource" || step.end === "source");
  const columns = listing.columns.map(({ p, first, count }, column) => ({
    p,
    crossing: crossings.filter((each) => each.first <= column && column <= each.last).map(({ agent }) => agent),
    sets: minimal(entries.slice(first, first + count).map(({ set }) => set)),
  }));
  return columns.slice(1, isRefined ? -1 : undefined);
}

/** The first, middle and last of the columns that have an agent, differ from the one before and can be done by hand. */
function chosen(all: readonly AskedColumn[]): AskedColumn[] {
  const content = (column: AskedColumn | undefined): string => JSON.stringify([column?.crossing, column?.sets]);
  const good = all.filter(
    (column, index) =>
      column.crossing.length > 0 && column.sets.length <= EASY_SETS && content(column) !== content(all[index - 1]),
  );
  const picks =
    good.length === 0 ? [at(all, 0)] : [0, good.length >> 1, good.length - 1].map((index) => at(good, index));
  return [...new Set(picks)];
}

function named(instance: Instance, all: readonly AskedColumn[], points: string): AskedColumn[] {
  const words = points.split(/[\s,;]+/).filter(Boolean);
  if (words.length > MOST_COLUMNS) throw new RangeError(UNFIT.points(MOST_COLUMNS));
  const columns = words.map((word) => {
    const { units, decimals } = readNumber(word, { kind: "point" }, { units: 0n, decimals: instance.decimals });
    const column = decimals === instance.decimals && all.find(({ p }) => p === units);
    if (column) return column;
    const [first, last] = [at(all, 0).p, at(all, all.length - 1).p];
    throw new RangeError(UNFIT.point(word, format(instance, first), format(instance, last), format(instance, 1n)));
  });
  return all.filter((column) => columns.includes(column));
}
