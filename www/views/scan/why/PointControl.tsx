import type { JSX } from "preact";
import { longestNumber } from "../../../model/extent";
import { format } from "../../../model/instance";
import { max, min } from "../../../model/numbers";
import { Field } from "../../../ui/Field";
import { readPoint } from "./point";
import { Slider } from "./Slider";
import { movePoint, type Subject } from "./state";
import { WHY } from "./wording";

/** On a longer line the slider skips points, which can still be typed. */
const MOST_STOPS = 1000n;

export function PointControl({ at }: { at: Subject & { p: bigint } }): JSX.Element {
  const { instance, bounds, p } = at;
  const low = min(bounds.source, instance.target);
  const span = max(bounds.length, 1n);
  const stops = min(bounds.length, MOST_STOPS);
  return (
    <div class={longestNumber(instance) > 5 ? "slider long" : "slider"}>
      {WHY.point}
      <Field
        label={WHY.point}
        value={format(instance, p)}
        accept={(text) => movePoint(readPoint(text, instance, bounds.source))}
      />
      <Slider
        label={WHY.slider}
        text={format(instance, p)}
        most={Number(stops)}
        value={Number(((p - low) * stops + span / 2n) / span)}
        onSlide={(stop) => movePoint(low + (BigInt(stop) * span) / max(stops, 1n))}
      />
    </div>
  );
}
