// How a screen declares its fields of a link.

import type { Signal } from "@preact/signals";
import type { Instance, Place } from "../wasm/relayline";
import { FAULTS } from "./wording";

/** One field, or a few that only make sense together. Rust must know each key, or it reports the field as a slip. */
export interface LinkField {
  keys: readonly string[];
  /** Leaves out a usual value. The address may hold more than a link that is shared, so that a reload loses nothing. */
  write(isAddress: boolean): Place;
  /** Takes the usual value where the field is missing or bad. For a bad one, it then throws a `RangeError`. */
  follow(place: Place): void;
  /** Throws as `follow` would, and changes nothing. */
  check?(place: Place, instance: Instance | undefined): void;
}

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

/** The first of the options is the usual one. */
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
