import type { JSX } from "preact";
import { isPartOfLargeLine, openBottleneck, showBottleneck } from "./state";
import { WHY_NOT } from "./wording";

/** A small instance shows its bottleneck as it is, and needs neither button. */
export function BottleneckTools(): JSX.Element | null {
  if (!isPartOfLargeLine.value) return null;
  return (
    <div class="tools wide bottleneck">
      <button type="button" onClick={showBottleneck}>
        {WHY_NOT.show}
      </button>
      <button type="button" title={WHY_NOT.aboutOpen} onClick={openBottleneck}>
        {WHY_NOT.open}
      </button>
    </div>
  );
}
