// What each step of the lesson puts on the stage, how it sees that its task is done, and how it does it.

import type { ReadonlySignal } from "@preact/signals";
import { moveHandle } from "../../model/edits";
import type { AgentHandle } from "../../model/instance";
import { answers } from "../../state/answers";
import { lastStep, step, stepForward } from "../../state/playback";
import { edit, origin } from "../../state/work";
import { chosenRule } from "../../views/edit/explain/state";
import { solve } from "../../views/hardness/actions";
import * as parts from "../../views/hardness/gadgets/state";
import { proof } from "../../views/hardness/state";
import { posed, showAnswer } from "../../views/scan/predict/state";
import { forgets, scanStep, stepKind } from "../../views/scan/watch/state";
import * as direction from "../../views/scan/why/direction/state";
import * as lemma from "../../views/scan/why/lemma/state";
import { LEMMA } from "../../views/scan/why/lemma/wording";
import * as theorem from "../../views/scan/why/theorem/state";
import { pick, startOver } from "../../views/try/actions";
import { trial } from "../../views/try/state";
import { CHAPTERS, PAGES, type Page } from "./wording";

interface Task {
  /** The name of the view or mode in which it is done. */
  screen: string;
  isDone: () => boolean;
  /** Does it for the learner, or the next part of it. */
  show: () => void;
  /** A selector for the control that it is done with. */
  control: string;
}

interface Exploration {
  isExplored: ReadonlySignal<boolean>;
  explore: () => void;
}

export interface LessonStep extends Page, Task {
  /** Links carry it, so it never changes. */
  name: string;
  link: string;
}

/** Its table is small enough to fill by hand. */
const THREE = "t=6&agents=3:2,4:5,4:6";
const FOUR = "t=9&agents=2:6,6:2,7:6,8:1";
const DOUBLING = "t=32&agents=1:2,3:3,5:5,9:9,17:17,28:28&mode=lemma";
const STOPS_EARLY = "t=21&agents=1:2,3:4,4:5,5:5,11:12&mode=lemma&p=1";

const named = (control: string): string => `[data-control="${control}"]`;
const labelled = (label: string): string => `[aria-label="${label}"]`;

const makeItArrive = (label: string, handle: AgentHandle, value: bigint): Task => ({
  screen: "edit",
  control: labelled(label),
  isDone: () => answers.value.verdict?.kind === "feasible",
  show: () => edit(() => moveHandle(origin.value.instance, handle, value)),
});

const stepUntil = (isDone: () => boolean): Task => ({
  screen: "scan",
  control: named("next-step"),
  isDone,
  show: stepForward,
});

const exploring = (screen: string, control: string, state: Exploration): Task => ({
  screen,
  control: named(control),
  isDone: () => state.isExplored.value,
  show: state.explore,
});

const PREDICT: Task = {
  screen: "predict",
  control: named("prediction"),
  isDone: () => posed.value?.marking?.isRight === true,
  show: showAnswer,
};

const FIND_ORDER: Task = {
  screen: "try",
  control: ".picker",
  isDone: () => trial.value.run.delivered,
  // The tempting order first, and then the right one.
  show() {
    const [first] = trial.value.order;
    if (first === 1) startOver();
    pick(first === 1 ? 0 : 1);
  },
};

const RUN_RULE: Task = {
  screen: "explain",
  control: named("rule-backward"),
  isDone: () => chosenRule.value === "backward",
  show: () => (chosenRule.value = "backward"),
};

const COUNT_DOUBLINGS: Task = {
  screen: "lemma",
  control: labelled(LEMMA.parts.label),
  isDone: () => lemma.part.value === "bound",
  show: () => (lemma.part.value = "bound"),
};

const GROUP: Task = {
  screen: "hardness",
  control: named("hardness-groups"),
  isDone: () => proof.value.play.groups.every(({ surplus }) => surplus === 0n),
  show: solve,
};

