// The table so far, with the cursor on the column that is asked about.

import { drawGrid, drawLine, drawPinsAndNumbers } from "../../../stage/axis";
import { drawBands } from "../../../stage/bands";
import { cursorPin, drawCursorBand, sourcePin } from "../../../stage/cursor";
import type { Frame } from "../../../stage/frame";
import { ROUTE_ROW } from "../route";
import { columnWidth, drawTable } from "../table";
import type { Posed } from "./state";

export function drawQuestion(frame: Frame, { scan, column, p, set, picked, marking }: Posed, step: number): void {
  const lit = set ?? (marking ? scan.crossing(column) : undefined);
  const [x, top] = [frame.x(p), frame.below.top + ROUTE_ROW];
  drawGrid(frame);
  drawCursorBand(frame, x, Math.max(6, columnWidth(frame, scan, column) + 2));
  drawBands(frame, { isQuiet: lit && ((agent) => !lit.includes(agent)), ringed: picked });
  drawLine(frame);
  drawPinsAndNumbers(frame, [...sourcePin(frame, scan.sourceAt(step)), cursorPin(frame, p)]);
  drawTable(frame, scan, { step, top, marked: new Set() });
  frame.label("?", x, top - ROUTE_ROW / 2, { size: 22, bold: true, fill: frame.theme.ink });
}
