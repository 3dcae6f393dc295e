import type { JSX } from "preact";
import { shown } from "../../../../state/answers";
import { step } from "../../../../state/playback";
import { words } from "../../../../ui/Words";
import { Slider } from "../Slider";
import { bounds } from "../state";
import { howCounted } from "../wording";
import { MOST_DIGITS } from "./lengthened";
import { digits, lengthened } from "./state";
import { remark, THEOREM } from "./wording";

export function TheoremPanel(): JSX.Element {
  const counting = step.value === 0 && howCounted(shown.value, bounds.value);
  return (
    <>
      <div class="slider">
        {THEOREM.slider}
        <Slider
          label={THEOREM.slider}
          most={MOST_DIGITS}
          value={digits.value}
          onSlide={(count) => (digits.value = count)}
        />
        <b aria-hidden="true">{digits.value}</b>
      </div>
      <p aria-live="polite">{words(remark(step.value, lengthened.value))}</p>
      {counting && <small class="optional">{counting}</small>}
    </>
  );
}
