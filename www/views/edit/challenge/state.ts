// The challenge: change the instance until it can be delivered, but not by the chosen rule.

import { batch, computed, signal } from "@preact/signals";
import { fromRust } from "../../../model/instance";
import { at } from "../../../model/numbers";
import { DEFAULT_SECONDS as SECONDS } from "../../../solver/client";
import { local } from "../../../solver/local";
import type { Question } from "../../../solver/protocol";
import { shown } from "../../../state/answers";
import { unrevealed } from "../../../state/hiding";
import { answerTo, UNKNOWN } from "../../../state/questions";
import { select } from "../../../state/selection";
import { detour } from "../../../state/situation";
import { mode } from "../../../state/view";
import { borrow, goBack } from "../../../state/where";
import { edit } from "../../../state/work";
import { type Greedy, readLink } from "../../../wasm/relayline";
import { GREEDY, GREEDY_RULES } from "../../common/greedy-wording";
import type { Rule } from "../explain/wording";

/** So few are judged in no time, even in the middle of a drag. */
const MOST_AGENTS_JUDGED_LIVE = 12;

/** Every rule delivers here. */
export const START = "t=6&agents=1:4,5:5";
export const challenged = signal(at(GREEDY_RULES, 0));
/** The rule whose hint was asked for. */
export const hinted = signal<Greedy | undefined>(undefined);

const isLive = computed(() => shown.value.agents.length <= MOST_AGENTS_JUDGED_LIVE);
const question = computed(() => ["greedy", SECONDS, challenged.value] satisfies Question);
export const questions = (): Question[] => (isLive.value ? [] : [question.value]);

/** The rule's result would give a hidden answer away. */
export const isWaiting = computed(() => unrevealed.value.length > 0);

/** What the rule makes of the instance, and whether it could have done better. */
export const outcome = computed(() => {
  if (isWaiting.value) return undefined;
  return isLive.value ? local(shown.value).greedy(SECONDS, challenged.value) : answerTo(question.value, UNKNOWN);
});
export const judged = computed(() => (outcome.value?.kind === "known" ? outcome.value.value : undefined));

/** A rule can make a mistake only where a feasible schedule exists. */
export const isDefeated = computed(() => judged.value?.review.kind === "mistake");

export function openChallenge(rule: Rule | undefined): void {
  batch(() => {
    if (detour.value?.kind !== "mode") borrow("mode", { place: { mode: "challenge", with: challenged.value } });
    if (rule && rule !== "twice") challenged.value = rule;
    mode.value = "challenge";
  });
}

/** A scene that opens in the challenge has the scene's line to play with, and no way back to “How close?”. */
export function closeChallenge(): void {
  if (detour.value?.kind === "mode") goBack();
  else mode.value = "explain";
}

/** As an edit, so that Undo brings back the learner's own attempt. */
function replaceWith(link: string): void {
  const { instance } = readLink(link);
  if (instance) edit(() => fromRust(instance));
  select();
}

export const showDefeat = (): void => replaceWith(GREEDY[challenged.value].defeat);
export const startSmall = (): void => replaceWith(START);
