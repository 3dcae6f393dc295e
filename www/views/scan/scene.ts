// The Scan picture: the cursor, the agents that cross it, and the table so far.

import { lerp } from "../../model/numbers";
import { drawGrid, drawLine, drawPinsAndNumbers, type Pin } from "../../stage/axis";
import { drawBands } from "../../stage/bands";
import { cursorPin, drawCursorBand, sourcePin } from "../../stage/cursor";
import type { Frame } from "../../stage/frame";
import { drawBadge, drawNote } from "../../stage/marks";
import { drawTrail } from "../../stage/trail";
import { drawApproach, drawWalk } from "../../stage/walk";
import type { Leg, RefinementStep } from "../../wasm/relayline";
import { foreground } from "./foreground";
import { drawRoute, ROUTE_ROW } from "./route";
import type { ScanScript } from "./script";
import { columnWidth, drawTable } from "./table";
import { SCAN } from "./wording/panel";

const MOST_APPROACHES = 12;

export interface ScanMoment {
  step: number;
  progress: number;
  /** The entry whose route to the target is shown instead of the step's own. */
  previewed?: number;
  schedule?: readonly Leg[];
}

export function drawScan(frame: Frame, scan: ScanScript, moment: ScanMoment): void {
  const step = scan.at(moment.step);
  const { route, trail, walk, lit } = foreground(scan, moment.step, moment.previewed, moment.schedule);
  const progress = moment.previewed === undefined ? moment.progress : 1;
  const isLit = lit && new Set(lit);

  drawGrid(frame);
  const pins = [...sourcePin(frame, scan.sourceAt(moment.step)), ...drawCursor(frame, scan, moment.step, progress)];
  drawBands(frame, { active: walk?.agent, isQuiet: isLit && ((agent) => !isLit.has(agent)) });
  drawLine(frame);
  drawTrail(frame, trail);
  drawPinsAndNumbers(frame, pins);
  if (walk) drawWalk(frame, walk, progress);
  if (step.kind === "refine" && step.change.kind === "moveAgents") drawMoves(frame, step.change, progress);
  drawTable(frame, scan, { step: moment.step, top: frame.below.top + ROUTE_ROW, marked: new Set(route) });
  drawRoute(frame, scan, route, moment.step, walk ? progress : 1);
  if (step.kind === "intro" || step.kind === "refine") drawNote(frame, SCAN.entriesToCome);
}

/** Draws the band that marks the current column, and returns its pin. */
function drawCursor(frame: Frame, scan: ScanScript, index: number, progress: number): Pin[] {
  const { theme } = frame;
  const step = scan.at(index);
  const column = "column" in step || (step.kind === "stuck" && !scan.trace) ? scan.cursorAt(index) : undefined;
  if (column === undefined) return [];
  const { p } = scan.column(column);
  const x = lerp(frame.x(scan.column(scan.cursorAt(index - 1) ?? column).p), frame.x(p), progress);
  const width = Math.max(6, columnWidth(frame, scan, column) + 2);
  drawCursorBand(frame, x, width, step.kind === "stuck" ? theme.badWash : theme.cursor);
  const isOnAnEnd = column === 0 || (!scan.trace && column === scan.listing.columns.length - 1);
  return isOnAnEnd ? [] : [cursorPin(frame, p)];
}

/** Agents walk to an end of the line, if they can get there. */
function drawMoves(frame: Frame, { to, walks }: RefinementStep & { kind: "moveAgents" }, progress: number): void {
  const arriving = walks.filter((walk) => walk.rangeLeft !== undefined);
  for (const { agent } of arriving.slice(0, MOST_APPROACHES)) {
    const x = drawApproach(frame, agent, to, progress);
    if (arriving.length === 1) drawBadge(frame, agent, progress < 1 ? [x, frame.lineY - 24] : [x, frame.lineY - 1], 10);
  }
}
