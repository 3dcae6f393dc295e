// The paper's own example.

import { readLink } from "../wasm/relayline";
import type { Instance } from "./instance";
import type { Order } from "./order";

export const FIGURE_1_LINK = "t=22&agents=2:3,7:2,11:3,12:5,15:16,16:10,18:20";

/** a5 a1 a7 a2 a4 a3 a6 */
export const FIGURE_1_ORDER: Order = [4, 0, 6, 1, 3, 2, 5];

export function isFigure1({ decimals, source, target, agents }: Instance): boolean {
  const figure = readLink(FIGURE_1_LINK).instance;
  if (decimals !== 0 || source !== figure?.source || target !== figure.target) return false;
  return (
    agents.length === figure.agents.length &&
    figure.agents.every(
      ({ position, range }, index) => agents[index]?.position === position && agents[index].range === range,
    )
  );
}
