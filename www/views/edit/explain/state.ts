// How close the instance is, and what the quick rules make of it.

import { batch, computed, signal } from "@preact/signals";
import { moveHandle } from "../../../model/edits";
import { at } from "../../../model/numbers";
import { DEFAULT_SECONDS as SECONDS } from "../../../solver/client";
import type { Question } from "../../../solver/protocol";
import { answers, relay, shown, verdictKind } from "../../../state/answers";
import { hidesSchedule, hidesVerdict, isHidden, revealSecret, SCHEDULE, VERDICT } from "../../../state/hiding";
import type { Secret } from "../../../state/interfaces";
import { answerTo, UNKNOWN } from "../../../state/questions";
import { select } from "../../../state/selection";
import { edit, gesture, pieceInstance } from "../../../state/work";
import type { Outcome, Repair, Review, Run } from "../../../wasm/relayline";
import { GREEDY_RULES } from "../../common/greedy-wording";
import { askForBottleneck, leadsWithReason, reason } from "../bottleneck/state";
import type { Comparison } from "./scene";
import { ALL_RULES, EXPLAIN, narrateCloseness, narrateRule, RULES, type Rule } from "./wording";

const FURTHEST = ["attempt", SECONDS] satisfies Question;
const GAMMA = ["gamma", SECONDS] satisfies Question;
const TWICE = ["twiceTheRange"] satisfies Question;
const REPAIR = ["repair", SECONDS] satisfies Question;

/** Nothing is asked before the verdict is in. */
export function questions(): Question[] {
  const kind = verdictKind.value;
  const quick = [GAMMA, ...GREEDY_RULES.map((rule): Question => ["greedy", SECONDS, rule]), TWICE];
  if (kind === "feasible") return [FURTHEST, ...quick];
  if (kind === "infeasible") return [...askForBottleneck(), REPAIR, ...quick];
  return kind ? quick : [];
}

export const attempt = computed(() => answers.value.attempt ?? answerTo(FURTHEST));
/** Whether no furthest point is on its way. */
export const isGivenUp = computed(
  () => verdictKind.value === "unknown" || (verdictKind.value === "infeasible" && answers.value.stopped !== undefined),
);

/** What a link calls a rule's result. */
const secretOf = (rule: Rule): string => rule.toLowerCase();
export const SECRETS: readonly Secret[] = [
  VERDICT,
  ...ALL_RULES.map((rule) => ({ name: secretOf(rule), label: EXPLAIN.reveal(RULES[rule].name) })),
  SCHEDULE,
];
export const gamma = computed(() => answerTo(GAMMA, UNKNOWN));
export const repair = computed(() => answerTo(REPAIR, UNKNOWN));

function outcomeOf(rule: Rule): Outcome<{ run: Run; review?: Review }> | undefined {
  if (rule !== "twice") return answerTo(["greedy", SECONDS, rule], UNKNOWN);
  const run = answerTo(TWICE);
  return run && { kind: "known", value: { run } };
}

export const results = computed(() =>
  ALL_RULES.map((rule) => {
    const outcome = outcomeOf(rule);
    const isSecret = isHidden(secretOf(rule));
    const known = outcome?.kind === "known" && !isSecret && outcome.value;
    return { rule, isUnknown: outcome?.kind === "unknown", isHidden: isSecret, ...known };
  }),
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
  const index = (chosenRule.value ? ALL_RULES.indexOf(chosenRule.value) : -1) + direction;
  const isThere = index >= -1 && index < ALL_RULES.length;
  if (isThere) chooseRule(ALL_RULES[index]);
  return isThere;
}

/** Whether the user has asked for γ and the rules, which wait folded behind the reason for a no. */
export const isUnfolded = signal(false);
export const showsRules = computed(() => !leadsWithReason.value || isUnfolded.value || chosenRule.value !== undefined);

export const comparison = computed(
  (): Comparison => ({ exact: relay.value, results: results.value, chosen: chosen.value }),
);

export const explanation = computed(() => {
  if (gesture.value) return EXPLAIN.dragging;
  if (chosen.value) return narrateRule(shown.value, chosen.value.rule, chosen.value.run, chosen.value.review);
  if (hidesSchedule.value || hidesVerdict.value) return EXPLAIN.hidden;
  if (reason.value && !showsRules.value) return reason.value;
  return attempt.value || !isGivenUp.value ? narrateCloseness(shown.value, attempt.value) : undefined;
});

export function applyRepair({ agent, extra }: Repair): void {
  if (shown.value !== pieceInstance.value) return;
  const { id, range } = at(shown.value.agents, agent);
  edit((instance) => moveHandle(instance, { kind: "range", id }, range + extra));
  select(id);
}
