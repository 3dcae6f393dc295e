import type { Attempt, Run, Verdict } from "../wasm/relayline";
import type { Instance } from "./instance";

/** The legs that the page shows: the schedule, or else the best attempt. */
export interface Relay extends Run {
  /** False when a better attempt could not be ruled out in time. */
  proven: boolean;
}

export function relayOf(
  instance: Instance,
  verdict: Verdict | undefined,
  attempt: Attempt | undefined,
): Relay | undefined {
  if (verdict?.kind === "feasible")
    return { legs: verdict.schedule, end: instance.target, delivered: true, proven: true };
  return attempt && { legs: attempt.schedule, end: attempt.furthest, delivered: false, proven: attempt.proven };
}
