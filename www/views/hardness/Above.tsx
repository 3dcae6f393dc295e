// Over the picture: the switch between the parts, and with the full picture the stages of the proof.

import type { JSX } from "preact";
import { Choice } from "../../ui/Choice";
import { GADGETS, openGadget } from "./gadgets/state";
import { Stages } from "./Stages";
import { visit } from "./tour";
import { TOUR } from "./wording";

export function Above(): JSX.Element {
  const gadget = openGadget.value;
  return (
    <>
      <div class="build-up">
        <Choice
          {...TOUR.parts}
          chosen={gadget ? GADGETS.indexOf(gadget) : GADGETS.length}
          onChoose={(index) => visit(GADGETS[index] ?? "hardness")}
        />
        {!gadget && <p class="off-slide">{TOUR.hint}</p>}
      </div>
      {!gadget && <Stages />}
    </>
  );
}
