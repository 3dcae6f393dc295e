import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { tableLook } from "../scan/table";
import { viewport } from "../state/camera";
import { scan } from "../state/scripts";
import { screen } from "../state/view";
import { KEYS, type Key, LEGEND } from "../wording/stage";

const keys = computed((): readonly Key[] => {
  if (screen.value !== "scan" && screen.value !== "predict") return KEYS[screen.value];
  return KEYS[scan.value?.trace ? "sparse" : tableLook(viewport.value.scale)];
});

export function Legend(): JSX.Element {
  return (
    <ul class="legend" aria-label={LEGEND}>
      {keys.value.map(([sample, meaning]) => (
        <li key={sample}>
          <span class={`sample ${sample}`} aria-hidden="true" />
          {meaning}
        </li>
      ))}
    </ul>
  );
}
