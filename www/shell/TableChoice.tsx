// Some rows of a file as they were read, with a choice of what each column holds and of which rows to use.
// It is a list of columns and no table, so that it can wrap, and can turn on its side on a phone.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { Form } from "../ui/Form";
import { WholeNumber } from "../ui/WholeNumber";
import type { Choices, Sample, SampleRow } from "../wasm/relayline";
import { TABLE } from "./wording/files";

export type ColumnRole = Sample["columns"][number];

/** No file that is small enough to open has more rows. */
const LAST_ROW = 2 ** 25;

/** Gives a column a role. Two columns cannot have the same role, so another that had it swaps with this one. */
function withColumn(columns: readonly ColumnRole[], index: number, chosen: ColumnRole): ColumnRole[] {
  const freed = columns[index] ?? "skip";
  return columns.map((held, other) => (other === index ? chosen : held === chosen && held !== "skip" ? freed : held));
}

export function withRow(choices: Choices, row: number, isUsed: boolean): Choices {
  const others = (choices.leftOut ?? []).filter((each) => each !== row);
  return { ...choices, leftOut: isUsed ? others : [...others, row] };
}

interface ShownRow extends SampleRow {
  isUsed: boolean;
  /** Whether rows are not shown between this one and the one before. */
  followsGap: boolean;
}

function rowsOf(sample: Sample, leftOut: readonly number[]): ShownRow[] {
  // A row that is left out must be listed so that it can be put back, even if it is not among the sample rows.
  const unseen = leftOut.filter((number) => !sample.rows.some((row) => row.number === number));
  const rows = [...sample.rows, ...unseen.map((number) => ({ number, label: TABLE.row(number), cells: [] }))];
  return rows
    .sort((a, b) => a.number - b.number)
    .map((row, index) => ({
      ...row,
      isUsed: !leftOut.includes(row.number),
      followsGap: row.number > (rows[index - 1]?.number ?? row.number) + 1,
    }));
}

const classOf = ({ isUsed, followsGap }: ShownRow): string =>
  ["cell", !isUsed && "left-out", followsGap && "follows-gap"].filter(Boolean).join(" ");

interface TableChoiceProps {
  sample: Sample;
  choices: Choices;
  onChange: (choices: Choices) => void;
}

export function TableChoice({ sample, choices, onChange }: TableChoiceProps): JSX.Element {
  const columns = choices.columns ?? sample.columns;
  const rows = rowsOf(sample, choices.leftOut ?? []);
  const beforeGap = rows.find((_, index) => rows[index + 1]?.followsGap);
  const hasHeadings = sample.headings.some(Boolean);
  return (
    <div class="table-choice">
      <div class="columns">
        <fieldset class="rows" aria-label={TABLE.rows}>
          <b class="cell" aria-hidden="true">
            {TABLE.rows}
          </b>
          {rows.map((row) => (
            <label key={row.number} class={classOf(row)}>
              <input
                type="checkbox"
                aria-label={TABLE.use(row.label)}
                checked={row.isUsed}
                onChange={(event) => onChange(withRow(choices, row.number, event.currentTarget.checked))}
              />
              {row.label}
              <span translate={false}>{row.cells.filter(Boolean).join(" · ")}</span>
            </label>
          ))}
        </fieldset>
        {columns.map((held, index) => (
          <div key={index} class="column" data-holds={held}>
            <select
              aria-label={TABLE.choice(index + 1)}
              value={held}
              onChange={({ currentTarget }) =>
                onChange({ ...choices, columns: withColumn(columns, index, currentTarget.value as ColumnRole) })
              }
            >
              {Object.entries(TABLE.holds).map(([column, label]) => (
                <option key={column} value={column}>
                  {label}
                </option>
              ))}
            </select>
            <div translate={false}>
              {hasHeadings && <b class="cell">{sample.headings[index]}</b>}
              {rows.map((row) => (
                <span key={row.number} class={classOf(row)}>
                  {row.cells[index]}
                </span>
              ))}
            </div>
          </div>
        ))}
      </div>
      {beforeGap && (
        <OtherRow first={beforeGap.number + 1} leaveOut={(number) => onChange(withRow(choices, number, false))} />
      )}
    </div>
  );
}

function OtherRow({ first, leaveOut }: { first: number; leaveOut: (number: number) => void }): JSX.Element {
  const number = useSignal(first);
  return (
    <Form class="other-row" onSubmit={() => leaveOut(number.value)}>
      <WholeNumber label={TABLE.otherRow} value={number} min={1} max={LAST_ROW} />
      <button type="submit">{TABLE.leaveOut}</button>
    </Form>
  );
}
