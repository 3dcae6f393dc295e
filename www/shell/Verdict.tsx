// The box that says whether the message can be delivered, or that this is hidden or still being worked out.

import type { JSX } from "preact";
import { format } from "../model/instance";
import { abs } from "../model/numbers";
import type { Answers } from "../solver/client";
import { searchBytes } from "../solver/memory";
import { answers, cancelSolving, newest, resumeSolving } from "../state/answers";
import { busy } from "../state/busy";
import { hidesVerdict, isUnansweredExercise, revealSecret, unrevealed } from "../state/hiding";
import { view } from "../state/view";
import { welcoming } from "../state/welcome";
import { gesture } from "../state/work";
import { Icon, type IconName } from "../ui/Icon";
import { COMMON } from "../ui/wording";
import { ACTIONS, DETAILS, HEADLINES } from "./wording/verdict";

/** "Search longer" multiplies the time by this. */
const PATIENCE = 6;

interface Report {
  kind: keyof typeof HEADLINES;
  headline?: string;
  detail: string;
  action?: { label: string; run: () => void };
}

const ICONS: Record<Report["kind"], IconName> = {
  feasible: "check",
  infeasible: "close",
  unknown: "help",
  pending: "wait",
  hidden: "help",
};

/** Adds the button that reveals the next hidden answer, unless the box has a button already, such as Cancel. */
function withSecret(report: Report): Report {
  const [next] = unrevealed.value;
  return next && !report.action
    ? { ...report, action: { label: next.label, run: () => revealSecret(next.name) } }
    : report;
}

export function Verdict(): JSX.Element {
  const hidden: Report = { kind: "hidden", detail: isUnansweredExercise.value ? DETAILS.unanswered : DETAILS.hidden };
  const { verdict } = answers.value;
  const { words, Link } = view.value.verdict ?? {};
  const { kind, headline, detail, action } = withSecret(
    hidesVerdict.value ? hidden : { ...report(answers.value), ...(verdict && words?.(verdict)) },
  );
  // `data-verdict` is "pending" while the picture is behind the newest instance. A drag does not count, since it nearly
  // always is then.
  const isAwaited = busy.value?.opens || (answers.value.instance !== newest.value && !gesture.value);
  const { stopped, scanFault } = answers.value;
  const fault = stopped?.cause === "failed" ? stopped.message : scanFault;
  return (
    <div
      class={`verdict ${kind}`}
      data-testid="verdict"
      data-verdict={isAwaited || kind === "hidden" ? "pending" : kind}
    >
      <Icon name={ICONS[kind]} />
      <div role="status" aria-busy={kind === "pending" || gesture.value !== undefined}>
        <b>{headline ?? HEADLINES[kind]}</b>
        {fault === undefined ? <p>{detail}</p> : <p role="alert">{DETAILS.failed(fault)}</p>}
      </div>
      {action && (
        <button type="button" onClick={action.run}>
          {action.label}
        </button>
      )}
      {Link && !isUnansweredExercise.value && !welcoming.value && <Link />}
    </div>
  );
}

function report(answers: Answers): Report {
  const { instance, verdict, stopped, scanFault, progress, seconds } = answers;
  const again = stopped || scanFault ? { label: ACTIONS.again, run: () => resumeSolving(seconds) } : undefined;
  const cancel = progress && { label: COMMON.cancel, run: cancelSolving };
  const longer = { label: ACTIONS.longer(seconds * PATIENCE), run: () => resumeSolving(seconds * PATIENCE) };
  switch (verdict?.kind) {
    case "feasible": {
      const legs = verdict.schedule.length;
      const detail = legs === 0 ? DETAILS.arrived : DETAILS.uses(legs, instance.agents.length);
      return { kind: "feasible", detail, action: again };
    }
    case "infeasible": {
      const action = again ?? cancel ?? (answers.attempt?.proven === false ? longer : undefined);
      return { kind: "infeasible", detail: shortfall(answers), action };
    }
    case "unknown":
      return verdict.limit === "time"
        ? { kind: "unknown", detail: DETAILS.outOfTime(seconds), action: longer }
        : { kind: "unknown", detail: DETAILS.outOfMemory(searchBytes()) };
    case undefined: {
      if (stopped) return { kind: "unknown", detail: DETAILS.cancelled, action: again };
      const detail = progress ? DETAILS.progress(progress.seconds, seconds, progress.entries) : "";
      return { kind: "pending", detail, action: cancel };
    }
  }
}

function shortfall({ instance, attempt, stopped }: Answers): string {
  if (!attempt) return stopped ? "" : DETAILS.seekingAttempt;
  const end = format(instance, attempt.furthest);
  const short = format(instance, abs(instance.target - attempt.furthest));
  return attempt.proven ? DETAILS.atBest(end, short) : DETAILS.bestFound(end, short);
}
