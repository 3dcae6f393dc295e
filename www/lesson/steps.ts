// What each step of the lesson puts on the stage, and how it sees that its task is done.

import { chosenRule } from "../explain/state";
import { FIRST_EXAMPLE, proof, puzzles } from "../hardness/state";
import { asksEntry, posed } from "../predict/state";
import { answers } from "../state/answers";
import { lastStep, step } from "../state/playback";
import { scan } from "../state/scripts";
import { screen } from "../state/view";
import { trial } from "../try/state";
import { PAGES, type Page } from "../wording/lesson";

export interface LessonStep extends Page {
  link: string;
  /** Sets what a link cannot. */
  prepare?: () => void;
  isDone: () => boolean;
}

/** Feasible, though every greedy rule fails on it, and its table is small. */
const THREE = "t=6&agents=3:2,4:5,4:6";

const arrives = (): boolean => screen.value !== "hardness" && answers.value.verdict?.kind === "feasible";
const isRight = (): boolean => posed.value?.marking?.isRight === true;

function scanIsAt(p: bigint): boolean {
  const column = screen.value === "scan" ? scan.value?.cursorAt(step.value) : undefined;
  return column !== undefined && scan.value !== undefined && scan.value.column(column).p <= p;
}

export const STEPS: readonly LessonStep[] = [
  { ...PAGES.oneAgent, link: "t=6&agents=0:3", isDone: arrives },
  { ...PAGES.handOff, link: "t=8&agents=0:4,7:4", isDone: arrives },
  { ...PAGES.double, link: "t=10&agents=0:3,5:7", isDone: arrives },
  {
    ...PAGES.order,
    link: "t=4&agents=1:2,2:5&view=try",
    isDone: () => screen.value === "try" && trial.value.run.delivered,
  },
  {
    ...PAGES.greedy,
    link: `${THREE}&mode=explain`,
    prepare: () => (chosenRule.value = undefined),
    isDone: () => chosenRule.value !== undefined && chosenRule.value !== "twice",
  },
  {
    ...PAGES.backward,
    link: `${THREE}&view=scan`,
    isDone: () => scanIsAt(4n) && scan.value?.at(step.value).kind !== "arrive",
  },
  {
    ...PAGES.crossing,
    link: "t=9&agents=2:6,6:2,7:6,8:1&mode=predict&step=5",
    prepare: () => (asksEntry.value = false),
    isDone: isRight,
  },
  { ...PAGES.table, link: `${THREE}&mode=predict&step=6`, prepare: () => (asksEntry.value = true), isDone: isRight },
  {
    ...PAGES.schedule,
    link: `${THREE}&view=scan&step=24`,
    isDone: () => screen.value === "scan" && step.value > 0 && step.value >= lastStep.value - 1,
  },
  {
    ...PAGES.hard,
    link: `${THREE}&view=hardness`,
    prepare: () => puzzles.push(FIRST_EXAMPLE),
    isDone: () => screen.value === "hardness" && proof.value.play.groups.every(({ surplus }) => surplus === 0n),
  },
];
