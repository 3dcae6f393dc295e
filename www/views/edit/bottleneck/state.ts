// The stretch that cannot be crossed, which is why the answer is no.

import { computed, effect, untracked } from "@preact/signals";
import { agentsAt, format } from "../../../model/instance";
import { abs, max, min } from "../../../model/numbers";
import { DEFAULT_SECONDS } from "../../../solver/client";
import type { Question } from "../../../solver/protocol";
import { shown, verdict } from "../../../state/answers";
import { isFitted, size, viewport, zoomTo } from "../../../state/camera";
import { unrevealed } from "../../../state/hiding";
import { openDerived } from "../../../state/opening";
import { answerTo, UNKNOWN } from "../../../state/questions";
import { isOpen } from "../../../state/screen";
import { select, selected } from "../../../state/selection";
import { piece } from "../../../state/situation";
import { narrateBottleneck, SEEKING_REASON, UNKNOWN_REASON, WHY_NOT } from "./wording";

/** Among more agents, the stretch is worth an instance of its own. */
const MANY_AGENTS = 12;
const BOTTLENECK = ["bottleneck", DEFAULT_SECONDS] satisfies Question;

/** The verdict is no, and nothing is hidden that its reason would give away. */
export const leadsWithReason = computed(() => verdict.value?.kind === "infeasible" && unrevealed.value.length === 0);
export const askForBottleneck = (): Question[] => (leadsWithReason.value ? [BOTTLENECK] : []);

const outcome = computed(() => (leadsWithReason.value ? answerTo(BOTTLENECK, UNKNOWN) : undefined));
export const bottleneck = computed(() => (outcome.value?.kind === "known" ? outcome.value.value : undefined));

/** There is none for a yes. */
export const reason = computed(() => {
  if (!leadsWithReason.value) return undefined;
  if (bottleneck.value) return narrateBottleneck(shown.value, bottleneck.value);
  return outcome.value ? UNKNOWN_REASON : SEEKING_REASON;
});

export const isPartOfLargeLine = computed(() => {
  const { length } = shown.value.agents;
  return bottleneck.value !== undefined && length > MANY_AGENTS && bottleneck.value.agents.length < length;
});

export function showBottleneck(): void {
  if (!bottleneck.value) return;
  const { from, to } = bottleneck.value;
  // The agents at its ends should show too, and a stretch of one unit has none inside.
  const margin = max(abs(to - from) / 4n, 3n);
  select();
  zoomTo(min(from, to) - margin, max(from, to) + margin);
}

export function openBottleneck(): void {
  if (!bottleneck.value) return;
  const { from, to, agents } = bottleneck.value;
  const instance = shown.value;
  const title = WHY_NOT.stretch(format(instance, from), format(instance, to));
  openDerived(title, { decimals: instance.decimals, source: from, target: to, agents: agentsAt(instance, agents) });
}

/** The picture goes there by itself for new work, and for "How close?". After an edit it must hold still. */
export function followBottleneck(): void {
  let visited: unknown;
  effect(() => {
    const isNew = isOpen("edit") && shown.value === piece.value.first;
    const occasion = isOpen("explain") ? "explain" : isNew ? piece.value : undefined;
    if (!occasion) visited = undefined;
    if (!occasion || occasion === visited || !bottleneck.value || !isPartOfLargeLine.value) return;
    visited = occasion;
    const pixels = Number(abs(bottleneck.value.to - bottleneck.value.from)) * viewport.peek().scale;
    if (isFitted.peek() && selected.peek() === undefined && pixels < size.peek().width / 4) untracked(showBottleneck);
  });
}
