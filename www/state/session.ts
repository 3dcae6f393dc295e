// What one tab keeps for its next reload, in the browser's `sessionStorage`. An embedded page keeps nothing.

import { type Signal, signal } from "@preact/signals";
import { arrival, onLeaving } from "./leaving";
import { tryStorage } from "./storage";
import { embedded } from "./view";

const PREFIX = "relayline.";

/** JSON has no bigint, and turns `undefined` in a list into null. `pack` and `unpack` carry both through. */
const pack = (_: string, value: unknown): unknown => (typeof value === "bigint" ? { bigint: `${value}` } : value);
const unpack = (_: string, value: { bigint?: string } | null): unknown =>
  value?.bigint === undefined ? (value ?? undefined) : BigInt(value.bigint);

export const readSession = <T>(name: string): T | undefined =>
  tryStorage(() => JSON.parse(sessionStorage.getItem(PREFIX + name) ?? "", unpack));

/** As `readSession`, but a new visit in the same tab gets nothing. */
export const readAfterReload = <T>(name: string): T | undefined =>
  arrival() === "navigate" ? undefined : readSession(name);

export function writeSession(name: string, value: unknown): void {
  if (embedded.peek()) return;
  tryStorage(() => {
    // Remove the old value first. If there is no room for the new one, the old one must not pass for it.
    sessionStorage.removeItem(PREFIX + name);
    if (value !== undefined) sessionStorage.setItem(PREFIX + name, JSON.stringify(value, pack));
  });
}

/** A signal for plain data, such as the text in a form, that has its value again after a reload. */
export function lasting<T>(name: string, first: T): Signal<T> {
  const value = signal(readSession<T>(name) ?? first);
  onLeaving("note", () => writeSession(name, value.peek() === first ? undefined : value.peek()));
  return value;
}

/** A set of names that only grows, and outlasts a reload. No effect runs when it changes. */
export function lastingSet(name: string): { has(item: string): boolean; add(item: string): void } {
  const items = lasting<readonly string[]>(name, []);
  const has = (item: string): boolean => items.peek().includes(item);
  function add(item: string): void {
    if (!has(item)) items.value = [...items.peek(), item];
  }
  return { has, add };
}
