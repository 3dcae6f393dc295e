// What the modes share: the schedule that they argue about, and the point p on it.

import { computed, signal } from "@preact/signals";
import type { Instance } from "../../../model/instance";
import { format } from "../../../model/instance";
import { clamp, max, min } from "../../../model/numbers";
import { local } from "../../../solver/local";
import { relay, shown } from "../../../state/answers";
import type { LinkField } from "../../../state/fields";
import { bookmark, goToBookmark } from "../../../state/playback";
import { pieceInstance } from "../../../state/work";
import type { Bounds, Leg } from "../../../wasm/relayline";
import { bookmarkAt, readPoint } from "./point";
import { PointScript } from "./script";

export interface Subject {
  instance: Instance;
  bounds: Bounds;
  legs: readonly Leg[];
  /** Whether the legs fall short of t. */
  isAttempt: boolean;
}

export const bounds = computed(() => local(shown.value).bounds());

export const subject = computed(
  (): Subject | undefined =>
    relay.value && {
      instance: shown.value,
      bounds: bounds.value,
      legs: relay.value.legs,
      isAttempt: !relay.value.delivered,
    },
);

export const pointScript = computed(
  () => subject.value && new PointScript(bounds.value.source, shown.value.target, subject.value.legs),
);

/** Nothing while p is left to the mode. */
export const chosenPoint = computed(() => {
  const script = pointScript.value;
  const mark = bookmark.value;
  if (!script || !mark) return undefined;
  return mark.column ? script.within(mark.column.p) : script.focus(script.locate(mark));
});

/** The point that the last link gave. */
const linkedPoint = signal<bigint | undefined>(undefined);
export const hasMovedPoint = computed(() => chosenPoint.value !== undefined && chosenPoint.value !== linkedPoint.value);

export function movePoint(p: bigint): void {
  const script = pointScript.value;
  if (script) goToBookmark(bookmarkAt(script.within(p)));
}

/** A point that the user chose stands in a link in place of the step. */
export const POINT_FIELD: LinkField = {
  keys: ["p"],
  write() {
    const chosen = bookmark.value?.column?.p;
    const { source, target } = pieceInstance.value;
    if (chosen === undefined) return {};
    // An edit may have moved an end of the line past it.
    return { step: undefined, p: format(pieceInstance.value, clamp(chosen, min(source, target), max(source, target))) };
  },
  follow({ p }) {
    linkedPoint.value = undefined;
    if (p === undefined) return;
    linkedPoint.value = readPoint(p, pieceInstance.value);
    goToBookmark(bookmarkAt(linkedPoint.value));
  },
};
