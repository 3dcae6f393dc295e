// What several views say alike.

import { format, type Instance } from "../../model/instance";
import { at, formatCount } from "../../model/numbers";
import { type Sentence, say } from "../../model/sentence";
import type { Leg } from "../../wasm/relayline";
import type { Mistake } from "./mistake";

export function accountOfMistake(instance: Instance, leg: Leg, mistake: Mistake): Sentence {
  const chosen = at(instance.agents, leg.agent);
  const better = at(instance.agents, mistake.better);
  const turn = formatCount(mistake.turn + 1);
  const loss =
    mistake.furthest === undefined
      ? say`After it, no order of the remaining agents delivers.`
      : say`After it, the remaining agents bring the message to ${format(instance, mistake.furthest)} at best.`;
  return say`Taking ${chosen} in turn ${turn} was the first mistake. ${loss} Taking ${better} could have worked.`;
}
