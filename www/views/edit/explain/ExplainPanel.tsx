// How close it was in numbers, the repair, and the quick rules to run.

import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { format } from "../../../model/instance";
import { at, formatNumber } from "../../../model/numbers";
import { orderOf } from "../../../model/order";
import { shown } from "../../../state/answers";
import { hidesSchedule, hidesVerdict } from "../../../state/hiding";
import { playOrder } from "../../../state/order";
import { mode } from "../../../state/view";
import { ORDERS } from "../../../state/wording";
import { Icon } from "../../../ui/Icon";
import { words } from "../../../ui/Words";
import { COMMON } from "../../../ui/wording";
import type { Run } from "../../../wasm/relayline";
import { GREEDY_RULES } from "../../common/greedy-wording";
import { Starts } from "../bottleneck/Starts";
import { leadsWithReason } from "../bottleneck/state";
import { BottleneckTools } from "../bottleneck/Tools";
import { openChallenge } from "../challenge/state";
import {
  applyRepair,
  attempt,
  chooseRule,
  chosenRule,
  gamma,
  isGivenUp,
  isUnfolded,
  repair,
  results,
  showsRules,
} from "./state";
import { EXPLAIN, RULES, type Rule } from "./wording";

/** Each figure gives the verdict away, and the best order with it. */
const isWaiting = computed(() => hidesVerdict.value || hidesSchedule.value);

export function ExplainPanel(): JSX.Element {
  return (
    <div class="stack">
      {leadsWithReason.value ? (
        <>
          {!showsRules.value && <Starts />}
          <RepairOffer />
          <BottleneckTools />
          <details open={showsRules.value} onToggle={({ currentTarget }) => unfold(currentTarget.open)}>
            <summary>{EXPLAIN.folded}</summary>
            <div class="stack">
              <Measures />
            </div>
          </details>
        </>
      ) : (
        <Measures />
      )}
      <button type="button" class="link" onClick={() => (mode.value = undefined)}>
        {EXPLAIN.close}
      </button>
    </div>
  );
}

function unfold(isOpen: boolean): void {
  if (isOpen === showsRules.value) return;
  isUnfolded.value = isOpen;
  if (!isOpen) chooseRule(undefined);
}

function Measures(): JSX.Element {
  return (
    <>
      <dl class="figures">
        <dt>{EXPLAIN.furthest}</dt>
        <dd data-testid="furthest">{furthestText()}</dd>
        <dt>{EXPLAIN.gamma}</dt>
        <dd data-testid="gamma">{gammaText()}</dd>
      </dl>
      {gammaText() !== EXPLAIN.noGamma && <small class="close-by">{EXPLAIN.aboutGamma}</small>}
      <section class="rules">
        <h2>{EXPLAIN.rules}</h2>
        <PlayRule />
        {GREEDY_RULES.map((rule) => (
          <RuleButton key={rule} rule={rule} />
        ))}
        <button type="button" class="link" onClick={() => openChallenge(chosenRule.value)}>
          {EXPLAIN.challenge}
        </button>
      </section>
      <section class="rules">
        <h2>{EXPLAIN.augmentation}</h2>
        <RuleButton rule="twice" />
      </section>
    </>
  );
}

function RuleButton({ rule }: { rule: Rule }): JSX.Element {
  const { run, isUnknown, isHidden } = results.value.find((result) => result.rule === rule) ?? {};
  const isChosen = chosenRule.value === rule;
  return (
    <button type="button" aria-pressed={isChosen} onClick={() => chooseRule(isChosen ? undefined : rule)}>
      {RULES[rule].name}{" "}
      {run ? (
        <Result rule={rule} run={run} />
      ) : (
        <span>{isHidden ? EXPLAIN.secret : isUnknown ? COMMON.unknown : COMMON.working}</span>
      )}
    </button>
  );
}

/** Twice the range solves another instance, so its order has no place in Deliver. */
function PlayRule(): JSX.Element | null {
  const { rule, run } = results.value.find(({ rule }) => rule === chosenRule.value) ?? {};
  if (!rule || rule === "twice" || !run?.legs.length) return null;
  return (
    <button
      type="button"
      class="link play-rule"
      onClick={() => playOrder({ name: RULES[rule].name, order: orderOf(run) })}
    >
      {ORDERS.play}
    </button>
  );
}

/** Twice the range gets no tick, because what it delivers is another instance. */
function Result({ rule, run }: { rule: Rule; run: Run }): JSX.Element {
  if (rule === "twice") return <span>{EXPLAIN.augmented(shown.value, run)}</span>;
  return (
    <span class={run.delivered ? "good" : "warning"}>
      {EXPLAIN.result(shown.value, run)}
      <Icon name={run.delivered ? "check" : "close"} />
    </span>
  );
}

function furthestText(): string {
  if (isWaiting.value) return EXPLAIN.secret;
  if (!attempt.value) return isGivenUp.value ? COMMON.unknown : COMMON.working;
  const point = format(shown.value, attempt.value.furthest);
  return attempt.value.proven ? point : EXPLAIN.atLeast(point);
}

function gammaText(): string {
  if (isWaiting.value) return EXPLAIN.secret;
  if (gamma.value?.kind !== "known") return gamma.value ? COMMON.unknown : COMMON.working;
  const { value } = gamma.value;
  return value ? formatNumber(value.units, value.decimals) : EXPLAIN.noGamma;
}

function RepairOffer(): JSX.Element {
  const outcome = repair.value;
  const instance = shown.value;
  const found = outcome?.kind === "known" ? outcome.value : undefined;
  if (!found) {
    const why = !outcome ? EXPLAIN.seekingRepair : outcome.kind === "known" ? EXPLAIN.noRepair : EXPLAIN.repairUnknown;
    return <small class="repair">{why}</small>;
  }
  return (
    <div class="repair">
      <button type="button" class="wordy" onClick={() => applyRepair(found)}>
        {words(EXPLAIN.repair(at(instance.agents, found.agent), format(instance, found.extra)))}
      </button>
      <small>{found.proven ? EXPLAIN.smallest(format(instance, 1n)) : EXPLAIN.perhapsSmallest}</small>
    </div>
  );
}
