// Predict mode's questions, and why an answer is right or wrong.

import { agentsAt, format } from "../../../model/instance";
import { at } from "../../../model/numbers";
import { listOf, type Narration, type Part, type Sentence, say } from "../../../model/sentence";
import type { EntryCheck, Miss, Start } from "../../../wasm/relayline";
import { entryName, nameOfEntry } from "../wording/entries";
import type { Question } from "./state";

const MOST_MISSES = 3;

export const PREDICT = {
  kinds: { label: "Kind of question", options: ["Who crosses p?", "Is it true?"] },
  picker: "The agents that cross p",
  check: "Check",
  yes: "True",
  no: "False",
  show: "Show the column",
  next: "Next question",
  again: "Start again",
  score: (right: number, all: number) => `${right} of ${all} right so far.`,
  needsTable: (most: number) => `Predict needs the paper's table, and at most ${most} agents.`,
} as const;

const asked = ({ scan, p }: Question, set: readonly number[]): Part => nameOfEntry(scan.instance, p, set);

export function narrateQuestion(question: Question): Narration {
  const { instance } = question.scan;
  const [p, side] = [format(instance, question.p), instance.target < instance.source ? "left" : "right"];
  return {
    title: `Predict, at p = ${p}`,
    sentence: question.set
      ? say`Will ${asked(question, question.set)} be true? One agent of the set must carry from ${p} to an earlier entry. That entry must list the others, and nobody else who crosses ${p}.`
      : say`Which agents cross ${p}? Pick all that start at ${p} or ${side} of it, and can walk back past ${p}.`,
  };
}

export function narrateCrossing({ scan, column, p: point }: Question, misses: readonly Miss[]): Narration {
  const { instance } = scan;
  const [p, crossing] = [format(instance, point), agentsAt(instance, scan.crossing(column))];
  const reason = ({ agent: index, standing, back }: Miss): Sentence => {
    const agent = at(instance.agents, index);
    const [home, end] = [format(instance, agent.position), format(instance, back)];
    return {
      crosses: say`${agent} does cross: it starts at ${home} and can walk back to ${end}. `,
      behind: say`${agent} starts at ${home}, on the wrong side of ${p}. `,
      tooShort: say`${agent} can walk back only to ${end}, which is not past ${p}. `,
    }[standing];
  };
  if (misses.length > 0) return { title: "Not quite", sentence: misses.slice(0, MOST_MISSES).flatMap(reason) };
  return {
    title: "Right",
    sentence:
      crossing.length > 0
        ? say`Of the agents from ${p} on, only ${listOf(crossing)} can walk back past it. The others are of no use nearer to s, so the table can forget them.`
        : say`No agent from ${p} on can walk back past it, so the column stays empty.`,
  };
}

export function narrateEntry(
  question: Question,
  set: readonly number[],
  { isRight, pointer, starts }: EntryCheck,
): Narration {
  const { scan } = question;
  const { instance } = scan;
  const [title, name, p] = [isRight ? "Right" : "Not quite", asked(question, set), format(instance, question.p)];
  if (pointer) {
    const [agent, to] = [at(instance.agents, pointer.agent), format(instance, scan.positionOf(pointer.entry))];
    return {
      title,
      sentence: say`${name} is true. ${agent} can carry a message from ${p} to ${to}, where ${entryName(scan, pointer.entry)} is true.`,
    };
  }
  const reason = ({ agent: index, reach, onward }: Start): Sentence => {
    const agent = at(instance.agents, index);
    return onward === undefined
      ? say` ${agent} cannot go first: no entry fits the rest of the set.`
      : say` ${agent} carries only to ${format(instance, reach)}, but the nearest entry that fits is ${entryName(scan, onward)}.`;
  };
  const why = set.length > 0 ? starts.flatMap(reason) : say` No agent crosses ${p}, so none may pick up there.`;
  return { title, sentence: say`${name} is false.${why}` };
}
