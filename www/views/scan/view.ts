// Scan: the paper's dynamic program, from t back to s.

import { at } from "../../model/numbers";
import { bookmark, step } from "../../state/playback";
import type { View } from "../../state/screen";
import { isOpen } from "../../state/view";
import { ColumnList } from "./ColumnList";
import { PREDICT_MODE } from "./predict/mode";
import { ScanPanel } from "./ScanPanel";
import { clearPointing, PACES, pace, sparse, startScanning, task } from "./state";
import { scanAtStep, WATCH } from "./watch";
import { followWhy, WHY_MODES, whyFields } from "./why/modes";
import { SCAN } from "./wording/panel";
import "./styles.css";

/** A link with a step and no pace counts entries. */
function paceField(): string | undefined {
  const isImplied = pace.value === "sets" && step.value === 0 && !bookmark.value?.step;
  return isOpen("scan") && !isImplied ? pace.value : undefined;
}

export const SCAN_VIEW: View = {
  ...WATCH,
  title: SCAN.title,
  modes: [PREDICT_MODE, ...WHY_MODES.map((mode) => ({ ...mode, Panel: ScanPanel }))],
  atStep: scanAtStep,
  hasSteps: true,
  isInTalk: true,
  hasTable: true,
  start: startScanning,
  wants: () => (WHY_MODES.some(({ name }) => isOpen(name)) ? undefined : task.value),
  Overlay: ColumnList,
  shortcuts: [
    {
      keys: ["c"],
      term: SCAN.paceKey,
      action: () => (pace.value = at(PACES, (PACES.indexOf(pace.value) + 1) % PACES.length)),
    },
  ],
  dismiss() {
    clearPointing();
    return false;
  },
  linkFields: () => ({ sparse: sparse.value, pace: paceField(), ...whyFields() }),
  follow(place) {
    sparse.value = place.sparse;
    pace.value = (isOpen("scan") && PACES.find((name) => name === place.pace)) || "sets";
    followWhy(place);
  },
};
