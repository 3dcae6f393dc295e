// Beside the scan: its equations, or on request Predict or the reasons why it works.

import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { at } from "../../model/numbers";
import { isOpen } from "../../state/screen";
import { mode } from "../../state/view";
import { Choice } from "../../ui/Choice";
import { PredictPanel } from "./predict/PredictPanel";
import { goToQuestion } from "./predict/state";
import { sparse } from "./watch/state";
import { WatchPanel } from "./watch/WatchPanel";
import { SCAN } from "./watch/wording/panel";
import { WhyPanel } from "./why/WhyPanel";

const MODES = [undefined, "predict", "lemma"] as const;

function chooseMode(index: number): void {
  batch(() => {
    mode.value = MODES[index];
    if (mode.value !== "predict") return;
    sparse.value = false;
    goToQuestion();
  });
}

export function ScanPanel(): JSX.Element {
  const chosen = isOpen("scan") ? 0 : isOpen("predict") ? 1 : 2;
  const Panel = at([WatchPanel, PredictPanel, WhyPanel], chosen);
  return (
    <>
      <Choice {...SCAN.modes} chosen={chosen} onChoose={chooseMode} />
      <Panel />
    </>
  );
}
