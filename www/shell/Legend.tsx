import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { LEGEND } from "../stage/wording";
import { screen } from "../state/screen";

/** A view hands out the same list until it has another, so that a drag does not render this. */
const keys = computed(() => screen.value.legend?.());

export function Legend(): JSX.Element {
  return (
    <ul class="legend" aria-label={LEGEND}>
      {keys.value?.map(([sample, meaning]) => (
        <li key={sample}>
          <span class={`sample ${sample}`} aria-hidden="true" />
          {meaning}
        </li>
      ))}
    </ul>
  );
}
