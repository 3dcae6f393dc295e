// Which sentence fits the step, or the user's last move.

import { at } from "../../model/numbers";
import type { Narration } from "../../model/sentence";
import { answers } from "../../state/answers";
import { step } from "../../state/playback";
import { held, hidesShortfall, missed, proof, puzzles } from "./state";
import { HIDDEN_OUTCOME, narrateHeld, narrateHop, narrateOverview, narrateSolution } from "./wording";

export function narrateProof(): Narration {
  if (held.value !== undefined) return narrateHeld(at(proof.value.reduction.items, held.value));
  if (step.value > 0) return narrateHop(proof.value, step.value - 1);
  if (hidesShortfall.value) return HIDDEN_OUTCOME;
  return puzzles.value.present.value.isSolved
    ? narrateSolution(proof.value, answers.value.verdict)
    : narrateOverview(missed(proof.value));
}
