// The point at which Lemma 1 is shown, and what holds there.

import { computed } from "@preact/signals";
import type { Instance } from "../../../model/instance";
import { local } from "../../../solver/local";
import { relay } from "../../../state/answers";
import { bookmark, goToBookmark, step } from "../../../state/playback";
import type { Leg, Lemma } from "../../../wasm/relayline";
import { scan, scanSchedule } from "../state";
import { bookmarkAt } from "./point";
import { LemmaScript } from "./script";

export interface LemmaAt {
  instance: Instance;
  legs: readonly Leg[];
  p: bigint;
  lemma: Lemma;
  /** Whether p was chosen as the point with the largest A_p. */
  isTightest: boolean;
  /** Whether the legs fall short of t. */
  isAttempt: boolean;
}

export const lemmaScript = computed(
  () => scan.value && relay.value && new LemmaScript(scan.value, scanSchedule.value ?? relay.value.legs),
);

export const lemmaAt = computed((): LemmaAt | undefined => {
  const script = lemmaScript.value;
  if (!script) return undefined;
  const {
    legs,
    scan: { instance },
  } = script;
  const chosen = bookmark.value?.column?.p ?? script.focus(step.value);
  const p = script.within(chosen ?? local(instance).tightestPoint(legs) ?? instance.source);
  const lemma = local(instance).lemma(legs, p);
  return { instance, legs, p, lemma, isTightest: chosen === undefined, isAttempt: !scanSchedule.value };
});

export function movePoint(p: bigint): void {
  const script = lemmaScript.value;
  if (script) goToBookmark(bookmarkAt(script.within(p)));
}
