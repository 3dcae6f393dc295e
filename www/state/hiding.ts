// Answers that wait until the class, or the student, has had its say.

import { computed, signal } from "@preact/signals";
import type { Place } from "../wasm/relayline";
import { switched } from "./fields";
import type { Secret } from "./interfaces";
import { askedScreen, showsPiece } from "./view";
import { REVEAL } from "./wording";
import { type Origin, origin } from "./work";

export const VERDICT: Secret = { name: "verdict", label: REVEAL.verdict };
export const SCHEDULE: Secret = { name: "schedule", label: REVEAL.schedule };
/** An exercise has one secret, which covers all answers on every screen. */
const SOLUTION: Secret = { name: "solution", label: REVEAL.verdict };

interface Hiding {
  origin: Origin;
  /** Without it, everything was hidden. */
  only?: readonly string[];
  revealed: readonly string[];
}

const hiding = signal<Hiding | undefined>(undefined);
/** Other work hides nothing. */
const current = computed(() => (hiding.value?.origin === origin.value ? hiding.value : undefined));
const ofScreen = computed(() => askedScreen.value.secrets ?? [VERDICT, SCHEDULE]);

/** Those of the open screen that wait or have been revealed. */
const secrets = computed(() => {
  const now = current.value;
  if (now?.only?.includes(SOLUTION.name)) return showsPiece.value ? [SOLUTION] : [];
  return now ? ofScreen.value.filter(({ name }) => now.only?.includes(name) ?? true) : [];
});

export const waiting = computed(() => secrets.value.filter(({ name }) => !current.value?.revealed.includes(name)));
/** Whether the screen shows an exercise that is not answered yet. */
export const isExercise = computed(() => waiting.value.includes(SOLUTION));
export const isHidden = (name: string): boolean => isExercise.value || waiting.value.some((it) => it.name === name);
export const hidesVerdict = computed(() => isHidden(VERDICT.name));
export const hidesSchedule = computed(() => isHidden(SCHEDULE.name));

export function revealSecret(name: string): void {
  const now = current.value;
  if (now && waiting.value.some((it) => it.name === name)) hiding.value = { ...now, revealed: [...now.revealed, name] };
}

export function revealAll(): void {
  for (const { name } of waiting.value) revealSecret(name);
}

/** Hides the answer that was revealed last. Tells whether there was one. */
export function hideAgain(): boolean {
  const now = current.value;
  const last = now?.revealed.findLast((name) => secrets.value.some((secret) => secret.name === name));
  if (now && last) hiding.value = { ...now, revealed: now.revealed.filter((name) => name !== last) };
  return last !== undefined;
}

/** Hides all answers, or reveals all if any is hidden. */
export const toggleHiding = (): void => hideAs({ hide: switched(waiting.value.length === 0) });

/** An exercise stays one behind a view with a line of its own. `hide` is 1 for all answers, or the names of some. */
export const hidingFields = computed((): Place => {
  const now = current.value;
  if (now?.only?.includes(SOLUTION.name)) return { exercise: switched(now.revealed.length === 0) };
  const names = waiting.value.map(({ name }) => name);
  return names.length === 0 ? {} : { hide: names.length === ofScreen.value.length ? "1" : names.join() };
});

export const isAskedFor = (field: string | undefined): field is string => !!field && field !== "0";

/** In doubt all answers are hidden, because that can be undone. */
export function hideAs({ hide, exercise }: Place): void {
  const names = hide?.split(",") ?? [];
  const areKnown = names.every((name) => ofScreen.value.some((secret) => secret.name === name));
  const only = isAskedFor(exercise) ? [SOLUTION.name] : areKnown ? names : undefined;
  hiding.value = isAskedFor(exercise) || isAskedFor(hide) ? { origin: origin.value, only, revealed: [] } : undefined;
}
