// Over the picture: the switch between the parts, and with the full picture the stages of the proof.

import type { JSX } from "preact";
import { Choice } from "../../ui/Choice";
import { openPart, PARTS } from "./parts/state";
import { Stages } from "./Stages";
import { visit } from "./tour";
import { TOUR } from "./wording";

export function Above(): JSX.Element {
  const part = openPart.value;
  return (
    <>
      <div class="build-up outside-lesson">
        <Choice
          {...TOUR.parts}
          chosen={part ? PARTS.indexOf(part) : PARTS.length}
          onChoose={(index) => visit(PARTS[index] ?? "hardness")}
        />
        {!part && <p class="off-slide">{TOUR.hint}</p>}
      </div>
      {!part && <Stages />}
    </>
  );
}
