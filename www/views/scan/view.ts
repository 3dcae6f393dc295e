// Scan: the paper's dynamic program, from t back to s.

import { at } from "../../model/numbers";
import type { LinkField } from "../../state/fields";
import { notUnderstood, switchField } from "../../state/fields";
import type { View } from "../../state/interfaces";
import { bookmark, step } from "../../state/playback";
import { isOpen } from "../../state/screen";
import type { Place } from "../../wasm/relayline";
import { PREDICT_MODE } from "./predict/mode";
import { ScanPanel } from "./ScanPanel";
import { ColumnList } from "./watch/columns/ColumnList";
import { WATCH } from "./watch/screen";
import { clearPointing, PACES, pace, sparse, startScanning } from "./watch/state";
import { SCAN } from "./watch/wording/panel";
import { WHY_MODES } from "./why/modes";

function paceOf(place: Place): (typeof PACES)[number] {
  const name = place.pace?.toLowerCase() ?? (place.step === undefined ? "sets" : "entries");
  return PACES.find((each) => each === name) ?? notUnderstood("pace", place);
}

/** A link with a step and no pace counts entries. */
const PACE_FIELD: LinkField = {
  keys: ["pace"],
  write() {
    const isImplied = pace.value === "sets" && step.value === 0 && !bookmark.value?.step;
    return { pace: isOpen("scan") && !isImplied ? pace.value : undefined };
  },
  follow(place) {
    pace.value = "sets";
    const asked = paceOf(place);
    if (isOpen("scan")) pace.value = asked;
  },
  check: paceOf,
};

export const SCAN_VIEW: View = {
  ...WATCH,
  title: SCAN.title,
  modes: [PREDICT_MODE, ...WHY_MODES].map((mode) => ({ ...mode, Panel: ScanPanel })),
  kind: "editor",
  layout: ["pins-sentence", "panel-first", "table"],
  Panel: ScanPanel,
  start: startScanning,
  stage: { Overlay: ColumnList },
  keys: {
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
  },
  link: [switchField("sparse", sparse), PACE_FIELD],
};
