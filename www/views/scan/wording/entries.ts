// How an entry of the table is written.

import { agentsAt, format, type Instance } from "../../../model/instance";
import { type Part, say, setOf } from "../../../model/sentence";
import type { ScanScript } from "../script";

/** "T[9, {a4, a5}]". */
export const nameOfEntry = (instance: Instance, p: bigint, set: readonly number[]): Part => ({
  formula: say`T[${format(instance, p)}, ${setOf(agentsAt(instance, set))}]`,
});

export const entryName = (scan: ScanScript, entry: number): Part =>
  nameOfEntry(scan.instance, scan.positionOf(entry), scan.entry(entry).set);
