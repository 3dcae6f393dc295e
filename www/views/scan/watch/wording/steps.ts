// What is said at each step of the scan.

import { type Agent, agentsAt, format } from "../../../../model/instance";
import { abs, at, formatCount } from "../../../../model/numbers";
import { listOf, type Narration, type Phrase, type Sentence, say, setOf } from "../../../../model/sentence";
import { leftOf, rightOf } from "../../../../stage/wording";
import type { Leg } from "../../../../wasm/relayline";
import { BarScript } from "../bars/script";
import { ColumnScript } from "../columns/script";
import { type Derivation, forgotten, type Idea, type ScanScript, type ScanStep, type TrueEntry } from "../script";
import { nameOfEntry } from "./entries";
import { narrateRefinement } from "./refinement";
import { narrateSparse } from "./sparse";

const MOST_CARRIERS = 20;

const IDEAS: Record<Idea, string> = {
  empty: "an empty column",
  entry: "a true entry",
  minimal: "only the smallest sets",
  onward: "building on an entry",
  forgetting: "forgetting",
};

/** `played` is the schedule that the other views show. */
export function narrateScan(scan: ScanScript, step: number, schedule?: readonly Leg[], played = schedule): Narration {
  const { instance } = scan;
  const scanStep = scan.stepAt(step);
  const idea = scan.idea(step);
  const number = (units: bigint): string => format(instance, units);
  const name = ({ p, set }: TrueEntry): Phrase => nameOfEntry(instance, p, set);
  const [right, left] = [rightOf(instance), leftOf(instance)];
  const p = "p" in scanStep ? number(scanStep.p) : "";
  const atCursor = (sentence: Sentence): Narration => ({
    title: idea ? `At p = ${p}. New idea: ${IDEAS[idea]}` : `At p = ${p}`,
    sentence,
  });

  switch (scanStep.kind) {
    case "intro":
      return scan.cap === undefined
        ? {
            title: "The sparse scan",
            sentence: say`This is not the paper's method, but a faster one. It also works from t back to s. It jumps to the points that matter, and drops every entry that another one beats.`,
          }
        : {
            title: "The dynamic program",
            sentence: say`We fill a table from t back to s. T[p, A] is true if agents that start at p or ${right} of it can bring a message from p to t. Some of them could have walked ${left} of p instead. The set A names those, so that none is used twice.`,
          };
    case "refine":
      return {
        title: "Model refinement: tidy the instance first",
        sentence: narrateRefinement(instance, scanStep.change),
      };
    case "base":
      return {
        title: `At t = ${p}`,
        sentence: say`A message at ${p} has arrived, and needs no agent. So ${nameOfEntry(instance, scanStep.p, [])} is true. The sign ∅ is the empty set.`,
      };
    case "arrive": {
      const crossing = agentsAt(instance, scan.crossingAt(scanStep.p));
      const verb = crossing.length === 1 ? `crosses ${p}: it starts` : `cross ${p}: each starts`;
      return atCursor(say`${listOf(crossing)} ${verb} at ${p} or ${right} of it, and can walk ${left} of ${p}.`);
    }
    case "empty":
      return atCursor(empty(scan, scanStep));
    case "entry":
      return atCursor(entry(scan, scanStep, idea));
    case "summary":
      return atCursor(
        say`Column ${p} is complete, with ${formatCount(scanStep.count)} true entries. Each passed equations (1)–(3), as ${name(scanStep.entry)} does here.`,
      );
    case "take":
    case "make":
    case "drop":
      return atCursor(scan instanceof ColumnScript ? narrateSparse(scan, scanStep) : []);
    case "follow": {
      const carry = say`${at(instance.agents, scanStep.entry.agent)} carries the message from ${number(scanStep.entry.p)} to ${number(scanStep.onward.p)}`;
      return {
        title: `Pointer ${formatCount(scanStep.hop + 1)} of ${formatCount(scan.chain.length - 1)}`,
        sentence:
          scanStep.hop === 0
            ? say`${name(scanStep.entry)} is true, so a feasible schedule exists. Each entry keeps a pointer to the one that made it true. This one says that ${carry}.`
            : say`The next pointer says that ${carry}.`,
      };
    }
    case "done":
      return { title: "The schedule", sentence: conclusion(scan, schedule, played) };
    case "stuck":
      return {
        title: "No schedule",
        sentence: say`The column at the source, ${number(scan.sourceAt(step))}, is empty. So no order of the agents delivers. The true entry nearest to the source is at ${number(scanStep.nearest.p)}.`,
      };
    case "cut":
      return {
        title: "The recording ends",
        sentence: say`The page shows only the first ${formatCount(scan instanceof ColumnScript ? scan.entries.length : 0)} entries. The verdict comes from the whole search, which goes on without drawing.`,
      };
  }
}

