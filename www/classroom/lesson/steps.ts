// What each step of the lesson puts on the stage, how it sees that its task is done, and how it does it.

import { moveHandle } from "../../model/edits";
import type { AgentHandle } from "../../model/instance";
import { answers } from "../../state/answers";
import { lastStep, step, stepForward } from "../../state/playback";
import { edit, origin } from "../../state/work";
import { chosenRule } from "../../views/edit/explain/state";
import { solve } from "../../views/hardness/actions";
import { proof } from "../../views/hardness/state";
import { asksEntry, posed, showAnswer } from "../../views/scan/predict/state";
import { scan } from "../../views/scan/state";
import { pick, startOver } from "../../views/try/actions";
import { trial } from "../../views/try/state";
import { PAGES, type Page } from "./wording";

interface Task {
  /** The name of the view or mode in which it is done. */
  screen: string;
  isDone: () => boolean;
  /** Does it for the learner, or the next part of it. */
  show: () => void;
}

export interface LessonStep extends Page, Task {
  link: string;
  /** Sets what a link cannot. */
  prepare?: () => void;
}

/** Feasible, though all four greedy rules fail on it, and its table is small. */
const THREE = "t=6&agents=3:2,4:5,4:6";

const makeItArrive = (handle: AgentHandle, value: bigint): Task => ({
  screen: "edit",
  isDone: () => answers.value.verdict?.kind === "feasible",
  show: () => edit(() => moveHandle(origin.value.instance, handle, value)),
});

const stepUntil = (isDone: () => boolean): Task => ({ screen: "scan", isDone, show: stepForward });

const PREDICT: Task = { screen: "predict", isDone: () => posed.value?.marking?.isRight === true, show: showAnswer };

const FIND_ORDER: Task = {
  screen: "try",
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
  isDone: () => chosenRule.value !== undefined && chosenRule.value !== "twice",
  show: () => (chosenRule.value = "furthestCarry"),
};

const GROUP: Task = {
  screen: "hardness",
  isDone: () => proof.value.play.groups.every(({ surplus }) => surplus === 0n),
  show: solve,
};

/** The first entry has no agent, so the second is the first that teaches anything. */
function hasSecondEntry(): boolean {
  const column = scan.value?.entries[1]?.column;
  return column !== undefined && (scan.value?.madeIn(column, step.value) ?? 0) > 0;
}

export const STEPS: readonly LessonStep[] = [
  { ...PAGES.oneAgent, link: "t=6&agents=0:3", ...makeItArrive({ kind: "range", id: 0 }, 6n) },
  { ...PAGES.handOff, link: "t=8&agents=0:4,7:4", ...makeItArrive({ kind: "position", id: 1 }, 4n) },
  { ...PAGES.double, link: "t=10&agents=0:3,5:7", ...makeItArrive({ kind: "range", id: 0 }, 4n) },
  { ...PAGES.order, link: "t=4&agents=1:2,2:5&view=try", ...FIND_ORDER },
  { ...PAGES.greedy, link: `${THREE}&mode=explain`, prepare: () => (chosenRule.value = undefined), ...RUN_RULE },
  { ...PAGES.backward, link: `${THREE}&view=scan`, ...stepUntil(hasSecondEntry) },
  {
    ...PAGES.crossing,
    link: "t=9&agents=2:6,6:2,7:6,8:1&mode=predict&step=5",
    prepare: () => (asksEntry.value = false),
    ...PREDICT,
  },
  { ...PAGES.table, link: `${THREE}&mode=predict&step=6`, prepare: () => (asksEntry.value = true), ...PREDICT },
  {
    ...PAGES.schedule,
    link: `${THREE}&view=scan&step=24`,
    ...stepUntil(() => step.value > 0 && step.value >= lastStep.value - 1),
  },
  { ...PAGES.hard, link: `${THREE}&view=hardness`, ...GROUP },
];
