import { format, type Instance } from "../../../model/instance";
import type { Bookmark } from "../../../model/script";
import { readNumber } from "../../../wasm/relayline";
import { WHY } from "./wording";

/** Throws a `RangeError` unless the text names a point from `source` to the target. */
export function readPoint(text: string, instance: Instance, source = instance.source): bigint {
  const { units, decimals } = readNumber(text, { kind: "point" }, { units: 0n, decimals: instance.decimals });
  if (decimals > instance.decimals) throw new RangeError(WHY.offGrid(format(instance, 1n)));
  if ((units - source) * (units - instance.target) > 0n)
    throw new RangeError(WHY.offLine(format(instance, source), format(instance, instance.target)));
  return units;
}

/** As the scan's own, so that p carries over between the two. */
export const bookmarkAt = (p: bigint): Bookmark => ({ step: 0, column: { p, offset: Number.POSITIVE_INFINITY } });
