import { drawGrid, drawLine, drawPinsAndNumbers } from "./axis";
import { drawBands } from "./bands";
import type { Frame } from "./frame";

/** The instance alone, for while a view has nothing to add. */
export function drawBareLine(frame: Frame): void {
  drawGrid(frame);
  drawBands(frame);
  drawLine(frame);
  drawPinsAndNumbers(frame);
}
