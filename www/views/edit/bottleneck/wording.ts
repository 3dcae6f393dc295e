// Why the message cannot be delivered, as a student could repeat it.

import type { Instance } from "../../../model/instance";
import { format } from "../../../model/instance";
import { at, formatCount } from "../../../model/numbers";
import type { Narration, Sentence } from "../../../model/sentence";
import { listOf, say } from "../../../model/sentence";
import type { Bottleneck, BottleneckStart } from "../../../wasm/relayline";

export const WHY_NOT = {
  title: "Why not?",
  label: "nobody gets across",
  show: "Go to the bottleneck",
  open: "Open it alone",
  aboutOpen: "Open this stretch and its agents as an instance of their own",
  moreStarts: (count: number) =>
    count === 1 ? "The last one falls short too." : `The other ${formatCount(count)} fall short too.`,
  stretch: (from: string, to: string) => `The bottleneck from ${from} to ${to}`,
};

export const SEEKING_REASON: Narration = { title: WHY_NOT.title, sentence: ["Looking for the reason…"] };
export const UNKNOWN_REASON: Narration = {
  title: WHY_NOT.title,
  sentence: [
    "No order delivers: that is certain. But the reason is unknown, because the search for it ran out of time or memory.",
  ],
};

/** From any later point, all agents together would get across. So whoever goes first is needed again. */
export function narrateBottleneck(instance: Instance, { from, to, starts, startCount }: Bottleneck): Narration {
  const told = (sentence: Sentence): Narration => ({ title: WHY_NOT.title, sentence });
  const point = from === instance.source ? "s" : format(instance, from);
  if (startCount === 0)
    return told([`No agent can walk to ${point} with range to spare. So the message cannot get past that point.`]);

  const claim =
    from === instance.source
      ? ""
      : `Even with all agents unspent, no order gets from ${point} to ${format(instance, to)}. `;
  const first = starts.map(({ agent }) => at(instance.agents, agent));
  const who = startCount > starts.length ? [`${formatCount(startCount)} agents`] : say`Only ${listOf(first)}`;
  const why =
    startCount === 1
      ? [`It gets to ${format(instance, at(starts, 0).reach)}, and ${rest(instance, at(starts, 0))}.`]
      : ["But whichever goes first is needed again further on, and each has only one turn."];
  return told(say`${claim}${who} can move the message on from ${point}. ${why}`);
}

function rest(instance: Instance, { reach, othersReach }: BottleneckStart): string {
  if (othersReach === undefined) return "the others then fall short. How far they get is unknown";
  if (othersReach === reach) return "nobody else can go on from there";
  return `the others then get to ${format(instance, othersReach)} at best`;
}

export const tellStart = (instance: Instance, start: BottleneckStart): Sentence =>
  say`If ${at(instance.agents, start.agent)} goes first, it can get to ${format(instance, start.reach)}, and ${rest(instance, start)}.`;
