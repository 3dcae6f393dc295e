// Scan: the paper's dynamic program, from t back to s.

import type { View } from "../../state/screen";
import { ColumnList } from "./ColumnList";
import { PREDICT_MODE } from "./predict/mode";
import { ScanPanel } from "./ScanPanel";
import { byColumn, clearPointing, sparse, startScanning } from "./state";
import { WATCH } from "./watch";
import { followWhy, WHY_MODES, whyFields } from "./why/modes";
import { SCAN } from "./wording/panel";
import "./styles.css";

export const SCAN_VIEW: View = {
  ...WATCH,
  title: SCAN.title,
  modes: [PREDICT_MODE, ...WHY_MODES.map((mode) => ({ ...mode, Panel: ScanPanel }))],
  hasSteps: true,
  isInTalk: true,
  hasTable: true,
  start: startScanning,
  wants: () => (sparse.value ? "trace" : "table"),
  Overlay: ColumnList,
  shortcuts: [{ keys: ["c"], term: SCAN.strideKey, action: () => (byColumn.value = !byColumn.value) }],
  dismiss() {
    clearPointing();
    return false;
  },
  linkFields: () => ({ sparse: sparse.value, ...whyFields() }),
  follow(place) {
    sparse.value = place.sparse;
    followWhy(place);
  },
};
