import { type Plan, Trials } from "../wasm/relayline";

/**
 * Runs `use` with an experiment's trials, and then frees their wasm memory. Throws a `RangeError` if Rust refuses the
 * plan.
 */
export function withTrials<T>(plan: Plan, use: (trials: Trials) => T): T {
  const trials = new Trials(plan);
  try {
    return use(trials);
  } finally {
    trials.free();
  }
}
