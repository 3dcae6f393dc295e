// What a forward and a backward scan must remember, at p and along the whole line.

import { computed } from "@preact/signals";
import { at } from "../../../../model/numbers";
import { local } from "../../../../solver/local";
import { goToBookmark } from "../../../../state/playback";
import type { Memory } from "../../../../wasm/relayline";
import { chosenPoint, hasMovedPoint, movePoint, type Subject, subject } from "../state";
import { type Profile, profileOf } from "./profile";

export interface DirectionAt extends Subject, Profile {
  p: bigint;
  memory: Memory;
}

const profile = computed((): Profile | undefined => {
  if (!subject.value) return undefined;
  return profileOf(local(subject.value.instance).memoryStretches(subject.value.legs));
});

export const directionAt = computed((): DirectionAt | undefined => {
  if (!subject.value || !profile.value) return undefined;
  const { instance, legs } = subject.value;
  // It opens just past the source, so that the worst point is left to be found.
  const { stretches } = profile.value;
  const p = chosenPoint.value ?? (stretches[1] ?? at(stretches, 0)).first;
  return { ...subject.value, ...profile.value, p, memory: local(instance).memory(legs, p) };
});

/** Whether the learner has moved p to where a forward scan remembers most. */
const isExplored = computed(
  () => hasMovedPoint.value && directionAt.value?.memory.forward.length === profile.value?.worst.forward.forward,
);

export function explore(): void {
  if (profile.value) movePoint(profile.value.worst.forward.first);
}

/** A clicker goes to where a forward scan is worst off, and back. */
export function toWorstPoint(direction: 1 | -1): boolean {
  const isForward = direction > 0;
  if (!profile.value || isExplored.value === isForward) return false;
  if (isForward) explore();
  else goToBookmark({ step: 0 });
  // A link may have put p there already.
  return isExplored.value === isForward;
}
