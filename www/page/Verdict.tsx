import type { JSX } from "preact";
import { format } from "../model/instance";
import { abs, counted, formatCount } from "../model/numbers";
import type { Answers } from "../solver/client";
import { answers, cancelSolving, resumeSolving } from "../state/answers";
import { busy } from "../state/busy";
import { gesture, instance } from "../state/work";
import { Icon, type IconName } from "./Icon";

/** How much longer "Search longer" searches. */
const PATIENCE = 6;

interface Report {
  kind: "feasible" | "infeasible" | "unknown" | "pending";
  headline: string;
  detail: string;
  action?: { label: string; run: () => void };
}

const ICONS: Record<Report["kind"], IconName> = {
  feasible: "check",
  infeasible: "close",
  unknown: "help",
  pending: "wait",
};

export function Verdict(): JSX.Element {
  const { kind, headline, detail, action } = report(answers.value);
  // In a drag the picture and its verdict trail the pointer together. Otherwise an edit is awaited.
  const isAwaited = busy.value?.opens || (answers.value.instance !== instance.value && !gesture.value);
  const { stopped } = answers.value;
  return (
    <div class={`verdict ${kind}`} data-testid="verdict" data-verdict={isAwaited ? "pending" : kind}>
      <Icon name={ICONS[kind]} />
      <b role="status">{headline}</b>
      {stopped?.cause === "failed" ? (
        <p role="alert">The solver failed. {stopped.message} Your instance is unchanged.</p>
      ) : (
        <p>{detail}</p>
      )}
      {action && (
        <button type="button" onClick={action.run}>
          {action.label}
        </button>
      )}
    </div>
  );
}

function report(answers: Answers): Report {
  const { instance, verdict, stopped, progress, seconds } = answers;
  const again = stopped && { label: "Try again", run: () => resumeSolving(seconds) };
  const cancel = progress && { label: "Cancel", run: cancelSolving };
  const longer = {
    label: `Search longer (${formatCount(seconds * PATIENCE)} s)`,
    run: () => resumeSolving(seconds * PATIENCE),
  };
  switch (verdict?.kind) {
    case "feasible": {
      const legs = verdict.schedule.length;
      const detail =
        legs === 0
          ? "It is at the target already."
          : `This schedule uses ${formatCount(legs)} of ${counted(instance.agents.length, "agent")}.`;
      return { kind: "feasible", headline: "The message can be delivered", detail, action: again };
    }
    case "infeasible": {
      const action = again ?? cancel ?? (answers.attempt?.proven === false ? longer : undefined);
      return { kind: "infeasible", headline: "The message cannot be delivered", detail: shortfall(answers), action };
    }
    case "unknown":
      return verdict.limit === "time"
        ? {
            kind: "unknown",
            headline: "The answer is unknown",
            detail: `The search used up its ${formatCount(seconds)} seconds.`,
            action: longer,
          }
        : { kind: "unknown", headline: "The answer is unknown", detail: "The search used up its 1 GiB of memory." };
    case undefined: {
      if (stopped)
        return {
          kind: "unknown",
          headline: "The answer is unknown",
          detail: "The search was cancelled.",
          action: again,
        };
      const detail = progress
        ? `${Math.floor(progress.seconds)} of ${formatCount(seconds)} s, ${counted(progress.entries, "entry", "entries")} tried.`
        : "";
      return { kind: "pending", headline: "Searching…", detail, action: cancel };
    }
  }
}

function shortfall({ instance, attempt, stopped }: Answers): string {
  if (!attempt) return stopped ? "" : "Looking for the best attempt…";
  const [end, short] = [format(instance, attempt.furthest), format(instance, abs(instance.target - attempt.furthest))];
  return `${attempt.proven ? "At best it gets" : "The best attempt found gets"} to ${end}, which is ${short} short.`;
}
