// Predict mode's questions, and why an answer is right or wrong.

import { agentsAt, format } from "../../../model/instance";
import { at } from "../../../model/numbers";
import { listOf, type Narration, type Phrase, type Sentence, say } from "../../../model/sentence";
import { leftOf, rightOf } from "../../../stage/wording";
import type { Miss, Start } from "../../../wasm/relayline";
import { entryName, nameOfEntry } from "../watch/wording/entries";
import { type CheckedSet, type ColumnQuestion, passedAgent } from "./questions";

const MOST_MISSES = 3;

export const PREDICT = {
  title: "Predict",
  kinds: { label: "Kind of question", options: ["Who crosses p?", "Which sets?"] },
  picker: "The agents that cross p",
  check: "Check",
  answer: "The answer",
  trueSets: (p: string) => `Which sets are true at ${p}?`,
  free: "takes it here, for free",
  show: "Show the column",
  retry: "Try again",
  giveUp: "Show the answer",
  next: "Next question",
  again: "Start again",
  score: (right: number, all: number) => `${right} of ${all} right so far.`,
  needsTable: (most: number) => `Predict needs the paper's table, and at most ${most} agents.`,
} as const;

const asked = ({ scan, p }: ColumnQuestion, set: readonly number[]): Phrase => nameOfEntry(scan.instance, p, set);

export function narrateQuestion(question: ColumnQuestion): Narration {
  const { instance } = question.scan;
  const p = format(instance, question.p);
  const left = leftOf(instance);
  const right = rightOf(instance);
  const isAnyGrey = question.scan.crossing(question.column).length < instance.agents.length;
  const grey = isAnyGrey ? ` Ignore grey agents, since they do not cross ${p}.` : "";
  return {
    title: `Predict, at p = ${p}`,
    sentence: question.sets
      ? say`Pick each set that is true at ${p}, if any is. One with an agent to spare may be left out. To test a set, let one of its agents go first. It must carry the message from ${p} to a true entry further ${right}, and that entry must list the rest of the set.${grey}`
      : say`Pick all agents that start at ${p} or ${right} of it, and can walk ${left} of it. Such agents are said to cross ${p}.`,
  };
}

export function narrateCrossing(question: ColumnQuestion, misses: readonly Miss[]): Narration {
  const { instance } = question.scan;
  const p = format(instance, question.p);
  const left = leftOf(instance);
  const reason = ({ agent: index, standing, back }: Miss): Sentence => {
    const agent = at(instance.agents, index);
    const home = format(instance, agent.position);
    const end = format(instance, back);
    return {
      crosses: say`${agent} does cross: it starts at ${home} and can walk back to ${end}. `,
      behind: say`${agent} starts at ${home}, ${left} of ${p}. It can take the message before that gets to ${p}, so it is never needed from ${p} on. `,
      tooShort: say`${agent} can walk back only to ${end}, so it is of no use ${left} of ${p}. `,
    }[standing];
  };
  if (misses.length > 0) return { title: "Not quite", sentence: tell(misses, reason) };
  const crossing = agentsAt(instance, question.scan.crossing(question.column));
  if (crossing.length === 0) return { title: "Right", sentence: whyEmpty(question) };
  const wanted = say`${listOf(crossing)} could be wanted on both sides of ${p}.`;
  return {
    title: "Right",
    sentence:
      crossing.length < instance.agents.length
        ? say`Only ${wanted} A grey agent starts ${left} of ${p} and takes the message there, or it cannot walk ${left} of ${p} at all.`
        : say`${wanted} So an entry at ${p} must say who is used up.`,
  };
}

function whyEmpty(question: ColumnQuestion): Sentence {
  const { instance } = question.scan;
  const p = format(instance, question.p);
  const passed = passedAgent(question);
  const empty = `No agent crosses ${p}, so the column stays empty.`;
  if (passed === undefined) return [empty];
  const agent = at(instance.agents, passed);
  return say`${empty} ${agent} could carry from ${p}, but it may as well take the message at its own start, ${format(instance, agent.position)}. It walks the same ground either way.`;
}

/** The reasons for the first few mistakes. */
function tell<T>(mistakes: readonly T[], reason: (mistake: T) => Sentence): Sentence {
  const untold = mistakes.length - MOST_MISSES;
  const told = mistakes.slice(0, MOST_MISSES).flatMap(reason);
  return untold > 0 ? [...told, `Mend these, and check again for ${untold} more.`] : told;
}

export function narrateColumn(question: ColumnQuestion, checked: readonly CheckedSet[]): Narration {
  const mistakes = checked.filter(({ isRight }) => !isRight);
  const reason = (each: CheckedSet): Sentence => explainSet(question, each);
  if (mistakes.length > 0) return { title: "Not quite", sentence: tell(mistakes, reason) };
  const example = checked.findLast(({ pointer }) => pointer) ?? at(checked, 0);
  return { title: "Right", sentence: reason(example) };
}

function explainSet(question: ColumnQuestion, { set, pointer, starts }: CheckedSet): Sentence {
  const { scan } = question;
  const { instance } = scan;
  const name = asked(question, set);
  const p = format(instance, question.p);
  if (pointer) {
    const agent = at(instance.agents, pointer.agent);
    const to = format(instance, scan.positionOf(pointer.entry));
    return say`${name} is true: ${agent} carries from ${p} to ${to}, where ${entryName(scan, pointer.entry)} is true. `;
  }
  const reason = ({ agent: index, reach, onward }: Start): Sentence => {
    const agent = at(instance.agents, index);
    return onward === undefined
      ? say`${agent} cannot go first, since no entry lists the rest. `
      : say`${agent} carries only to ${format(instance, reach)}, short of ${entryName(scan, onward)}. `;
  };
  return say`${name} is false. ${starts.flatMap(reason)}`;
}