function entry(scan: ScanScript, why: Derivation, idea: Idea | undefined): Sentence {
  const { instance } = scan;
  const { entry, onward } = why;
  const agent = at(instance.agents, entry.agent);
  const from = format(instance, entry.p);
  const to = format(instance, onward.p);
  const left = leftOf(instance);
  const name = nameOfEntry(instance, entry.p, entry.set);
  const before = nameOfEntry(instance, onward.p, onward.set);
  const walk = abs(scan.standing(entry.agent).position - entry.p);
  const fetches =
    walk === 0n ? say`${agent} starts at ${from}` : say`${agent} walks ${format(instance, walk)} back to ${from}`;

  if (onward.set.length === 0) {
    const plain = say`${fetches} and carries the message to t. So ${name} is true.`;
    if (!(scan instanceof BarScript))
      return idea
        ? say`${plain} Its set records that ${agent} is used, and cannot help again ${left} of ${from}.`
        : plain;
    const other = idea === "minimal" ? scan.beside(entry) : undefined;
    if (!other)
      return idea
        ? say`${plain} It starts a bar, which grows to the ${left} for as long as ${agent} alone will do.`
        : plain;
    const both = setOf(
      agentsAt(
        instance,
        [...other.set, entry.agent].sort((a, b) => a - b),
      ),
    );
    return say`${plain} A larger set such as ${both} gets no bar here. It would leave fewer agents for the way from s, and gain nothing.`;
  }
  const lost = agentsAt(instance, forgotten(why));
  if (lost.length > 0) {
    const them = lost.length === 1 ? "it" : "them";
    return idea
      ? say`${agent} carries the message from ${from} to ${to}, where ${before} is true. ${listOf(lost)} cannot walk ${left} of ${from}, so the rest of the scan cannot want ${them}. That is why the new entry ${name} forgets ${them}.`
      : say`${agent} carries the message from ${from} to ${to}, where ${before} is true. So ${name} is true. It forgets ${listOf(lost)}, who cannot walk ${left} of ${from}.`;
  }
  return idea
    ? say`${fetches} and carries the message to ${to}. There ${before} is true, so a way on is known. ${agent} is not in its set, so that way leaves ${agent} free. Hence ${name} is true.`
    : say`${fetches} and carries the message to ${to}. There ${before} is true, without ${agent}. So ${name} is true.`;
}

function empty({ instance }: ScanScript, { first, last, gap }: ScanStep & { kind: "empty" }): Sentence {
  const number = (units: bigint): string => format(instance, units);
  const p = number(first);
  const agent = (index: number): Agent => at(instance.agents, index);
  const stay = first === last ? `Column ${p} stays empty` : `The columns from ${p} to ${number(last)} stay empty`;
  switch (gap?.kind) {
    case undefined:
      return say`${stay} in the same way.`;
    case "noAgent": {
      const plain = say`${stay}: no agent crosses ${first === last ? p : "them"}.`;
      if (gap.behind === undefined) return plain;
      const who = agent(gap.behind);
      const start = number(agent(gap.behind).position);
      return say`${plain} ${who} could carry from ${p}, but it starts ${leftOf(instance)} of that, at ${start}. The message must pass ${start} first, so ${who} may as well take it there.`;
    }
    case "capped":
      return say`${stay}. Every way on from ${p} would need a larger set than Lemma 1 allows, and no normalized schedule needs one.`;
    case "tooShort":
      return say`${stay}. Of the agents that cross ${p}, ${agent(gap.agent)} carries furthest, to ${number(gap.reach)}. But the nearest true entry is at ${number(gap.nearest)}.`;
    case "spent":
      return say`${stay}. ${agent(gap.agent)} can carry a message from ${p} to ${number(gap.reach)}. But every true entry that an agent can reach from ${p} has used that agent already.`;
  }
}

function conclusion({ instance, chain }: ScanScript, schedule?: readonly Leg[], played?: readonly Leg[]): Sentence {
  if (instance.source === instance.target)
    return say`The source is the target, so the message has arrived and nobody needs to move.`;
  if (!schedule) return say`The way leads to t, so the message can be delivered.`;
  const agents = (legs: readonly Leg[]): number[] => legs.map((leg) => leg.agent);
  const order = listOf(agentsAt(instance, agents(schedule)), MOST_CARRIERS);
  const other =
    played && `${agents(played)}` !== `${agents(schedule)}`
      ? " There is more than one feasible schedule, and Deliver plays another."
      : "";
  if (chain.length <= 1) return say`The refinement alone reaches t. The message is carried by ${order}.${other}`;
  if (schedule.length < chain.length - 1)
    return say`The pointers lead to t, and some agents turn out not to be needed. The message is carried by ${order}.${other}`;
  return say`The pointers lead to t. The message is carried by ${order}${schedule.length > 1 ? ", in that order" : " alone"}.${other}`;
}
