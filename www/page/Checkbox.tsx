import type { Signal } from "@preact/signals";
import type { JSX } from "preact";

export function Checkbox({
  label,
  title,
  value,
}: {
  label: string;
  title?: string;
  value: Signal<boolean>;
}): JSX.Element {
  return (
    <label class="checkbox" title={title}>
      <input type="checkbox" checked={value} onChange={(event) => (value.value = event.currentTarget.checked)} />
      {label}
    </label>
  );
}
