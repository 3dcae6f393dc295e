// What several views say alike.

import { format, type Instance } from "../../model/instance";
import { at, formatCount } from "../../model/numbers";
import { type Sentence, say } from "../../model/sentence";
import type { Greedy, Leg } from "../../wasm/relayline";
import type { Mistake } from "./mistake";

export function accountOfMistake(instance: Instance, leg: Leg, mistake: Mistake): Sentence {
  const [chosen, better] = [at(instance.agents, leg.agent), at(instance.agents, mistake.better)];
  const turn = formatCount(mistake.turn + 1);
  const loss =
    mistake.furthest === undefined
      ? say`After it, no order of the remaining agents delivers.`
      : say`After it, the remaining agents bring the message to ${format(instance, mistake.furthest)} at best.`;
  return say`Taking ${chosen} in turn ${turn} was the first mistake. ${loss} Taking ${better} could have worked.`;
}

export const GREEDY: Record<Greedy, { name: string; about: string }> = {
  furthestCarry: { name: "Furthest carry", about: "Always take the agent that can carry the message furthest." },
  shortestCarry: {
    name: "Shortest carry",
    about: "Always take the agent that moves the message least, but does move it.",
  },
  nearestAgent: { name: "Nearest agent", about: "Of the agents that can move the message, always take the nearest." },
  firstToEnd: {
    name: "Band that ends first",
    about: "Of the agents that can move the message, always take the one whose band ends first.",
  },
  backward: {
    name: "Backward from t",
    about: "Work from t back to s. Of the agents that can help, take the one whose band reaches least far back.",
  },
};
