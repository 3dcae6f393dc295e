// The point at which Lemma 1 is shown, and what holds there.

import { computed, signal } from "@preact/signals";
import type { Script } from "../../../../model/script";
import { plainScript } from "../../../../model/script";
import { local } from "../../../../solver/local";
import type { Lemma } from "../../../../wasm/relayline";
import { chosenPoint, pointScript, type Subject, subject } from "../state";
import { CLAIMS, type Claim } from "./argument";

export interface LemmaAt extends Subject, Lemma {
  p: bigint;
  part: Claim;
}

export const part = signal<Claim>("doubling");

/** Where A_p is largest. */
const tightestPoint = computed(() => {
  if (!subject.value) return undefined;
  const { instance, legs, bounds } = subject.value;
  return pointScript.value?.within(local(instance).tightestPoint(legs) ?? bounds.source);
});

export const lemmaAt = computed((): LemmaAt | undefined => {
  const p = chosenPoint.value ?? tightestPoint.value;
  if (!subject.value || p === undefined) return undefined;
  return { ...subject.value, ...local(subject.value.instance).lemma(subject.value.legs, p), p, part: part.value };
});

/** The steps go through the argument, and leave p where it is. */
export const claimScript = computed((): Script => {
  const step = CLAIMS.indexOf(part.value);
  return { ...plainScript(CLAIMS.length, { move: 0, rest: 15 }), locate: () => step };
});
