// The one list of greedy rules, with all that the page says of each. The type checker holds it to Rust's.

import type { Greedy } from "../../wasm/relayline";

interface RuleWords {
  name: string;
  about: string;
  /** A feasible instance on which it fails, with as few agents as that takes, and a hint towards one. */
  defeat: string;
  hint: string;
}

const STRONG_ONE_FIRST = {
  defeat: "t=5&agents=2:3,3:5",
  hint: "Walking back costs double, so it can pay to let a strong agent go first. Put a weak agent near s and a strong one just beyond it, both able to fetch the message from s.",
};

export const GREEDY: Record<Greedy, RuleWords> = {
  furthestCarry: {
    name: "Furthest carry",
    about: "Always take the agent that can carry the message furthest.",
    defeat: "t=4&agents=1:2,2:5",
    hint: "The rule spends a strong agent at once. Take a weak agent that can fetch the message from s, and a strong one that would carry it past the weak one's band.",
  },
  shortestCarry: {
    name: "Shortest carry",
    about: "Always take the agent that moves the message least, but does move it.",
    ...STRONG_ONE_FIRST,
  },
  nearestAgent: {
    name: "Nearest agent",
    about: "Of the agents that can move the message, always take the nearest.",
    ...STRONG_ONE_FIRST,
  },
  firstToEnd: {
    name: "Band that ends first",
    about: "Of the agents that can move the message, always take the one whose band ends first.",
    ...STRONG_ONE_FIRST,
  },
  backward: {
    name: "Backward from t",
    about: "Work from t back to s. Of the agents that can help, take the one whose band reaches least far back.",
    defeat: "t=13&agents=2:3,5:8,6:8",
    hint: "Two agents never defeat this rule. Try a weak agent near s, and two strong ones side by side that can both walk to s and to t.",
  },
};

export const GREEDY_RULES = Object.keys(GREEDY) as Greedy[];
