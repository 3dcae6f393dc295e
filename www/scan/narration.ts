// What is said at each step of the scan.

import { type Agent, agentsAt, format, type Instance } from "../model/instance";
import { abs, at, counted, formatCount } from "../model/numbers";
import type { Relay } from "../model/relay";
import { listOf, type Narration, type Part, type Sentence, say, setOf } from "../model/sentence";
import type { Gap, RefinementStep, TableResult } from "../wasm/relayline";
import type { ScanScript } from "./script";

export function narrateScan(scan: ScanScript, index: number, relay: Relay | undefined): Narration {
  const { instance, table } = scan;
  const step = scan.at(index);
  const number = (units: bigint): string => format(instance, units);
  const p = "column" in step ? number(scan.column(step.column).p) : "";
  const atCursor = (sentence: Sentence): Narration => ({ title: `At p = ${p}`, sentence });

  switch (step.kind) {
    case "intro":
      return {
        title: "The idea",
        sentence: say`Work backward from t, and note at each point p which sets of agents we could spend to get a message from there to t.`,
      };
    case "refine":
      return { title: "First, tidy the instance", sentence: refinement(instance, step.change) };
    case "base":
      return {
        title: `At t = ${p}`,
        sentence: say`A message at ${p} has arrived and needs no agent, so the first true entry is T[${p}, ∅], with the empty set.`,
      };
    case "arrive": {
      const crossing = agentsAt(instance, scan.crossing(step.column));
      const [cross, they] = crossing.length === 1 ? ["crosses", "it"] : ["cross", "they"];
      return atCursor(
        say`${listOf(crossing)} ${cross} ${p}: ${they} can walk back past it, so only ${they} can pick up the message here.`,
      );
    }
    case "empty":
      return atCursor(say`This column stays empty: ${gap(instance, p, scan.column(step.column).gap)}.`);
    case "entry":
      return atCursor(entry(scan, step.entry));
    case "summary": {
      const { first, count } = scan.column(step.column);
      const smallest = setOf(agentsAt(instance, scan.entry(first).set));
      return atCursor(
        say`Column ${p} is complete: ${formatCount(count)} sets of crossing agents can deliver from here, and none is smaller than ${smallest}.`,
      );
    }
    case "follow": {
      const from = at(scan.route, step.hop);
      const { agent, pickup, dropoff } = at(scan.legsOf([from]), 0);
      const opening =
        step.hop === 0 ? say`${entryName(scan, from)} is true, so a schedule exists, and its` : say`The next`;
      return {
        title: `Pointer ${formatCount(step.hop + 1)} of ${formatCount(scan.route.length - 1)}`,
        sentence: say`${opening} pointer says that ${at(instance.agents, agent)} carries the message from ${number(pickup)} to ${number(dropoff)}.`,
      };
    }
    case "done":
      return { title: "The schedule", sentence: schedule(scan, relay) };
    case "stuck": {
      const source = number(scan.column(table.columns.length - 1).p);
      const nearest = number(scan.positionOf(table.entries.length - 1));
      return {
        title: "No schedule",
        sentence: say`The column at the source, ${source}, is empty, so no order of agents delivers; the message would have to start at ${nearest}.`,
      };
    }
  }
}

export function entryName(scan: ScanScript, entry: number): Part {
  const { instance } = scan;
  return {
    formula: say`T[${format(instance, scan.positionOf(entry))}, ${setOf(agentsAt(instance, scan.entry(entry).set))}]`,
  };
}

function entry(scan: ScanScript, index: number): Sentence {
  const { instance } = scan;
  const { set, pointer } = scan.entry(index);
  const { agent: carrier, pickup, dropoff } = at(scan.legsOf([index]), 0);
  const agent = at(instance.agents, carrier);
  const [from, to] = [format(instance, pickup), format(instance, dropoff)];
  const walk = format(instance, abs(agent.position - pickup));
  const fetches = agent.position === pickup ? `starts at ${from}` : `walks ${walk} back to ${from}`;
  const before = scan.entry(pointer?.entry ?? 0).set;
  const onward =
    before.length > 0 ? say`, where we know a way on with ${setOf(agentsAt(instance, before))}` : [", the target"];
  const forgotten = agentsAt(
    instance,
    before.filter((other) => !set.includes(other)),
  );
  const aside =
    forgotten.length > 0
      ? say` (${listOf(forgotten)} cannot get past ${from} and ${forgotten.length === 1 ? "is" : "are"} left out)`
      : [];
  return say`${agent} ${fetches} and carries the message to ${to}${onward}, so ${entryName(scan, index)} is true${aside}.`;
}