const PROBLEM: LessonStep[] = [
  {
    name: "one-agent",
    ...PAGES.oneAgent,
    link: "t=6&agents=0:3",
    ...makeItArrive("a1 range", { kind: "range", id: 0 }, 6n),
  },
  {
    name: "hand-off",
    ...PAGES.handOff,
    link: "t=8&agents=0:4,7:4",
    ...makeItArrive("a2 position", { kind: "position", id: 1 }, 4n),
  },
  {
    name: "walking-back",
    ...PAGES.double,
    link: "t=10&agents=0:3,5:7",
    ...makeItArrive("a1 range", { kind: "range", id: 0 }, 4n),
  },
  { name: "order", ...PAGES.order, link: "t=4&agents=1:2,2:5&view=try", ...FIND_ORDER },
  {
    name: "greedy",
    ...PAGES.greedy,
    link: "t=13&agents=2:3,5:8,6:8&mode=explain",
    ...RUN_RULE,
  },
];

const ALGORITHM: LessonStep[] = [
  { name: "scan", ...PAGES.backward, link: `${THREE}&view=scan`, ...stepUntil(() => stepKind.value === "entry") },
  { name: "empty-column", ...PAGES.empty, link: `${THREE}&mode=predict&step=1`, ...PREDICT },
  { name: "crossing", ...PAGES.crossing, link: `${FOUR}&mode=predict&step=5`, ...PREDICT },
  { name: "table", ...PAGES.table, link: `${THREE}&mode=predict&with=sets&step=6`, ...PREDICT },
  {
    name: "forgetting",
    ...PAGES.forgetting,
    link: `${FOUR}&view=scan&pace=sets&step=2`,
    ...stepUntil(() => forgets.value),
  },
  {
    name: "schedule",
    ...PAGES.schedule,
    link: `${THREE}&view=scan&pace=sets&step=7`,
    ...stepUntil(() => step.value > 0 && step.value >= lastStep.value - 1),
  },
  {
    name: "refinement",
    ...PAGES.refinement,
    link: "t=8&agents=-2:4,5:5,6:5,6:6&view=scan",
    ...stepUntil(() => scanStep.value?.kind === "refine" && scanStep.value.change.kind === "moveSource"),
  },
];

const SPEED: LessonStep[] = [
  {
    name: "direction",
    ...PAGES.direction,
    link: "t=7&agents=7:8,7:7,7:6,7:5,7:4,7:3,7:2&mode=direction",
    ...exploring("direction", "direction-point", direction),
  },
  {
    name: "doubling",
    ...PAGES.doubling,
    link: `${DOUBLING}&p=14`,
    ...exploring("lemma", "lemma-point", lemma),
  },
  {
    name: "lemma",
    ...PAGES.lemma,
    link: `${STOPS_EARLY}&with=everySecond`,
    ...COUNT_DOUBLINGS,
  },
  {
    name: "speed",
    ...PAGES.speed,
    link: `${THREE}&mode=theorem`,
    ...exploring("theorem", "theorem-digits", theorem),
  },
];

const HARDNESS: LessonStep[] = [
  {
    name: "big-agent",
    ...PAGES.bigAgent,
    link: `${THREE}&mode=double`,
    ...exploring("double", "hardness-part", parts),
  },
  { name: "weights", ...PAGES.weights, link: `${THREE}&mode=weights`, ...exploring("weights", "hardness-part", parts) },
  { name: "gate", ...PAGES.gate, link: `${THREE}&mode=gate`, ...exploring("gate", "hardness-part", parts) },
  { name: "hard", ...PAGES.hard, link: `${THREE}&view=hardness`, ...GROUP },
];

export const CONTENTS = [
  { title: CHAPTERS.problem, steps: PROBLEM },
  { title: CHAPTERS.algorithm, steps: ALGORITHM },
  { title: CHAPTERS.speed, steps: SPEED },
  { title: CHAPTERS.hardness, steps: HARDNESS },
];

export const STEPS: readonly LessonStep[] = CONTENTS.flatMap(({ steps }) => steps);

/** What `lesson=1` to `lesson=10` stand for. */
const NUMBERED = [
  "one-agent",
  "hand-off",
  "walking-back",
  "order",
  "greedy",
  "scan",
  "crossing",
  "table",
  "schedule",
  "hard",
];

export function findStep(field: string): LessonStep | undefined {
  const wanted = NUMBERED[Number(field) - 1] ?? field;
  return STEPS.find(({ name }) => name === wanted);
}
