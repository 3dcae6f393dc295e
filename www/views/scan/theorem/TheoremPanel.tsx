import type { JSX } from "preact";
import { shown } from "../../../state/answers";
import { seek, step } from "../../../state/playback";
import { Choice } from "../../../ui/Choice";
import { words } from "../../../ui/Words";
import { bounds } from "../why/state";
import { howCounted } from "../why/wording";
import { MOST_DIGITS } from "./lengthened";
import { digits, lengthened } from "./state";
import { remark, THEOREM } from "./wording";

export function TheoremPanel(): JSX.Element {
  const counting = step.value === 0 && howCounted(shown.value, bounds.value);
  return (
    <>
      <Choice {...THEOREM.parts} chosen={step.value} onChoose={seek} />
      <label class="slider" data-control="theorem-digits">
        {THEOREM.slider}
        <input
          type="range"
          min={0}
          max={MOST_DIGITS}
          value={digits.value}
          onInput={(event) => (digits.value = event.currentTarget.valueAsNumber)}
        />
        <b aria-hidden="true">{digits.value}</b>
      </label>
      <p aria-live="polite">{words(remark(step.value, lengthened.value))}</p>
      {counting && <small class="optional">{counting}</small>}
    </>
  );
}
