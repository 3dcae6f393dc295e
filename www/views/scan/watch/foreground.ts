// What each step of the scan puts in the foreground.

import { at } from "../../../model/numbers";
import type { Leg } from "../../../wasm/relayline";
import { type Derivation, derive, legOf, type ScanScript, type TrueEntry } from "./script";

export interface Foreground {
  /** The entries that stand large under the line. */
  chain: readonly TrueEntry[];
  /** Legs that lie on the line, and the one that is being walked. */
  trail: readonly Leg[];
  walk?: Leg;
  /** The agents that the sentence is about. */
  ringed: readonly number[];
}

export const legsOf = (chain: readonly TrueEntry[]): Leg[] =>
  chain.slice(1).map((onward, hop) => legOf(derive(at(chain, hop), onward)));

export function foreground(scan: ScanScript, step: number, previewed?: number, schedule?: readonly Leg[]): Foreground {
  const whole = (index: number): Foreground => {
    const chain = scan.chainFrom(index);
    return { chain, trail: legsOf(chain), ringed: [] };
  };
  if (previewed !== undefined) return whole(previewed);

  const scanStep = scan.stepAt(step);
  const trail = scan
    .refinementAt(step)
    .flatMap((change) =>
      change.kind === "moveSource" && change.carrier !== undefined
        ? { agent: change.carrier, pickup: change.from, dropoff: change.to }
        : [],
    );
  const plain = { chain: [], trail, ringed: [] };
  const pointer = (why: Derivation): Foreground => ({ ...plain, chain: [why.entry, why.onward], walk: legOf(why) });
  const entry = (index: number): TrueEntry => at(scan.chainFrom(index), 0);
  switch (scanStep.kind) {
    case "intro":
    case "cut":
    case "arrive":
      return plain;
    case "refine": {
      const { change } = scanStep;
      if (change.kind === "moveAgents") return { ...plain, ringed: change.walks.map((walk) => walk.agent) };
      return { ...plain, walk: change.carrier === undefined ? undefined : trail.pop(), ringed: change.spent };
    }
    case "base":
      return { ...plain, chain: [entry(0)] };
    case "empty": {
      const { gap, first } = scanStep;
      if (gap?.kind === "tooShort" || gap?.kind === "spent")
        return { ...plain, walk: { agent: gap.agent, pickup: first, dropoff: gap.reach } };
      return { ...plain, ringed: gap?.kind === "noAgent" && gap.behind !== undefined ? [gap.behind] : [] };
    }
    case "entry":
    case "summary":
      return pointer(scanStep);
    case "take":
      return { ...plain, chain: [entry(scanStep.entry)], ringed: scanStep.tried };
    case "make": {
      const chain = scan.chainFrom(scanStep.entry);
      return pointer(derive(at(chain, 0), at(chain, 1)));
    }
    case "drop":
      return { ...plain, chain: [scanStep.by, scanStep.entry].map((index) => ({ ...entry(index), agent: undefined })) };
    case "follow": {
      const chain = scan.chain.slice(0, scanStep.hop + 2);
      return { ...plain, chain, walk: legOf(scanStep), trail: [...trail, ...legsOf(chain.slice(0, -1))] };
    }
    case "done":
      return { ...plain, chain: scan.chain, trail: schedule ?? [...trail, ...legsOf(scan.chain)] };
    case "stuck":
      return whole(scanStep.nearest.index);
  }
}
