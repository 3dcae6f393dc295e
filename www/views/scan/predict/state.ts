// The question about the next column, and the student's answer to it.

import { batch, computed, signal } from "@preact/signals";
import type { Instance } from "../../../model/instance";
import type { Narration } from "../../../model/sentence";
import { local } from "../../../solver/local";
import { shown } from "../../../state/answers";
import { privateField } from "../../../state/fields";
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

/** What the student has done so far. It is plain data, so that Back and a reload can bring it back. */
interface Quiz {
  right: number;
  all: number;
  /** The answer to one question, which is named by its step and its kind. */
  last?: { step: number; asksColumn: boolean; picked: readonly number[]; state: "open" | "checked" | "shown" };
}

const record = signal<{ instance?: Instance; quiz?: Quiz }>({});
/** Another instance, or an edit, begins afresh. */
const quiz = computed(() => (record.value.instance === shown.value ? record.value.quiz : undefined));

function setQuiz(quiz?: Quiz): void {
  record.value = { instance: shown.value, quiz };
}

export const QUIZ_FIELD = privateField("quiz", () => quiz.value, setQuiz);
export const score = computed((): Quiz => quiz.value ?? { right: 0, all: 0 });

function give(picked: readonly number[], state: NonNullable<Quiz["last"]>["state"], now = score.value): void {
  setQuiz({ ...now, last: { step: step.value, asksColumn: asksColumn.value, picked, state } });
}

export const posed = computed((): Posed | undefined => {
  const last = quiz.value?.last;
  if (!question.value) return undefined;
  if (last?.step !== step.value || last.asksColumn !== asksColumn.value) return { ...question.value, picked: [] };
  const now = { ...question.value, picked: last.picked };
  if (last.state === "open") return now;
  const marking = mark(now);
  const title = last.state === "shown" ? PREDICT.answer : marking.narration.title;
  return { ...now, marking: { ...marking, narration: { ...marking.narration, title } } };
});

export const prediction = computed(
  () => posed.value && (posed.value.marking?.narration ?? narrateQuestion(posed.value)),
);

/** Picks an agent or a set, or drops it. After a wrong answer that begins another try. */
export function togglePick(pick: number): void {
  const now = posed.value;
  if (!now || now.marking?.isRight) return;
  const picked = now.picked.includes(pick) ? now.picked.filter((other) => other !== pick) : [...now.picked, pick];
  give(picked, "open");
}

export function pickAgent(agent: number): void {
  if (!posed.value?.sets) togglePick(agent);
}

export function answer(): void {
  const now = posed.value;
  if (!now || now.marking) return;
  give(now.picked, "checked", { right: score.value.right + Number(mark(now).isRight), all: score.value.all + 1 });
}

export const retry = (): void => give([], "open");

export function showAnswer(): void {
  if (!question.value) goToQuestion();
  if (question.value) give(rightPicks(question.value), "shown");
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

export function goToQuestion(): void {
  batch(() => {
    seek(nextQuestion.value ?? 0);
    retry();
  });
}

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
