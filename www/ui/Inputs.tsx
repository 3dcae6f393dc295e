// Labelled controls, each bound to a signal.

import type { Signal } from "@preact/signals";
import type { JSX } from "preact";

interface Bound<T> {
  label: string;
  value: Signal<T>;
}

export function Checkbox({ label, title, value }: Bound<boolean> & { title?: string }): JSX.Element {
  return (
    <label class="checkbox" title={title}>
      <input type="checkbox" checked={value} onChange={(event) => (value.value = event.currentTarget.checked)} />
      {label}
    </label>
  );
}

export function Select<T extends string>({
  label,
  value,
  options,
}: Bound<T> & { options: Record<T, string> }): JSX.Element {
  return (
    <label>
      {label}
      <select value={value.value} onChange={(event) => (value.value = event.currentTarget.value as T)}>
        {Object.entries<string>(options).map(([name, title]) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
}
