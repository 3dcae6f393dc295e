// How a screen declares its fields of a link, such as `pace=sets`. The same fields bring it back after Back or a reload.

import type { Signal } from "@preact/signals";
import type { Instance, Place } from "../wasm/relayline";
import { FAULTS } from "./wording";

/** One field, or a few that only make sense together. */
export interface LinkField {
  /** Rust must list each of these keys. It leaves any other out of a link, and reports it when it reads one. */
  keys: readonly string[];
  /** Gives the field's present value. A usual value is left out, so that links stay short. */
  write(): Place;
  /** Sets the value from a link. A missing or bad field gets the usual value, and a bad one then throws a `RangeError`. */
  follow(place: Place): void;
  /** Throws as `follow` would, but changes nothing. */
  check?(place: Place, instance: Instance | undefined): void;
  /** Whether the value belongs to the piece of work. Then only a link sets it, and a return leaves it as it is. */
  isOfPiece?: boolean;
  /** Whether the present value gives the answer away, so that a link with hidden answers must leave it out. */
  tellsAnswer?(): boolean;
}

/**
 * A field for Back and a reload that no link carries, such as the student's answer on a screen. Its key must be one that
 * Rust does not list. `read` gives plain data, or `undefined` for the usual value, and `set` gets the same back.
 */
export const privateField = <T>(key: string, read: () => T | undefined, set: (value?: T) => void): LinkField => ({
  keys: [],
  write: () => ({ [key]: JSON.stringify(read()) }),
  follow: (place) => set(place[key] === undefined ? undefined : JSON.parse(place[key])),
});

export function notUnderstood(key: string, place: Place): never {
  throw new RangeError(FAULTS.linkParts([`${key}=${place[key]?.slice(0, 20)}`]));
}

export const isOn = (text: string | undefined): boolean => text?.startsWith("1") ?? false;
export const switched = (isOn: boolean): string | undefined => (isOn ? "1" : undefined);

export function checkSwitch(key: string, place: Place): void {
  if (![undefined, "0", "1"].includes(place[key])) notUnderstood(key, place);
}

export const switchField = (key: string, value: Signal<boolean>): LinkField => ({
  keys: [key],
  write: () => ({ [key]: switched(value.value) }),
  follow(place) {
    value.value = isOn(place[key]);
    checkSwitch(key, place);
  },
  check: (place) => checkSwitch(key, place),
});

/** A field that names one of `options`. The first of them is the usual value. */
export const choiceField = <T>(
  key: string,
  chosen: Signal<T>,
  options: readonly T[],
  nameOf: (option: T) => string = String,
): LinkField => ({
  keys: [key],
  write: () => ({ [key]: chosen.value === options[0] ? undefined : nameOf(chosen.value) }),
  follow(place) {
    const index = options.findIndex((option) => nameOf(option).toLowerCase() === place[key]?.toLowerCase());
    chosen.value = options[Math.max(0, index)] as T;
    if (index < 0 && place[key] !== undefined) notUnderstood(key, place);
  },
});
