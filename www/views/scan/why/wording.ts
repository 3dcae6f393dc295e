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

/** Says how the paper's t and n come about, where they are not the instance's own. */
export function howCounted(instance: Instance, { source, length, agents }: Bounds): string | undefined {
  const isPlain = instance.decimals === 0 && length === instance.target && agents === instance.agents.length;
  const from = `As in the paper, t is the distance to the target from ${format(instance, source)}`;
  const unit = instance.decimals > 0 ? `, in steps of ${format(instance, 1n)}` : "";
  const left = agents < instance.agents.length ? " Agents that the model refinement removes do not count." : "";
  return isPlain ? undefined : `${from}${unit}.${left}`;
}
