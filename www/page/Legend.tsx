import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { type TableLook, tableLook } from "../scan/table";
import { viewport } from "../state/camera";
import { scan } from "../state/scripts";
import { type View, view } from "../state/view";

type Key = readonly [sample: string, meaning: string];

const WALKS: readonly Key[] = [
  ["dashed", "walking to the message"],
  ["solid", "carrying it"],
];

const NO_SET: Key = ["dash", "no entry"];

const KEYS: Record<Exclude<View, "scan"> | TableLook | "sparse", readonly Key[]> = {
  edit: [["band", "where an agent can walk"], ...WALKS],
  deliver: [...WALKS, ["waiting", "message waits"], ["ring", "battery"], ["hollow", "spent or not needed"]],
  lists: [["chip", "the crossing agents that one way to t spends; point at it for the route"], NO_SET],
  marks: [["stripes", "the crossing agents that one way to t spends; press or zoom in to read"], NO_SET],
  bars: [["bar", "the number of true entries; zoom in to read them"]],
  sparse: [
    ["chip", "an entry; point at it for its route"],
    ["chip dropped", "dropped"],
    ["bar", "zoom in to read"],
  ],
};

const keys = computed(
  () => KEYS[view.value !== "scan" ? view.value : scan.value?.trace ? "sparse" : tableLook(viewport.value.scale)],
);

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
