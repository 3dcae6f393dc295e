// The table so far, with the cursor on the column that is asked about.

import { at } from "../../../model/numbers";
import { drawGrid, drawLine, drawPinsAndNumbers } from "../../../stage/axis";
import { drawBands } from "../../../stage/bands";
import { cursorPin, drawCursorBand, sourcePin } from "../../../stage/cursor";
import type { Frame } from "../../../stage/frame";
import { drawArrowhead, drawBadge } from "../../../stage/marks";
import type { Point } from "../../../stage/scene";
import { columnWidth, drawTable } from "../watch/columns/scene";
import { drawRoute, ROUTE_ROW } from "../watch/route";
import { passedAgent } from "./questions";
import type { Posed } from "./state";
import { PREDICT } from "./wording";

export function drawQuestion(frame: Frame, posed: Posed, step: number): void {
  const { scan, column, p, sets, picked, marking } = posed;
  // Grey means "does not cross p", so it waits while that is the question.
  const crossing = sets || marking ? scan.crossing(column) : undefined;
  const x = frame.x(p);
  const top = frame.below.top + ROUTE_ROW;
  drawGrid(frame);
  drawCursorBand(frame, x, Math.max(6, columnWidth(frame, scan, column) + 2));
  drawBands(frame, { isQuiet: crossing && ((agent) => !crossing.includes(agent)), ringed: sets ? [] : picked });
  drawLine(frame);
  drawPinsAndNumbers(frame, [...sourcePin(frame, scan.sourceAt(step)), cursorPin(frame, p)]);
  const route = sets && marking?.isRight ? routeOf(posed) : [];
  const passed = crossing?.length === 0 ? passedAgent(posed) : undefined;
  drawTable(frame, scan, { step, top, marked: new Set(route) });
  if (route.length > 0) drawRoute(frame, scan, route, step, 1);
  else if (passed !== undefined) drawFreePickup(frame, passed, x);
  else frame.label("?", x, top - ROUTE_ROW / 2, { size: 22, bold: true, fill: frame.theme.ink });
}

/** The last true entry of those asked about, and the one that it points to. */
function routeOf({ scan, column, sets = [], picked }: Posed): number[] {
  const set = sets[Math.max(-1, ...picked)]?.join();
  const { first, count } = scan.column(column);
  for (let index = first; index < first + count; index++) {
    const entry = scan.entry(index);
    if (entry.pointer && entry.set.join() === set) return [index, entry.pointer.entry];
  }
  return [];
}

/** Rule 2: the agent takes the message at its own start, and carries it past p. */
function drawFreePickup(frame: Frame, agent: number, x: number): void {
  const y = frame.below.top + ROUTE_ROW / 2;
  const home: Point = [frame.x(at(frame.instance.agents, agent).position), y];
  const onward = Math.sign(x - home[0]);
  frame.line(home, [x + onward * 16, y], { stroke: frame.colour(agent), lineWidth: 3 });
  drawArrowhead(frame, home, [x + onward * 24, y], frame.colour(agent), 11);
  drawBadge(frame, agent, home, 10);
  frame.label(PREDICT.free, home[0] - onward * 16, y, {
    size: 13,
    fill: frame.theme.ink,
    align: onward > 0 ? "right" : "left",
  });
}
