import type { JSX } from "preact";
import { type View, view } from "../state/view";

type Key = readonly [sample: string, meaning: string];

const WALKS: readonly Key[] = [
  ["dashed", "walking to the message"],
  ["solid", "carrying it"],
];

const KEYS: Record<View, readonly Key[]> = {
  edit: [["band", "where an agent can walk"], ...WALKS],
  scan: [
    ["chip", "a set of agents that can deliver from this point; point at it for its route"],
    ["dash", "no such set"],
  ],
  deliver: [...WALKS, ["waiting", "message waits"], ["ring", "battery"], ["hollow", "spent or not needed"]],
};

export function Legend(): JSX.Element {
  return (
    <ul class="legend" aria-label="Legend">
      {KEYS[view.value].map(([sample, meaning]) => (
        <li key={sample}>
          <span class={`sample ${sample}`} aria-hidden="true" />
          {meaning}
        </li>
      ))}
    </ul>
  );
}
