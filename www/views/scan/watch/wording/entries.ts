// How an entry of the table is written.

import { agentsAt, format, type Instance } from "../../../../model/instance";
import { type Phrase, say, setOf } from "../../../../model/sentence";
import type { ColumnScript } from "../columns/script";

/** "T[9, {a4, a5}]". */
export const nameOfEntry = (instance: Instance, p: bigint, set: readonly number[]): Phrase => ({
  formula: say`T[${format(instance, p)}, ${setOf(agentsAt(instance, set))}]`,
});

export const entryName = (scan: ColumnScript, entry: number): Phrase =>
  nameOfEntry(scan.instance, scan.positionOf(entry), scan.entry(entry).set);
