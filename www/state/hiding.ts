// Hidden answers. A teacher or an exercise hides them, so that the class or the student can think first.
// Each answer that can be hidden is a `Secret`. The piece of work records which ones are.

import { computed } from "@preact/signals";
import type { Place } from "../wasm/relayline";
import { switched } from "./fields";
import type { Secret } from "./interfaces";
import type { Hiding } from "./piece";
import { piece } from "./situation";
import { askedScreen, showsPiece } from "./view";
import { REVEAL } from "./wording";

export const VERDICT: Secret = { name: "verdict", label: REVEAL.verdict };
export const SCHEDULE: Secret = { name: "schedule", label: REVEAL.schedule };
/**
 * An exercise has this one secret, which covers all answers about its instance on every screen. Answering the exercise
 * reveals it. Its button reads as that of the verdict.
 */
const SOLUTION: Secret = { name: "solution", label: REVEAL.verdict };

const isForExercise = (hiding: Hiding | undefined): boolean => hiding?.only?.includes(SOLUTION.name) ?? false;
const isUnanswered = (hiding: Hiding | undefined): boolean => isForExercise(hiding) && hiding?.revealed.length === 0;

/** Which of the piece's two signals has the hidden answers about what the open view shows. */
const hidingSignal = computed(() => (showsPiece.value ? piece.value.hiding : piece.value.otherHiding));
const current = computed(() => hidingSignal.value.value);
const ofScreen = computed(() => askedScreen.value.secrets ?? [VERDICT, SCHEDULE]);

/** The open screen's secrets that were hidden, including those revealed since. */
const secrets = computed(() => {
  const now = current.value;
  if (isForExercise(now)) return [SOLUTION];
  return now ? ofScreen.value.filter(({ name }) => now.only?.includes(name) ?? true) : [];
});

/** The open screen's secrets that are still hidden, in the order in which a clicker reveals them. */
export const unrevealed = computed(() => secrets.value.filter(({ name }) => !current.value?.revealed.includes(name)));
/** Whether the screen shows an exercise that is not answered yet. */
export const isUnansweredExercise = computed(() => isUnanswered(current.value));
export const isHidden = (name: string): boolean =>
  isUnansweredExercise.value || unrevealed.value.some((it) => it.name === name);
export const hidesVerdict = computed(() => isHidden(VERDICT.name));
export const hidesSchedule = computed(() => isHidden(SCHEDULE.name));

export function revealSecret(name: string): void {
  const now = current.value;
  if (now && unrevealed.value.some((it) => it.name === name))
    hidingSignal.value.value = { ...now, revealed: [...now.revealed, name] };
}

export function revealAll(): void {
  for (const { name } of unrevealed.value) revealSecret(name);
}

/** Hides the answer that was revealed last. Returns whether there was one. */
export function hideAgain(): boolean {
  const now = current.value;
  const last = now?.revealed.findLast((name) => secrets.value.some((secret) => secret.name === name));
  if (now && last) hidingSignal.value.value = { ...now, revealed: now.revealed.filter((name) => name !== last) };
  return last !== undefined;
}

/** Hides all answers, or reveals them all if any is hidden. */
export function toggleHiding(): void {
  hidingSignal.value.value = unrevealed.value.length === 0 ? { revealed: [] } : undefined;
}

/** The fields `exercise` and `hide` of a link. `hide` is 1 for all of the screen's answers, or the names of some. */
export const hidingFields = computed((): Place => {
  const names = isUnansweredExercise.value ? [] : unrevealed.value.map(({ name }) => name);
  const hide = names.length === ofScreen.value.length ? "1" : names.join();
  return { exercise: switched(isUnanswered(piece.value.hiding.value)), hide: names.length > 0 ? hide : undefined };
});

/** Whether a field of a link is there, and not switched off by 0. */
export const isAskedFor = (field: string | undefined): field is string => !!field && field !== "0";

/** Hides what is `asked` on top of what `old` still hides. */
function merged(old: Hiding | undefined, asked: Hiding): Hiding {
  const names = asked.only;
  if (old && isUnanswered(old)) return old;
  if (!old || !names || isForExercise(old)) return asked;
  return { only: old.only && [...old.only, ...names], revealed: old.revealed.filter((name) => !names.includes(name)) };
}

/** Hides what a link asks for, and never reveals anything. `bringsLine` says whether the piece came with the link. */
export function hideAs({ hide, exercise }: Place, bringsLine: boolean): void {
  const { hiding, otherHiding } = piece.value;
  if (isAskedFor(exercise)) hiding.value = { only: [SOLUTION.name], revealed: [] };
  if (!isAskedFor(hide)) return;
  // `hide=1` hides all answers on every screen. So does an unknown name, since hiding too much does no harm.
  const names = hide.split(",");
  const areKnown = names.every((name) => ofScreen.value.some((secret) => secret.name === name));
  const asked = { only: areKnown ? names : undefined, revealed: [] };
  if (!showsPiece.value) otherHiding.value = merged(otherHiding.value, asked);
  // A link to "Why hard?" without an instance says nothing about the user's own.
  if (bringsLine || showsPiece.value) hiding.value = merged(hiding.value, asked);
}
