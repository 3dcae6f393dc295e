import type { Review, Run } from "../../wasm/relayline";

export type Mistake = Review & { kind: "mistake" };

/** Its index among the legs. A backward rule chooses the last leg first. */
export const mistakenLeg = ({ legs, backward }: Run, { turn }: Mistake): number =>
  backward ? legs.length - 1 - turn : turn;
