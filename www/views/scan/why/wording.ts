// What the modes under "Why?" all say.

import { format, type Instance } from "../../../model/instance";
import type { Bounds } from "../../../wasm/relayline";
import type { Subject } from "./state";

export const TITLES = { direction: "Backward", lemma: "Lemma 1", theorem: "Theorem 1" };

export const WHY = {
  questions: {
    label: "What to explain",
    options: ["Why backward?", "Lemma 1: why sets stay small", "Theorem 1: how fast?"],
  },
  point: "Point p",
  slider: "Move p",
  offGrid: (unit: string) => `The point p must be a multiple of ${unit}, the unit of this instance.`,
  offLine: (source: string, target: string) => `The point p must lie between ${source} and ${target}.`,
  attempt: "No schedule reaches t here, so the picture shows the best attempt.",
};

export const legsName = ({ isAttempt }: Subject): string => (isAttempt ? "the best attempt" : "the schedule");

/** The paper's terms are whole numbers. So on a line with decimals, each is followed by its unit. */
export const stepsOf = (instance: Instance, count: bigint): string =>
  instance.decimals > 0 ? ` ${count === 1n ? "step" : "steps"} of ${format(instance, 1n)}` : "";

/** Says how the paper's t, n and R_max come about, where they are not the instance's own. */
export function howCounted(instance: Instance, { source, length, agents, longestRange }: Bounds): string | undefined {
  const isShortened = agents === instance.agents.length && instance.agents.some(({ range }) => range > longestRange);
  const differences = [
    instance.decimals > 0 && `Both t and the ranges count in steps of ${format(instance, 1n)}.`,
    agents < instance.agents.length && "Agents that the model refinement removes do not count.",
    isShortened && "An agent beyond t counts with the range that it has left at t.",
  ].filter(Boolean);
  if (differences.length === 0 && length === instance.target) return undefined;
  return [`As in the paper, t is the distance to the target from ${format(instance, source)}.`, ...differences].join(
    " ",
  );
}
