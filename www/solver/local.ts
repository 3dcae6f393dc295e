import type { Instance } from "../model/instance";
import { Solver } from "../wasm/relayline";
import { difference } from "./patch";

let solver: Solver | undefined;
let held: Instance | undefined;

/**
 * Returns the solver that runs on the page's own thread, set to this instance. It blocks the page, so use it only for
 * questions that need no search, or a tiny one.
 */
export function local(instance: Instance): Solver {
  solver ??= new Solver(() => {});
  if (instance !== held) solver.patch(difference(held, instance));
  held = instance;
  return solver;
}
