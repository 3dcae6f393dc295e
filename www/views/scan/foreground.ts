// What each step of the scan puts in the foreground.

import type { Leg } from "../../wasm/relayline";
import type { ScanScript } from "./script";

export interface Foreground {
  /** The entries that stand large under the line. */
  route: readonly number[];
  /** Legs that lie on the line, and the one that is being walked. */
  trail: readonly Leg[];
  walk?: Leg;
  /** The agents that play a part. Without a list, all do. */
  lit?: readonly number[];
}

const agentsOf = (legs: readonly Leg[]): number[] => legs.map((leg) => leg.agent);

export function foreground(scan: ScanScript, index: number, previewed?: number, schedule?: readonly Leg[]): Foreground {
  const whole = (entry: number): Foreground => {
    const route = scan.routeFrom(entry);
    const trail = scan.legsOf(route);
    return { route, trail, lit: agentsOf(trail) };
  };
  if (previewed !== undefined) return whole(previewed);

  const step = scan.at(index);
  const trail = scan
    .refinementAt(index)
    .flatMap((change) =>
      change.kind === "moveSource" && change.carrier !== undefined
        ? { agent: change.carrier, pickup: change.from, dropoff: change.to }
        : [],
    );
  const pointer = (entry: number): Foreground => ({
    route: [entry, scan.entry(entry).pointer?.entry ?? 0],
    trail,
    walk: scan.legsOf([entry])[0],
  });
  switch (step.kind) {
    case "intro":
    case "cut":
      return { route: [], trail };
    case "refine": {
      const { change } = step;
      if (change.kind === "moveAgents") return { route: [], trail, lit: change.walks.map((walk) => walk.agent) };
      return { route: [], walk: change.carrier === undefined ? undefined : trail.pop(), trail, lit: change.spent };
    }
    case "base":
      return { route: [0], trail };
    case "arrive":
    case "empty":
      return { route: [], trail, lit: scan.crossing(step.column) };
    case "entry":
      return { ...pointer(step.entry), lit: scan.crossing(step.column) };
    case "summary":
      return { route: [scan.column(step.column).first], trail, lit: scan.crossing(step.column) };
    case "take":
      return {
        route: [step.entry],
        trail,
        lit: [...step.available, ...step.tried, ...(step.rival === undefined ? [] : [step.rival])],
      };
    case "make":
      return { ...pointer(step.entry), lit: agentsOf(scan.legsOf([step.entry])) };
    case "drop":
      return { route: [step.by, step.entry], trail, lit: [...scan.entry(step.by).set, ...scan.entry(step.entry).set] };
    case "follow": {
      const legs = scan.legsOf(scan.route.slice(0, step.hop + 1));
      return {
        route: scan.route.slice(0, step.hop + 2),
        lit: agentsOf(legs),
        walk: legs.pop(),
        trail: [...trail, ...legs],
      };
    }
    case "done": {
      const legs = schedule ?? [...trail, ...scan.legsOf(scan.route)];
      return { route: scan.route, trail: legs, lit: agentsOf(legs) };
    }
    case "stuck":
      return { ...whole(scan.column(scan.entry(scan.entries.length - 1).column).first), lit: undefined };
  }
}
