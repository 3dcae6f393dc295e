// What is said about the current step.

import { computed } from "@preact/signals";
import { explanation } from "../explain/state";
import { narrateProof } from "../hardness/narration";
import { lemmaAt } from "../lemma/state";
import type { Narration } from "../model/sentence";
import { prediction } from "../predict/state";
import { narrateTrial } from "../try/narration";
import { narrateDelivery } from "../wording/deliver";
import { narrateEdit, WELCOME } from "../wording/edit";
import { narrateLemma } from "../wording/lemma";
import { WAITING } from "../wording/page";
import { narrateScan } from "../wording/scan";
import { answers, scanAwaitsRelease, shown } from "./answers";
import { step } from "./playback";
import { delivery, scan, scanSchedule } from "./scripts";
import { concealed, type Screen, screen, view } from "./view";
import { welcoming } from "./welcome";

const ofScan = (): Narration | undefined => scan.value && narrateScan(scan.value, step.value, scanSchedule.value);

const NARRATORS: Record<Screen, () => Narration | undefined> = {
  edit: () => (welcoming.value ? WELCOME.narration : narrateEdit(shown.value)),
  explain: () => explanation.value,
  scan: ofScan,
  predict: () => prediction.value ?? ofScan(),
  lemma: () => lemmaAt.value && narrateLemma(lemmaAt.value),
  deliver: () => delivery.value && narrateDelivery(delivery.value, step.value),
  try: narrateTrial,
  hardness: narrateProof,
};

function whyNothing(): Narration {
  if (concealed.value) return WAITING.concealed;
  if (view.value === "scan" && scanAwaitsRelease.value) return WAITING.dragging;
  const { verdict, stopped } = answers.value;
  return stopped || (screen.value !== "scan" && verdict?.kind === "unknown") ? WAITING.stopped : WAITING.solving;
}

export const narration = computed((): Narration => NARRATORS[screen.value]() ?? whyNothing());
