// The paper's equations, in general and with the values of a step.

import { agentsAt, format } from "../../../../model/instance";
import { abs, at, counted, formatCount } from "../../../../model/numbers";
import { type Sentence, say, setOf } from "../../../../model/sentence";
import type { Leg } from "../../../../wasm/relayline";
import type { ScanScript, ScanStep } from "../script";

/** A longer X_p is given by its size. */
const MOST_LISTED = 9;

export const EQUATIONS = {
  name: "The paper's equations",
  general: [
    "a_p can bring the message from $p$ to $p′$",
    "$A_p = {a_p} ∪ (A_{p′} ∩ X_p)$",
    "$T[p′, A_{p′}]$ is true, and $a_p ∉ A_{p′}$",
  ],
  crossing: "X_p, the agents that cross $p$",
  found: (step: number) => `since step ${formatCount(step)}`,
  cap: (cap: number) => `Lemma 1 allows ${counted(cap, "agent")}`,
  taken: (taken: number, cap: number) => `${taken} of ${cap} taken`,
};

export function fillCrossing(scan: ScanScript, p: bigint): Sentence {
  const agents = agentsAt(scan.instance, scan.crossingAt(p));
  return agents.length > MOST_LISTED ? say`X_p has ${counted(agents.length, "agent")}` : say`X_p = ${setOf(agents)}`;
}

/** Equation (1), which may fail. */
export function fillCarry(scan: ScanScript, { agent, pickup, dropoff }: Leg): Sentence {
  const { position, range } = scan.standing(agent);
  const [back, forth] = [abs(position - pickup), abs(dropoff - pickup)];
  const number = (units: bigint): string => format(scan.instance, units);
  const sign = back + forth <= range ? "≤" : ">";
  return say`${at(scan.instance.agents, agent)}: walks ${number(back)} + carries ${number(forth)} ${sign} range ${number(range)}`;
}

/** For an empty column, the equation that cannot be met. */
export function fillGap(scan: ScanScript, scanStep: ScanStep): (Sentence | undefined)[] {
  if (scanStep.kind !== "empty") return [];
  const { gap, first } = scanStep;
  switch (gap?.kind) {
    case "noAgent":
      return [undefined, say`X_p is empty, so there is no a_p`];
    case "tooShort":
      return [fillCarry(scan, { agent: gap.agent, pickup: first, dropoff: gap.nearest })];
    case "spent":
      return [undefined, undefined, say`a_p must not be in A_{p′}, but it is`];
    default:
      return [];
  }
}
