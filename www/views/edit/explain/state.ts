// How close the instance is, and what the quick rules make of it.

import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { moveHandle } from "../../../model/edits";
import { at } from "../../../model/numbers";
import { DEFAULT_SECONDS as SECONDS } from "../../../solver/client";
import { answers, relay, shown, verdictKind } from "../../../state/answers";
import { hidesSchedule, hidesVerdict, isHidden, revealSecret, SCHEDULE, VERDICT } from "../../../state/hiding";
import { inquiry, UNKNOWN } from "../../../state/inquiries";
import type { Secret } from "../../../state/screen";
import { select } from "../../../state/selection";
import { isOpen } from "../../../state/view";
import { committed, edit, gesture } from "../../../state/work";
import type { Outcome, Repair, Review, Run } from "../../../wasm/relayline";
import type { Comparison } from "./scene";
import { EXPLAIN, narrateCloseness, narrateRule, RULES, type Rule } from "./wording";

/** Nothing is asked before the verdict is in. */
const verdict = computed(() => (isOpen("explain") ? verdictKind.value : undefined));

const furthest = inquiry(() => (verdict.value === "feasible" ? ["attempt", SECONDS] : undefined));
export const attempt = computed(() => answers.value.attempt ?? furthest.value);
/** Whether no furthest point is on its way. */
export const isGivenUp = computed(
  () => verdict.value === "unknown" || (verdict.value === "infeasible" && answers.value.stopped !== undefined),
);

/** What a link calls a rule's result. */
const secretOf = (rule: Rule): string => rule.toLowerCase();
export const SECRETS: readonly Secret[] = [
  VERDICT,
  ...(Object.keys(RULES) as Rule[]).map((rule) => ({ name: secretOf(rule), label: EXPLAIN.reveal(RULES[rule].name) })),
  SCHEDULE,
];
export const gamma = inquiry(() => verdict.value && ["gamma", SECONDS], UNKNOWN);

function ask(rule: Rule): ReadonlySignal<Outcome<{ run: Run; review?: Review }> | undefined> {
  if (rule !== "twice") return inquiry(() => verdict.value && ["greedy", SECONDS, rule], UNKNOWN);
  const run = inquiry(() => verdict.value && ["twiceTheRange"]);
  return computed(() => run.value && { kind: "known", value: { run: run.value } });
}

const asked = (Object.keys(RULES) as Rule[]).map((rule) => ({ rule, answer: ask(rule) }));
export const repair = inquiry(() => (verdict.value === "infeasible" ? ["repair", SECONDS] : undefined), UNKNOWN);

export const results = computed(() =>
  asked.map(({ rule, answer: { value: outcome } }) => ({
    rule,
    isUnknown: outcome?.kind === "unknown",
    isHidden: isHidden(secretOf(rule)),
    ...(outcome?.kind === "known" && !isHidden(secretOf(rule)) && outcome.value),
  })),
);

/** The rule that is shown leg by leg. */
export const chosenRule = signal<Rule | undefined>(undefined);
const chosen = computed(() => results.value.find(({ rule, isHidden }) => rule === chosenRule.value && !isHidden));

/** Whoever asks for a rule wants its result. */
export function chooseRule(rule: Rule | undefined): void {
  batch(() => {
    if (rule) revealSecret(secretOf(rule));
    chosenRule.value = rule;
  });
}

/** Goes through the rules, one by one. Tells whether there was another. */
export function nextRule(direction: 1 | -1): boolean {
  const index = asked.findIndex(({ rule }) => rule === chosenRule.value) + direction;
  const isThere = index >= -1 && index < asked.length;
  if (isThere) chooseRule(asked[index]?.rule);
  return isThere;
}

export const comparison = computed(
  (): Comparison => ({ exact: relay.value, results: results.value, chosen: chosen.value }),
);

export const explanation = computed(() => {
  if (gesture.value) return EXPLAIN.dragging;
  if (chosen.value) return narrateRule(shown.value, chosen.value.rule, chosen.value.run, chosen.value.review);
  if (hidesSchedule.value || hidesVerdict.value) return EXPLAIN.hidden;
  return attempt.value || !isGivenUp.value ? narrateCloseness(shown.value, attempt.value) : undefined;
});

export function applyRepair({ agent, extra }: Repair): void {
  if (shown.value !== committed.value) return;
  const { id, range } = at(shown.value.agents, agent);
  edit((instance) => moveHandle(instance, { kind: "range", id }, range + extra));
  select(id);
}
