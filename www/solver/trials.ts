import { type Plan, Trials } from "../wasm/relayline";

/** Lends out an experiment's trials. Throws a `RangeError` if Rust refuses the plan. */
export function withTrials<T>(plan: Plan, use: (trials: Trials) => T): T {
  const trials = new Trials(plan);
  try {
    return use(trials);
  } finally {
    trials.free();
  }
}
