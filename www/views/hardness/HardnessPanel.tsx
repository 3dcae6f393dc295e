// Beside the proof: solving, and the permutations that come of it.

import type { JSX } from "preact";
import { at } from "../../model/numbers";
import { isOpen } from "../../state/screen";
import { Dropdown } from "../../ui/Choice";
import { words } from "../../ui/Words";
import { openLine, solve } from "./actions";
import { TERMS } from "./argument-wording";
import { OwnInput } from "./OwnInput";
import { listsOf, proof } from "./state";
import { STAGE_SCREENS, visit } from "./tour";
import { HARDNESS, TOUR } from "./wording";

export function HardnessPanel(): JSX.Element {
  return (
    <div class="stack">
      <Dropdown
        {...TOUR.stages}
        chosen={STAGE_SCREENS.findIndex(isOpen)}
        onChoose={(index) => visit(at(STAGE_SCREENS, index))}
      />
      <div class="tools wide">
        <button type="button" class="primary" onClick={solve}>
          {HARDNESS.solve}
        </button>
        <button type="button" onClick={openLine}>
          {HARDNESS.openLine}
        </button>
      </div>
      <Permutations />
      <OwnInput />
      <dl class="proof-terms off-slide">
        {TERMS.map(([term, meaning]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

function Permutations(): JSX.Element | null {
  const { play, reduction } = proof.value;
  const { permutations } = play;
  if (!permutations) return null;
  const { lists, sum } = listsOf(reduction);
  return (
    <table class="plain">
      <caption>{HARDNESS.permutations}</caption>
      <thead>
        <tr>
          {HARDNESS.permutationHeadings.map((heading) => (
            <th key={heading}>{words(heading)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {play.groups.map((_, i) => {
          const places = [...permutations.map((permutation) => at(permutation, i)), i];
          return (
            <tr key={i}>
              {[i, ...places.slice(0, 3)].map((place, column) => (
                <td key={column}>{place + 1}</td>
              ))}
              <td>
                {places.map((place, set) => at(at(lists, set), place)).join(" + ")} = {sum}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
