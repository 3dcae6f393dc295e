// The question about the next column, and the student's answer to it.

import { computed, signal } from "@preact/signals";
import type { Instance } from "../../../model/instance";
import type { Narration } from "../../../model/sentence";
import { local } from "../../../solver/local";
import { lastStep, seek, step, stepBack, stepForward } from "../../../state/playback";
import { isOpen } from "../../../state/screen";
import { gesture } from "../../../state/work";
import type { ColumnScript } from "../watch/columns/script";
import { columnScript } from "../watch/state";
import { type ColumnQuestion, checkSets, rightPicks, setsToAsk } from "./questions";
import { narrateColumn, narrateCrossing, narrateQuestion, PREDICT } from "./wording";

export const MOST_AGENTS = 30;

export interface Posed extends ColumnQuestion {
  /** Agents, or places in `sets`. */
  picked: readonly number[];
  marking?: { isRight: boolean; narration: Narration };
}

export const asksColumn = signal(false);

/** The scan, if it is one that questions can be asked about. */
export const askable = computed(() =>
  isOpen("predict") &&
  !columnScript.value?.trace &&
  columnScript.value &&
  columnScript.value.instance.agents.length <= MOST_AGENTS
    ? columnScript.value
    : undefined,
);

/** The column that the step after this one opens. */
function columnAfter(scan: ColumnScript, step: number): number | undefined {
  const next = step + 1 < scan.length ? scan.at(step + 1) : undefined;
  return next?.kind === "arrive" || next?.kind === "empty" ? next.column : undefined;
}

const question = computed((): ColumnQuestion | undefined => {
  const scan = askable.value;
  const column = scan && !gesture.value ? columnAfter(scan, step.value) : undefined;
  if (!scan || column === undefined) return undefined;
  return {
    scan,
    column,
    p: scan.column(column).p,
    sets: asksColumn.value ? setsToAsk(scan, column) : undefined,
  };
});

const reply = signal<({ question: ColumnQuestion } & Pick<Posed, "picked" | "marking">) | undefined>(undefined);
const tally = signal<{ instance?: Instance; right: number; all: number }>({ right: 0, all: 0 });
export const score = computed(() =>
  tally.value.instance === columnScript.value?.instance ? tally.value : { right: 0, all: 0 },
);

export const posed = computed((): Posed | undefined => {
  const given = reply.value?.question === question.value ? reply.value : undefined;
  return question.value && { ...question.value, picked: given?.picked ?? [], marking: given?.marking };
});

export const prediction = computed(
  () => posed.value && (posed.value.marking?.narration ?? narrateQuestion(posed.value)),
);

/** Picks an agent or a set, or drops it. After a wrong answer that begins another try. */
export function togglePick(pick: number): void {
  const now = posed.value;
  if (!question.value || !now || now.marking?.isRight) return;
  const picked = now.picked.includes(pick) ? now.picked.filter((other) => other !== pick) : [...now.picked, pick];
  reply.value = { question: question.value, picked };
}

export function pickAgent(agent: number): void {
  if (!posed.value?.sets) togglePick(agent);
}

export function answer(): void {
  const now = posed.value;
  if (!question.value || !now || now.marking) return;
  const marking = mark(now);
  reply.value = { question: question.value, picked: now.picked, marking };
  tally.value = {
    instance: now.scan.instance,
    right: score.value.right + Number(marking.isRight),
    all: score.value.all + 1,
  };
}

export function retry(): void {
  reply.value = undefined;
}

export function showAnswer(): void {
  if (!question.value) goToQuestion();
  const now = question.value;
  if (!now) return;
  const picked = rightPicks(now);
  const { sentence } = mark({ ...now, picked }).narration;
  reply.value = { question: now, picked, marking: { isRight: true, narration: { title: PREDICT.answer, sentence } } };
}

function mark(now: Posed): NonNullable<Posed["marking"]> {
  if (now.sets) {
    const checked = checkSets(now, now.picked);
    return { isRight: checked.every(({ isRight }) => isRight), narration: narrateColumn(now, checked) };
  }
  const misses = local(now.scan.instance).checkCrossing(now.p, now.picked);
  return { isRight: misses.length === 0, narration: narrateCrossing(now, misses) };
}

/** The first step from here on that has a question about a column which somebody crosses. */
export const nextQuestion = computed(() => {
  const scan = askable.value;
  for (let index = step.value; scan && index < scan.length; index++) {
    const column = columnAfter(scan, index);
    if (column !== undefined && scan.crossing(column).length > 0) return index;
  }
  return undefined;
});

export const goToQuestion = (): void => seek(nextQuestion.value ?? 0);

/** A clicker shows the answer to each question before it goes on. */
export function answerOrStep(direction: 1 | -1): boolean {
  const now = posed.value;
  if (direction > 0 && now && !now.marking?.isRight) showAnswer();
  else if (direction < 0 && now?.marking) retry();
  else if (step.value === (direction > 0 ? lastStep.value : 0)) return false;
  else if (direction > 0) stepForward();
  else stepBack();
  return true;
}
