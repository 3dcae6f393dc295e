// What the last long search found, so that a reload does not cost that time again.

import type { Instance } from "../model/instance";
import type { Archive } from "../solver/client";
import { local } from "../solver/local";
import type { Results } from "../solver/protocol";
import type { Leg } from "../wasm/relayline";
import { readSession, writeSession } from "./session";

/** All that the answers depend on. */
const numbersOf = ({ source, target, agents }: Instance): string =>
  `${source} ${target} ${agents.map(({ position, range }) => `${position}:${range}`)}`;

/** No schedule is shown unchecked, wherever it comes from. */
function isSound(instance: Instance, { verdict, attempt }: Results): boolean {
  const reaches = (target: bigint, schedule: Leg[]): boolean => local({ ...instance, target }).adopt(schedule);
  try {
    if (verdict?.kind === "feasible") return reaches(instance.target, verdict.schedule);
    return verdict?.kind === "infeasible" && (!attempt || reaches(attempt.furthest, attempt.schedule));
  } catch {
    return false;
  }
}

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
