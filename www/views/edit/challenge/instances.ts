import type { Greedy } from "../../../wasm/relayline";

/** Every rule delivers here. */
export const START = "t=6&agents=1:4,5:5";

const NEAR_ONE_GOES_LAST = "t=5&agents=2:3,3:5";

/** For each rule, a feasible instance on which it fails, with as few agents as that takes. */
export const DEFEATS: Record<Greedy, string> = {
  furthestCarry: "t=4&agents=1:2,2:5",
  shortestCarry: NEAR_ONE_GOES_LAST,
  nearestAgent: NEAR_ONE_GOES_LAST,
  firstToEnd: NEAR_ONE_GOES_LAST,
  backward: "t=13&agents=2:3,5:8,6:8",
};
