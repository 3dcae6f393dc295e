// The keyboard's way into the plot: one button, which the arrow keys move from cell to cell.

import { useComputed, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { at } from "../../model/numbers";
import { partOf } from "../../stage/scene";
import { picture } from "../../state/picture";
import { axesOf, type Spot } from "./axes";
import { grid, openCell, pointAt, pointed } from "./state";
import { EXPERIMENT } from "./wording";

const MOVES: Record<string, Spot> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };

export function Cursor(): JSX.Element | null {
  const { columns, rows, spots } = useComputed(() => axesOf(grid.value)).value;
  const cellAt = (column: number, row: number): number => spots.findIndex(([x, y]) => x === column && y === row);
  const left = useSignal<number | undefined>(undefined);
  const resting = left.value !== undefined && left.value < spots.length ? left.value : undefined;
  const cell = pointed.value ?? resting ?? cellAt(columns.length >> 1, rows.length >> 1);
  const box = picture.value.targets.find(({ hit }) => partOf(hit, "cell") === cell);

  function onKeyDown(event: KeyboardEvent): void {
    const move = MOVES[event.key];
    if (!move || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const [column, row] = at(spots, cell);
    const next = cellAt(column + move[0], row + move[1]);
    if (next < 0) return;
    left.value = next;
    pointAt(next);
  }

  if (!box) return null;
  return (
    <button
      type="button"
      class="cell-cursor"
      aria-label={EXPERIMENT.cells}
      style={{ translate: `${box.x + box.width / 2}px ${box.y + box.height / 2}px` }}
      onKeyDown={onKeyDown}
      onFocus={() => pointAt(cell)}
      onBlur={() => pointAt(undefined)}
      onClick={() => openCell(cell)}
    />
  );
}
