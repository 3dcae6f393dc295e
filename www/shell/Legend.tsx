import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { LEGEND } from "../stage/wording";
import { screen } from "../state/screen";

/**
 * A screen returns the same list for as long as its legend stays the same, so a drag does not render the legend again.
 */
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
