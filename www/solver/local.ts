import type { Instance } from "../model/instance";
import { Solver } from "../wasm/relayline";
import { difference } from "./patch";

let solver: Solver | undefined;
let held: Instance | undefined;

/** A solver on the page's own thread, for questions that need no search, or only a tiny one. */
export function local(instance: Instance): Solver {
  solver ??= new Solver(() => {});
  if (instance !== held) solver.patch(difference(held, instance));
  held = instance;
  return solver;
}
