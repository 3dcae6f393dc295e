import type { JSX } from "preact";
import { format } from "../model/instance";
import { abs } from "../model/numbers";
import type { Answers } from "../solver/client";
import { searchBytes } from "../solver/memory";
import { answers, cancelSolving, resumeSolving, staged } from "../state/answers";
import { busy } from "../state/busy";
import { hidesVerdict, revealSecret, waiting } from "../state/hiding";
import { givenOrder } from "../state/order";
import { concealed, revealVerdict, view } from "../state/view";
import { welcoming } from "../state/welcome";
import { REVEAL } from "../state/wording";
import { gesture } from "../state/work";
import { Icon, type IconName } from "../ui/Icon";
import { COMMON } from "../ui/wording";
import { ACTIONS, DETAILS, HEADLINES } from "./wording/verdict";

/** How much longer "Search longer" searches. */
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
  concealed: "help",
};

const CONCEALED: Report = {
  kind: "concealed",
  detail: DETAILS.concealed,
  action: { label: REVEAL.verdict, run: revealVerdict },
};

const HIDDEN: Report = { kind: "concealed", detail: DETAILS.hidden };

/** Offers the next answer that waits, unless there is something more pressing to do. */
function withSecret(report: Report): Report {
  const [next] = waiting.value;
  return next && !report.action
    ? { ...report, action: { label: next.label, run: () => revealSecret(next.name) } }
    : report;
}

export function Verdict(): JSX.Element {
  const { kind, headline, detail, action } = concealed.value
    ? CONCEALED
    : withSecret(hidesVerdict.value ? HIDDEN : report(answers.value));
  // In a drag the picture and its verdict trail the pointer together. Otherwise an edit is awaited.
  const isAwaited = busy.value?.opens || (answers.value.instance !== staged.value && !gesture.value);
  const { stopped, scanFault } = answers.value;
  const fault = stopped?.cause === "failed" ? stopped.message : scanFault;
  const { VerdictLink } = view.value;
  return (
    <div
      class={`verdict ${kind}`}
      data-testid="verdict"
      data-verdict={isAwaited || kind === "concealed" ? "pending" : kind}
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
      {VerdictLink && !concealed.value && !welcoming.value && <VerdictLink />}
    </div>
  );
}

function report(answers: Answers): Report {
  const { instance, verdict, stopped, scanFault, progress, seconds } = answers;
  const again = stopped || scanFault ? { label: ACTIONS.again, run: () => resumeSolving(seconds) } : undefined;
  const cancel = progress && { label: COMMON.cancel, run: cancelSolving };
  const longer = { label: ACTIONS.longer(seconds * PATIENCE), run: () => resumeSolving(seconds * PATIENCE) };
  const own = view.value.own?.verdicts();
  switch (verdict?.kind) {
    case "feasible": {
      const legs = verdict.schedule.length;
      const uses = view.value.playsOrders && givenOrder.value ? DETAILS.solverUses : DETAILS.uses;
      const detail = legs === 0 ? DETAILS.arrived : uses(legs, instance.agents.length);
      return { kind: "feasible", detail, action: again, ...own?.feasible };
    }
    case "infeasible": {
      if (own) return { kind: "infeasible", ...own.infeasible };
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
  const [end, short] = [format(instance, attempt.furthest), format(instance, abs(instance.target - attempt.furthest))];
  return attempt.proven ? DETAILS.atBest(end, short) : DETAILS.bestFound(end, short);
}