function gap(instance: Instance, p: string, why: Gap | undefined): Sentence {
  if (!why || why.kind === "noAgent")
    return say`no agent crosses ${p}, that is, none can walk back past it from the side of t`;
  if (why.kind === "capped")
    return say`every way on from ${p} spends more crossing agents than Lemma 1 shows to be needed`;
  const best = say`${at(instance.agents, why.agent)} can carry a message from ${p} to ${format(instance, why.reach)}`;
  return why.kind === "tooShort"
    ? say`${best} and nobody further, but the nearest true entry is at ${format(instance, why.nearest)}`
    : say`${best}, but every way on that an agent can reach from here already spends that agent`;
}

function refinement(instance: Instance, change: RefinementStep): Sentence {
  const number = (units: bigint): string => format(instance, units);
  const to = number(change.to);
  if (change.kind === "moveSource") {
    const spent = agentsAt(instance, change.spent);
    const stand = say`${listOf(spent)} ${spent.length === 1 ? "stands" : "stand"} on the source at ${number(change.from)}`;
    if (change.carrier === undefined) return say`${stand} with no range to walk on, and can be left out.`;
    const carrier = spent.length === 1 ? [] : say`, and ${at(instance.agents, change.carrier)}`;
    const carries = spent.length === 1 ? " and can carry the message" : " carries the message furthest,";
    return say`${stand}${carrier}${carries} to ${to}, which becomes the new source s′.`;
  }
  const side = change.end === "source" ? "behind the source" : "past the target";
  const [only, second] = change.walks;
  if (only && !second) {
    const agent = at(instance.agents, only.agent);
    return only.rangeLeft === undefined
      ? say`${agent} stands ${side} and cannot walk the ${number(only.distance)} to ${to}, so it is left out.`
      : say`${agent} stands ${side}, so it first walks ${number(only.distance)} to ${to}, and has range ${number(only.rangeLeft)} left.`;
  }
  const those = (arrive: boolean): Agent[] =>
    change.walks
      .filter((walk) => (walk.rangeLeft !== undefined) === arrive)
      .map((walk) => at(instance.agents, walk.agent));
  const [arriving, lost] = [those(true), those(false)];
  const walkers = say`${listOf(arriving)} first ${arriving.length === 1 ? "walks" : "walk"} to ${to}, which uses up some range`;
  const others = say`${listOf(lost)} cannot get to ${to} and ${lost.length === 1 ? "is" : "are"} left out`;
  return say`Of the agents ${side}, ${lost.length === 0 ? walkers : arriving.length === 0 ? others : say`${walkers}, and ${others}`}.`;
}

function schedule({ instance, route }: ScanScript, relay: Relay | undefined): Sentence {
  if (instance.source === instance.target)
    return say`The source is the target, so the message has arrived and nobody needs to move.`;
  const opening = route.length > 1 ? "The pointers lead to t" : "Tidying alone reaches t";
  if (!relay) return say`${opening}, so the message can be delivered.`;
  const order = listOf(
    agentsAt(
      instance,
      relay.legs.map((leg) => leg.agent),
    ),
  );
  return say`${opening}, and the message is carried by ${order}${relay.legs.length > 1 ? ", in that order" : ""}.`;
}

export function narrateOverBudget(instance: Instance, result: TableResult & { kind: "overBudget" }): Narration {
  const columns = (abs(instance.target - instance.source) + 1n).toLocaleString("en");
  const unit = format(instance, 1n);
  const reasons = {
    columns: `The paper's table has a column for every step of ${unit} along the line, up to ${columns} here, and the page draws at most ${formatCount(result.maxColumns)}`,
    entries: `So many agents cross the same points that the paper's table has over ${counted(result.maxEntries, "true entry", "true entries")}, which is the most that the page draws`,
    time: "The paper's table could not be filled in the time allowed",
    memory: "The paper's table could not be filled in the memory allowed",
  };
  return {
    title: "The table is too large",
    sentence: say`${reasons[result.limit]}. The verdict and Deliver do not need the table.`,
  };
}
