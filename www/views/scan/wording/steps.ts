// What is said at the steps of the scan that both engines share, and at the table's own.

import { agentsAt, format, type Instance } from "../../../model/instance";
import { abs, at, formatCount } from "../../../model/numbers";
import { listOf, type Narration, type Sentence, say, setOf } from "../../../model/sentence";
import type { Gap, Leg } from "../../../wasm/relayline";
import type { ScanScript } from "../script";
import { entryName } from "./entries";
import { narrateSparse } from "./sparse";
import { narrateTidying } from "./tidying";

const MOST_CARRIERS = 20;

export function narrateScan(scan: ScanScript, index: number, schedule: readonly Leg[] | undefined): Narration {
  const { instance } = scan;
  const step = scan.at(index);
  const number = (units: bigint): string => format(instance, units);
  const p = "column" in step ? number(scan.column(step.column).p) : "";
  const atCursor = (sentence: Sentence): Narration => ({ title: `At p = ${p}`, sentence });

  switch (step.kind) {
    case "intro":
      return {
        title: "The idea",
        sentence: scan.trace
          ? say`Work backward from t as the paper's table does, but jump straight to the points that matter, and drop every entry that another one beats.`
          : say`Work backward from t and fill a table T: for each point p, which sets of agents could we spend to get a message from there to t?`,
      };
    case "refine":
      return { title: "First, tidy the instance", sentence: narrateTidying(instance, step.change) };
    case "base":
      return {
        title: `At t = ${p}`,
        sentence: say`A message at ${p} has arrived and needs no agent, so the first entry, ${entryName(scan, 0)} with the empty set, is true.`,
      };
    case "arrive": {
      const crossing = agentsAt(instance, scan.crossing(step.column));
      return atCursor(
        crossing.length === 1
          ? say`${listOf(crossing)} crosses ${p}: it starts at ${p} or on the side of t, and can walk back past ${p}.`
          : say`${listOf(crossing)} cross ${p}: each starts at ${p} or on the side of t, and can walk back past ${p}.`,
      );
    }
    case "empty":
      return atCursor(
        step.first === step.column
          ? gap(instance, p, scan.column(step.column).gap)
          : say`The columns from ${number(scan.column(step.first).p)} to ${p} stay empty in the same way.`,
      );
    case "entry":
      return atCursor(entry(scan, step.entry));
    case "summary": {
      const { first, count } = scan.column(step.column);
      const smallest = setOf(agentsAt(instance, scan.entry(first).set));
      return atCursor(
        say`Column ${p} is complete: it has ${formatCount(count)} true entries, and none has a smaller set than ${smallest}.`,
      );
    }
    case "take":
    case "make":
    case "drop":
      return atCursor(narrateSparse(scan, step));
    case "follow": {
      const from = at(scan.route, step.hop);
      const { agent, pickup, dropoff } = at(scan.legsOf([from]), 0);
      const [carrier, start, end] = [at(instance.agents, agent), number(pickup), number(dropoff)];
      return {
        title: `Pointer ${formatCount(step.hop + 1)} of ${formatCount(scan.route.length - 1)}`,
        sentence:
          step.hop === 0
            ? say`${entryName(scan, from)} is true, so a schedule exists, and its pointer to the entry it came from says that ${carrier} carries the message from ${start} to ${end}.`
            : say`The next pointer says that ${carrier} carries the message from ${start} to ${end}.`,
      };
    }
    case "done":
      return { title: "The schedule", sentence: conclusion(scan, schedule) };
    case "stuck": {
      const source = number(scan.sourceAt(index));
      const nearest = number(scan.positionOf(scan.entries.length - 1));
      return {
        title: "No schedule",
        sentence: say`The column at the source, ${source}, is empty, so no order of agents delivers; the entries end at ${nearest}.`,
      };
    }
    case "cut":
      return {
        title: "The recording ends",
        sentence: say`The page shows only the first ${formatCount(scan.entries.length)} entries; the verdict comes from the whole search, which goes on without drawing.`,
      };
  }
}

function entry(scan: ScanScript, index: number): Sentence {
  const { instance } = scan;
  const { agent: carrier, pickup, dropoff } = at(scan.legsOf([index]), 0);
  const agent = at(instance.agents, carrier);
  const [from, to] = [format(instance, pickup), format(instance, dropoff)];
  const [isThere, walk] = [agent.position === pickup, format(instance, abs(agent.position - pickup))];
  const { set, pointer } = scan.entry(index);
  const [name, before] = [entryName(scan, index), scan.entry(pointer?.entry ?? 0).set];
  if (before.length === 0) {
    return isThere
      ? say`${agent} starts at ${from} and carries the message to ${to}, the target, so ${name} is true.`
      : say`${agent} walks ${walk} back to ${from} and carries the message to ${to}, the target, so ${name} is true.`;
  }
  const onward = setOf(agentsAt(instance, before));
  const forgotten = agentsAt(
    instance,
    before.filter((other) => !set.includes(other)),
  );
  if (forgotten.length > 0)
    return say`${agent} carries the message from ${from} to ${to}, where we know a way on with ${onward}, so ${name} is true (the set forgets ${listOf(forgotten)}, still used but unable to cross ${from}).`;
  return isThere
    ? say`${agent} starts at ${from} and carries the message to ${to}, where we know a way on with ${onward}, so ${name} is true.`
    : say`${agent} walks ${walk} back to ${from} and carries the message to ${to}, where we know a way on with ${onward}, so ${name} is true.`;
}

function gap(instance: Instance, p: string, why: Gap | undefined): Sentence {
  if (!why || why.kind === "noAgent")
    return say`This column stays empty: no agent crosses ${p}, that is, none on the side of t can walk back past ${p}.`;
  if (why.kind === "capped")
    return say`This column stays empty: every way on from ${p} spends more crossing agents than the paper's Lemma 1 shows to be needed.`;
  const [agent, reach] = [at(instance.agents, why.agent), format(instance, why.reach)];
  return why.kind === "tooShort"
    ? say`This column stays empty: ${agent} can carry a message from ${p} to ${reach} and no crossing agent further, but the nearest true entry is at ${format(instance, why.nearest)}.`
    : say`This column stays empty: ${agent} can carry a message from ${p} to ${reach}, but every way on that an agent can reach from here already spends that agent.`;
}

function conclusion({ instance, route }: ScanScript, schedule: readonly Leg[] | undefined): Sentence {
  if (instance.source === instance.target)
    return say`The source is the target, so the message has arrived and nobody needs to move.`;
  if (!schedule) return say`The way leads to t, so the message can be delivered.`;
  const order = listOf(
    schedule.map((leg) => at(instance.agents, leg.agent)),
    MOST_CARRIERS,
  );
  if (route.length <= 1) return say`Tidying alone reaches t, and the message is carried by ${order}.`;
  if (schedule.length < route.length - 1)
    return say`The pointers lead to t, and without the agents that turn out not to be needed, the message is carried by ${order}.`;
  return schedule.length > 1
    ? say`The pointers lead to t, and the message is carried by ${order}, in that order.`
    : say`The pointers lead to t, and the message is carried by ${order} alone.`;
}
