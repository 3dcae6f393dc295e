// The modes that say why the scan works, and their part of a link.

import { format } from "../../../model/instance";
import { clamp, max, min } from "../../../model/numbers";
import { orNotice } from "../../../state/notice";
import { bookmark, goToBookmark } from "../../../state/playback";
import type { Screen } from "../../../state/screen";
import { isOpen } from "../../../state/view";
import { committed } from "../../../state/work";
import type { Place } from "../../../wasm/relayline";
import { DIRECTION_MODE } from "../direction/mode";
import { LEMMA_MODE } from "../lemma/mode";
import { THEOREM_MODE } from "../theorem/mode";
import { bookmarkAt, readPoint } from "./point";
import { linkedPoint } from "./state";
import "./styles.css";

export const WHY_MODES: readonly Omit<Screen, "Panel">[] = [DIRECTION_MODE, LEMMA_MODE, THEOREM_MODE];

const WITH_POINT = [DIRECTION_MODE.name, LEMMA_MODE.name];

/** A point that the user chose stands in a link in place of the step. */
export function whyFields(): Partial<Place> {
  const chosen = WITH_POINT.some(isOpen) ? bookmark.value?.column?.p : undefined;
  if (chosen === undefined) return {};
  const { source, target } = committed.value;
  // An edit may have moved an end of the line past it.
  return { step: 0, p: format(committed.value, clamp(chosen, min(source, target), max(source, target))) };
}

export function followWhy({ mode = "", p }: Place): void {
  linkedPoint.value = undefined;
  if (!WITH_POINT.includes(mode) || p === undefined) return;
  orNotice(() => {
    linkedPoint.value = readPoint(p, committed.value);
    goToBookmark(bookmarkAt(linkedPoint.value));
  });
}
