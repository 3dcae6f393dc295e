import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { at } from "../../../model/numbers";
import { bookmark, goToBookmark } from "../../../state/playback";
import { isOpen } from "../../../state/screen";
import { mode } from "../../../state/view";
import { Dropdown } from "../../../ui/Choice";
import { DirectionPanel } from "./direction/DirectionPanel";
import { LemmaPanel } from "./lemma/LemmaPanel";
import { TheoremPanel } from "./theorem/TheoremPanel";
import { WHY } from "./wording";

const QUESTIONS = [
  { name: "direction", Panel: DirectionPanel },
  { name: "lemma", Panel: LemmaPanel },
  { name: "theorem", Panel: TheoremPanel },
];

/** Each question opens at its beginning, and p carries over. */
function choose(index: number): void {
  batch(() => {
    mode.value = at(QUESTIONS, index).name;
    goToBookmark({ step: 0, column: bookmark.value?.column });
  });
}

export function WhyPanel(): JSX.Element {
  const chosen = QUESTIONS.findIndex(({ name }) => isOpen(name));
  const Panel = QUESTIONS[chosen]?.Panel;
  return (
    <div class="stack why">
      <Dropdown {...WHY.questions} chosen={chosen} onChoose={choose} />
      {Panel && <Panel />}
    </div>
  );
}
