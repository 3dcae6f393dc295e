// What several views say alike.

import { format, type Instance } from "../../model/instance";
import { at, formatCount } from "../../model/numbers";
import { type Sentence, say } from "../../model/sentence";
import type { Leg, Review } from "../../wasm/relayline";

export function accountOfMistake(instance: Instance, leg: Leg, mistake: Review & { kind: "mistake" }): Sentence {
  const [chosen, better] = [at(instance.agents, leg.agent), at(instance.agents, mistake.better)];
  const turn = formatCount(mistake.turn + 1);
  const loss =
    mistake.furthest === undefined
      ? say`After it, no order of the rest delivers.`
      : say`After it, the message gets to ${format(instance, mistake.furthest)} at best.`;
  return say`Taking ${chosen} in turn ${turn} was the first mistake. ${loss} With ${better} in that turn, it could still have arrived.`;
}
