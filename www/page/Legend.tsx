import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { type TableLook, tableLook } from "../scan/table";
import { viewport } from "../state/camera";
import { type View, view } from "../state/view";

type Key = readonly [sample: string, meaning: string];

const WALKS: readonly Key[] = [
  ["dashed", "walking to the message"],
  ["solid", "carrying it"],
];

const NO_SET: Key = ["dash", "no such set"];

const KEYS: Record<Exclude<View, "scan"> | TableLook, readonly Key[]> = {
  edit: [["band", "where an agent can walk"], ...WALKS],
  deliver: [...WALKS, ["waiting", "message waits"], ["ring", "battery"], ["hollow", "spent or not needed"]],
  lists: [["chip", "a set of agents that can deliver from this point; point at it for its route"], NO_SET],
  marks: [["stripes", "a set of agents that can deliver from this point; zoom in or press it to read"], NO_SET],
  bars: [["bar", "how many sets of agents can deliver from this point; zoom in to read them"]],
};

const keys = computed(() => KEYS[view.value === "scan" ? tableLook(viewport.value) : view.value]);

export function Legend(): JSX.Element {
  return (
    <ul class="legend" aria-label="Legend">
      {keys.value.map(([sample, meaning]) => (
        <li key={sample}>
          <span class={`sample ${sample}`} aria-hidden="true" />
          {meaning}
        </li>
      ))}
    </ul>
  );
}
