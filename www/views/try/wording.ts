// The Try it view.

import { type Agent, format } from "../../model/instance";
import { abs, at, formatCount } from "../../model/numbers";
import { type Narration, say } from "../../model/sentence";
import { BAND, type Key, WALKS } from "../../stage/wording";
import type { Outcome, Review, Verdict } from "../../wasm/relayline";
import { accountOfMistake } from "../common/wording";
import type { Trial } from "./state";

export const TRY = {
  title: "Try it",
  picker: "The agents",
  ableOnly: "Some agents that can go next",
  undo: "Take back",
  restart: "Start over",
  hint: "Hint",
  claim: "No order works",
  nextExercise: "Next exercise",
  exercises: "Exercises…",
  choicesToCome: "Your choices will appear here.",
};

export const START: Narration = {
  title: "Your turn",
  sentence: [
    "Pick the agents one by one, here or in the picture. Each fetches the message and carries it as far as it can.",
  ],
};

export function narrateLeg({ instance, run, options }: Trial): Narration {
  const leg = at(run.legs, run.legs.length - 1);
  const agent = at(instance.agents, leg.agent);
  const [from, to] = [format(instance, leg.pickup), format(instance, leg.dropoff)];
  const carried =
    agent.position === leg.pickup
      ? say`${agent} carries the message from ${from} to ${to}.`
      : say`${agent} walks ${format(instance, abs(agent.position - leg.pickup))} to fetch the message, and carries it from ${from} to ${to}.`;
  if (run.delivered)
    return {
      title: "Delivered",
      sentence: say`${carried} Your order works. The paper calls such an order a feasible schedule.`,
    };
  return options.length > 0
    ? { title: `Turn ${formatCount(run.legs.length)}`, sentence: say`${carried} Who goes next?` }
    : {
        title: "Stuck",
        sentence: say`${carried} Nobody can move it on. Take a turn back, or say that no order works.`,
      };
}

export function narrateNoChoice({ run }: Trial): Narration {
  return run.delivered
    ? { title: "Delivered", sentence: ["The source is the target, so nobody needs to move."] }
    : { title: "Stuck", sentence: ["No agent can get to the message with range to spare. Does any order work?"] };
}

export function narrateRefusal({ instance, run }: Trial, agent: Agent, isSpent: boolean): Narration {
  const place = format(instance, run.end);
  const distance = format(instance, abs(agent.position - run.end));
  return {
    title: "Not that one",
    sentence: isSpent
      ? say`${agent} has had its turn, and an agent moves only once.`
      : say`${agent} cannot move the message. It would have to walk ${distance} just to get to it at ${place}, and its range is only ${format(instance, agent.range)}.`,
  };
}

export function narrateReview({ instance, run, options }: Trial, outcome: Outcome<Review> | undefined): Narration {
  if (!outcome) return { title: "One moment", sentence: ["The solver is checking your choices."] };
  if (outcome.kind === "unknown")
    return { title: "No hint", sentence: ["The search ran out of time or memory before it could judge your choices."] };
  const review = outcome.value;
  const title = options.length > 0 ? "Hint" : "Stuck";
  switch (review.kind) {
    case "sound":
      return {
        title,
        sentence: say`The message can still arrive if ${at(instance.agents, review.next ?? 0)} goes next.`,
      };
    case "mistake":
      return { title, sentence: accountOfMistake(instance, at(run.legs, review.turn), review) };
    case "hopeless":
      return { title, sentence: ["You have made no mistake. No order of these agents delivers, however you begin."] };
  }
}

export function narrateClaim(verdict: Verdict | undefined): Narration {
  switch (verdict?.kind) {
    case "infeasible":
      return {
        title: "Right",
        sentence: ["No order of these agents gets the message to t, so there is no feasible schedule."],
      };
    case "feasible":
      return { title: "Not so", sentence: ["There is an order that delivers. Keep looking, or ask for a hint."] };
    default:
      return { title: "Not checked yet", sentence: ["Your claim is checked as soon as the solver has a verdict."] };
  }
}

export const KEYS: readonly Key[] = [BAND, ...WALKS];
