import { agentsAt, format } from "../model/instance";
import { type Part, say, setOf } from "../model/sentence";
import type { ScanScript } from "./script";

/** "T[9, {a4, a5}]". */
export function entryName(scan: ScanScript, entry: number): Part {
  const { instance } = scan;
  return {
    formula: say`T[${format(instance, scan.positionOf(entry))}, ${setOf(agentsAt(instance, scan.entry(entry).set))}]`,
  };
}
