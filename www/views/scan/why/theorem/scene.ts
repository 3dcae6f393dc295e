// The same line with longer numbers. Under it, a row for each digit shows one column split into ten.

import { drawLine, drawPinsAndNumbers } from "../../../../stage/axis";
import { drawBands } from "../../../../stage/bands";
import { sourcePin } from "../../../../stage/cursor";
import { Frame } from "../../../../stage/frame";
import { wash } from "../../../../stage/theme";
import { withDecimals } from "../../../../stage/viewport";
import { drawCaption } from "../scene";
import { type Lengthened, MOST_DIGITS } from "./lengthened";
import { THEOREM } from "./wording";

const ROW_HEIGHT = 60;
const CAPTION = 18;
/** Narrower columns run together. */
const NARROWEST_COLUMN = 3;
const WIDEST_ROW = 520;

/** From one pixel to a larger one. */
type Span = readonly [left: number, right: number];

export function drawTheorem(frame: Frame, now: Lengthened): void {
  const { instance, digits, source, t } = now;
  const viewport = withDecimals(frame.viewport, digits);
  const line = new Frame({ ...frame.setting, instance, laneBasis: instance, viewport, isLocked: true });
  drawBands(line);
  drawLine(line);
  drawPinsAndNumbers(line, sourcePin(line, source));
  for (const shape of line.shapes) frame.shapes.push(shape);

  const { top, bottom } = frame.below;
  const row = Math.min(ROW_HEIGHT, (bottom - top) / (MOST_DIGITS + 1));
  const height = Math.min(18, row - CAPTION - 2);
  const ends = [line.x(source), line.x(instance.target)];
  // Each column is centred on its point.
  const half = frame.viewport.scale / 2;
  const margin = Math.max(30, (frame.width - WIDEST_ROW) / 2);
  const captions: (() => void)[] = [];
  let split: Span | undefined;
  for (let added = 0; added <= (t > 0n ? digits : 0); added++) {
    const y = top + added * row + CAPTION;
    const length = t / 10n ** BigInt(digits - added);
    const span: Span = split ? [margin, frame.width - margin] : [Math.min(...ends) - half, Math.max(...ends) + half];
    if (split) drawFunnel(frame, split, y - row + height, span, y);
    split = drawColumns(frame, span, split ? 10 : Number(length) + 1, y, height, added < digits);
    captions.push(() => drawCaption(frame, THEOREM.columns(length), frame.width / 2, y - 9, added === digits));
  }
  for (const draw of captions) draw();
  if (digits === 0) drawCaption(frame, [THEOREM.invitation], frame.width / 2, (top + row + bottom) / 2);
}

/** Returns the column in the middle of the stage, which the next row magnifies. */
function drawColumns(
  frame: Frame,
  [left, right]: Span,
  count: number,
  y: number,
  height: number,
  isSplit: boolean,
): Span {
  const { theme } = frame;
  const fill = ([from, to]: Span, fill: string): void =>
    frame.box({ x: frame.clip(from), y, width: Math.max(1, frame.clip(to) - frame.clip(from)), height }, { fill });
  const width = (right - left) / count;
  if (count === 0) return [left, right];
  const column = (index: number): Span => [left + index * width + 0.5, left + (index + 1) * width - 0.5];
  const indexAt = (x: number): number => Math.min(count - 1, Math.max(0, Math.floor((x - left) / width)));
  if (width < NARROWEST_COLUMN) fill([left, right], theme.rule);
  else {
    const first = indexAt(0);
    const inView = Math.min(indexAt(frame.width) - first, frame.width / width + 1);
    for (let index = 0; index <= inView; index++) fill(column(first + index), theme.rule);
  }
  const middle = column(indexAt(frame.width / 2));
  if (isSplit) fill(middle, theme.focus);
  return middle;
}

function drawFunnel(frame: Frame, from: Span, top: number, to: Span, bottom: number): void {
  const corners = [
    [frame.clip(from[0]), top],
    [frame.clip(from[1]), top],
    [to[1], bottom],
    [to[0], bottom],
  ] as const;
  frame.path(corners, { fill: wash(frame.theme, frame.theme.focus, 0.18) });
}
