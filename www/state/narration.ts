// What is said about the current step.

import { computed } from "@preact/signals";
import { narrateDelivery } from "../deliver/narration";
import { narrateEdit } from "../edit/narration";
import type { Narration } from "../model/sentence";
import { narrateScan } from "../scan/narration";
import { answers, scanAwaitsRelease, shown } from "./answers";
import { step } from "./playback";
import { delivery, scan, scanSchedule } from "./scripts";
import { view } from "./view";

export const narration = computed((): Narration => {
  if (view.value === "edit") return narrateEdit(shown.value);
  if (view.value === "scan" && scan.value) return narrateScan(scan.value, step.value, scanSchedule.value);
  if (view.value === "deliver" && delivery.value) return narrateDelivery(delivery.value, step.value);
  if (view.value === "scan" && scanAwaitsRelease.value)
    return { title: "Dragging", sentence: ["The steps come back when you let go."] };
  const { verdict, stopped } = answers.value;
  return stopped || (view.value === "deliver" && verdict?.kind === "unknown")
    ? { title: "Nothing to show", sentence: ["The solver stopped before it had an answer, so there are no steps yet."] }
    : { title: "One moment", sentence: ["The steps appear as soon as the solver has them."] };
});
