// The experiment in a link.

import type { LinkField } from "../../state/fields";
import { isOpen } from "../../state/screen";
import type { Place, Plan } from "../../wasm/relayline";
import { type Plot, plotsOf } from "./plots";
import { ask, FIRST_PLAN, gridOf, NAME, plan, plot, setStopped } from "./state";
import { EXPERIMENT } from "./wording";

/** Nothing if the link is to another view. Throws a `RangeError` for a bad field. */
function readPlace(place: Place): { plan: Plan; plot: Plot } | undefined {
  if (place.view?.toLowerCase() !== NAME) return undefined;
  const { n = FIRST_PLAN.agents, r = FIRST_PLAN.ranges, trials = FIRST_PLAN.trials, seed = FIRST_PLAN.seed } = place;
  const plan = { agents: n, ranges: r, trials, seed };
  const plots = plotsOf(gridOf(plan));
  const name = place.plot ?? "feasible";
  const plot = plots.find((each) => each.toLowerCase() === name.toLowerCase());
  if (!plot) throw new RangeError(EXPERIMENT.noSuchPlot(name.slice(0, 20), plots));
  return { plan, plot };
}

export const PLAN_FIELDS: LinkField = {
  keys: ["n", "r", "trials", "seed", "plot"],
  write() {
    const { agents: n, ranges: r, trials, seed } = plan.value;
    return isOpen(NAME) ? { n, r, trials, seed, plot: plot.value === "feasible" ? undefined : plot.value } : {};
  },
  follow(place) {
    try {
      const asked = readPlace(place);
      if (!asked) return;
      ask(asked.plan, "reset");
      plot.value = asked.plot;
    } catch (fault) {
      // Another experiment that filled in now would pass for the one of the bad link.
      setStopped(true);
      throw fault;
    }
  },
  check: readPlace,
};
