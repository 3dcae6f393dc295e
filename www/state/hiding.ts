// Answers that wait until the class has had its say.

import { computed, signal } from "@preact/signals";
import type { Secret } from "./screen";
import { screen } from "./view";
import { REVEAL } from "./wording";
import { type Origin, origin } from "./work";

export const VERDICT: Secret = { name: "verdict", label: REVEAL.verdict };
export const SCHEDULE: Secret = { name: "schedule", label: REVEAL.schedule };
const USUAL = [VERDICT, SCHEDULE];

interface Hiding {
  origin: Origin;
  /** Without it, everything was hidden. */
  only?: readonly string[];
  revealed: readonly string[];
}

const hiding = signal<Hiding | undefined>(undefined);
/** Other work hides nothing. */
const current = computed(() => (hiding.value?.origin === origin.value ? hiding.value : undefined));

/** Those of the open screen that wait or have been revealed. */
const secrets = computed(() => {
  const now = current.value;
  return now ? (screen.value.secrets ?? USUAL).filter(({ name }) => now.only?.includes(name) ?? true) : [];
});

export const waiting = computed(() => secrets.value.filter(({ name }) => !current.value?.revealed.includes(name)));
export const isHidden = (name: string): boolean => waiting.value.some((secret) => secret.name === name);
export const hidesVerdict = computed(() => isHidden(VERDICT.name));
export const hidesSchedule = computed(() => isHidden(SCHEDULE.name));

export function revealSecret(name: string): void {
  const now = current.value;
  if (now && isHidden(name)) hiding.value = { ...now, revealed: [...now.revealed, name] };
}

/** Hides the answer that was revealed last. Tells whether there was one. */
export function hideAgain(): boolean {
  const now = current.value;
  const last = now?.revealed.findLast((name) => secrets.value.some((secret) => secret.name === name));
  if (now && last) hiding.value = { ...now, revealed: now.revealed.filter((name) => name !== last) };
  return last !== undefined;
}

/** Hides all answers, or reveals all if any is hidden. */
export function toggleHiding(): void {
  hideAs(waiting.value.length > 0 ? undefined : "1");
}

/** The field `hide` of a link: 1 for all answers, or the names of some. */
export const hideField = computed(() => {
  if (waiting.value.length === 0) return undefined;
  const isAll = waiting.value.length === (screen.value.secrets ?? USUAL).length;
  return isAll ? "1" : waiting.value.map(({ name }) => name).join();
});

/** In doubt all answers are hidden, because that can be undone. */
export function hideAs(field: string | undefined): void {
  const names = field?.split(",") ?? [];
  const isKnown = (name: string): boolean => (screen.value.secrets ?? USUAL).some((secret) => secret.name === name);
  const only = names.every(isKnown) ? names : undefined;
  hiding.value = field && field !== "0" ? { origin: origin.value, only, revealed: [] } : undefined;
}
