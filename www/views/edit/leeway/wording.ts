// Where an agent, or an end of the line, could go.

import type { Agent, Instance } from "../../../model/instance";
import { format } from "../../../model/instance";
import { counted } from "../../../model/numbers";
import type { Narration, Sentence } from "../../../model/sentence";
import { say } from "../../../model/sentence";
import type { AgentLeeway } from "../../../state/leeway";
import type { End, Outcome } from "../../../wasm/relayline";

const MOST_STRETCHES = 5;
const LETTERS = { source: "s", target: "t" };

export const LEEWAY = {
  title: "Leeway: where it would do",
  fromHere: (name: string) => `${name} delivers from here`,
  unknownHere: "unknown",
  wouldDo: (range: string) => `range ${range} would do`,
  limit: (end: End, point: string) => `${LETTERS[end]} may go to ${point}`,
};

const told = (sentence: Sentence): Narration => ({ title: LEEWAY.title, sentence, testId: "leeway" });
const AWAITED: Narration = { title: LEEWAY.title, sentence: ["One moment…"] };

/** A part of a step may do too. The furthest point needs no such word, since it always lies on a whole step. */
const inSteps = (instance: Instance): string => `The figures count in steps of ${format(instance, 1n)}.`;

function list(instance: Instance, stretches: readonly (readonly [bigint, bigint])[]): string {
  const named = stretches.length > MOST_STRETCHES ? stretches.slice(0, MOST_STRETCHES - 1) : stretches;
  const texts = named.map(([low, high]) =>
    (low === high ? [low] : [low, high]).map((it) => format(instance, it)).join(" to "),
  );
  if (named.length < stretches.length)
    texts.push(counted(stretches.length - named.length, "more stretch", "more stretches"));
  return texts.length > 1 ? `${texts.slice(0, -1).join(", ")}, or ${texts.at(-1)}` : texts.join();
}

export function narrateAgent(
  instance: Instance,
  agent: Agent,
  { isNeedless, stretches, leastRange }: AgentLeeway,
): Narration {
  if (isNeedless) return told(say`The others deliver without ${agent}. So it may stand anywhere, with any range.`);
  if (!stretches && leastRange === undefined) return AWAITED;
  const { positions = [], unknown = [] } = stretches ?? {};
  const range = format(instance, agent.range);
  const where = !stretches
    ? []
    : positions.length > 0
      ? say`With range ${range}, ${agent} makes the delivery work if it stands at ${list(instance, positions)}. `
      : unknown.length === 0
        ? say`With range ${range}, there is no place where ${agent} makes the delivery work. `
        : [];
  const open =
    unknown.length === 0
      ? []
      : positions.length > 0
        ? say`For ${agent} at ${list(instance, unknown)}, the answer is unknown. `
        : say`Where ${agent} makes the delivery work is unknown, because the search ran out of time or memory. `;
  const it = stretches ? "it" : agent;
  const needs =
    leastRange === undefined
      ? []
      : leastRange === "unknown"
        ? ["Its least range is unknown."]
        : say`Where ${it} stands now, it needs range ${format(instance, leastRange)}.`;
  return told([...where, ...open, ...needs, ` ${inSteps(instance)}`]);
}

export function narrateEnd(instance: Instance, end: End, limit: Outcome<bigint> | undefined): Narration {
  if (!limit) return AWAITED;
  if (limit.kind === "unknown")
    return told([`How far ${LETTERS[end]} may go is unknown, because the search ran out of time or memory.`]);
  const point = format(instance, limit.value);
  return told([
    end === "target"
      ? `The message can be delivered as far as ${point}. So t may go up to there.`
      : `The message can be delivered from as far back as ${point}. So s may go up to there. ${inSteps(instance)}`,
  ]);
}
