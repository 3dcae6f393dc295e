// Keeps the results of the last long search for this tab, so that a reload does not cost that time again.

import type { Instance } from "../model/instance";
import type { Archive } from "../solver/client";
import { local } from "../solver/local";
import type { Results } from "../solver/protocol";
import type { Leg } from "../wasm/relayline";
import { readSession, writeSession } from "./session";

/** The numbers of an instance as text. The results hold for any instance with the same text, whatever its names. */
const numbersOf = ({ source, target, agents }: Instance): string =>
  `${source} ${target} ${agents.map(({ position, range }) => `${position}:${range}`)}`;

/** Runs a kept schedule through the verifier again, because storage may have been changed or damaged. */
function isSound(instance: Instance, { verdict, attempt }: Results): boolean {
  const reaches = (target: bigint, schedule: Leg[]): boolean => local({ ...instance, target }).adopt(schedule);
  try {
    if (verdict?.kind === "feasible") return reaches(instance.target, verdict.schedule);
    return verdict?.kind === "infeasible" && (!attempt || reaches(attempt.furthest, attempt.schedule));
  } catch {
    return false;
  }
}

/** `owner` names the solver client, so that each has an archive of its own. */
export function archiveOf(owner: string): Archive {
  const name = `search.${owner}`;
  return {
    read(instance) {
      const { numbers, ...results } = readSession<Results & { numbers: string }>(name) ?? {};
      return numbers !== undefined && numbers === numbersOf(instance) && isSound(instance, results) ? results : {};
    },
    write(instance, { verdict, attempt }) {
      if (verdict) writeSession(name, { numbers: numbersOf(instance), verdict, attempt });
    },
  };
}
