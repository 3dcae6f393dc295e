// The first rows of a file as they were read, with a choice over each column of what it holds.

import type { JSX } from "preact";
import type { Column } from "../state/opening";
import type { Sample } from "../wasm/relayline";
import { COLUMNS } from "./wording/files";

interface ColumnChoiceProps {
  sample: Sample;
  columns: readonly Column[];
  onChange: (columns: Column[]) => void;
}

/** Two columns cannot hold the same thing, so one that held it takes what this one held. */
function withChoice(columns: readonly Column[], index: number, chosen: Column): Column[] {
  const freed = columns[index] ?? "skip";
  return columns.map((held, other) => (other === index ? chosen : held === chosen && held !== "skip" ? freed : held));
}

export function ColumnChoice({ sample: { headings, rows }, columns, onChange }: ColumnChoiceProps): JSX.Element {
  return (
    <div class="columns">
      <table aria-label={COLUMNS.table}>
        <thead>
          <tr>
            {columns.map((held, index) => (
              <td key={index}>
                <select
                  aria-label={COLUMNS.choice(index + 1)}
                  value={held}
                  onChange={(event) => onChange(withChoice(columns, index, event.currentTarget.value as Column))}
                >
                  {Object.entries(COLUMNS.holds).map(([column, label]) => (
                    <option key={column} value={column}>
                      {label}
                    </option>
                  ))}
                </select>
              </td>
            ))}
          </tr>
          {headings.some(Boolean) && (
            <tr translate={false}>
              {columns.map((_, index) =>
                headings[index] ? <th key={index}>{headings[index]}</th> : <td key={index} />,
              )}
            </tr>
          )}
        </thead>
        <tbody translate={false}>
          {rows.map((cells, row) => (
            <tr key={row}>
              {columns.map((held, index) => (
                <td key={index} data-holds={held}>
                  {cells[index]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
