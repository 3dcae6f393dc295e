// How close the instance is, and what the quick rules make of it.

import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { moveHandle } from "../../../model/edits";
import { at } from "../../../model/numbers";
import { DEFAULT_SECONDS as SECONDS } from "../../../solver/client";
import { answers, relay, shown } from "../../../state/answers";
import { inquiry, UNKNOWN } from "../../../state/inquiries";
import { isOpen } from "../../../state/view";
import { committed, edit, gesture, selected } from "../../../state/work";
import type { Outcome, Repair, Review, Run } from "../../../wasm/relayline";
import type { Comparison } from "./scene";
import { EXPLAIN, narrateCloseness, narrateRule, RULES, type Rule } from "./wording";

/** Nothing is asked before the verdict is in. */
const verdict = computed(() => (isOpen("explain") ? answers.value.verdict?.kind : undefined));

const furthest = inquiry(() => (verdict.value === "feasible" ? ["attempt", SECONDS] : undefined));
export const attempt = computed(() => answers.value.attempt ?? furthest.value);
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
    ...(outcome?.kind === "known" && outcome.value),
  })),
);

/** The rule that is shown leg by leg. */
export const chosenRule = signal<Rule | undefined>(undefined);
const chosen = computed(() => results.value.find(({ rule }) => rule === chosenRule.value));

export const comparison = computed(
  (): Comparison => ({ exact: relay.value, results: results.value, chosen: chosen.value }),
);

export const explanation = computed(() => {
  if (gesture.value) return EXPLAIN.dragging;
  if (chosen.value) return narrateRule(shown.value, chosen.value.rule, chosen.value.run, chosen.value.review);
  return attempt.value || verdict.value !== "unknown" ? narrateCloseness(shown.value, attempt.value) : undefined;
});

export function applyRepair({ agent, extra }: Repair): void {
  if (shown.value !== committed.value) return;
  const { id, range } = at(shown.value.agents, agent);
  edit((instance) => moveHandle(instance, { kind: "range", id }, range + extra));
  selected.value = id;
}
