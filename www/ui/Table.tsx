// A table that a screen reader can walk through. A long one comes in parts.

import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { words } from "./Words";
import { COMMON } from "./wording";

const ROWS_AT_A_TIME = 100;

interface TableProps<T> {
  caption: string;
  headings: readonly string[];
  items: readonly T[];
  row: (item: T, index: number) => ComponentChildren[];
}

export function Table<T>({ caption, headings, items, row }: TableProps<T>): JSX.Element | null {
  const most = useSignal(ROWS_AT_A_TIME);
  if (items.length === 0) return null;
  return (
    <>
      <table class="plain">
        <caption>{words(caption)}</caption>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {words(heading)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.slice(0, most.value).map((item, index) => (
            <tr key={index}>
              {row(item, index).map((cell, column) =>
                column === 0 ? (
                  <th key={column} scope="row">
                    {cell}
                  </th>
                ) : (
                  <td key={column}>{cell}</td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
      {items.length > most.value && (
        <button type="button" class="link" onClick={() => (most.value *= 2)}>
          {COMMON.more}
        </button>
      )}
    </>
  );
}
